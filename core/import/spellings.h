#pragma once

#include "core/io/plain_text.h"

#include <QHash>
#include <QStringList>

namespace dynpert::importing {

/// What each known title means, by its wordKey(). Each role comes with its words, parted by spaces, and the
/// place of a word among them is its rank.
template <typename TitleMeaning, typename Role>
QHash<QString, TitleMeaning> indexOfSpellings(std::initializer_list<std::pair<Role, const char*>> spellings)
{
    QHash<QString, TitleMeaning> all;
    for (const auto& [role, words] : spellings) {
        int rank = 0;
        for (const QString& word : QString::fromUtf8(words).split(u' '))
            all.insert(wordKey(word), {role, rank++});
    }
    return all;
}

} // namespace dynpert::importing
