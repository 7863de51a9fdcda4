#pragma once

#include "core/io/plain_text.h"

#include <QHash>
#include <QStringList>

namespace dynpert::importing {

/// A table from the wordKey() of each known title to its meaning. Each role comes with its titles, separated
/// by spaces and with the best first: a title's place in that list is its rank.
template <typename RoleAndRank, typename Role>
QHash<QString, RoleAndRank> indexOfSpellings(std::initializer_list<std::pair<Role, const char*>> spellings)
{
    QHash<QString, RoleAndRank> all;
    for (const auto& [role, words] : spellings) {
        int rank = 0;
        for (const QString& word : QString::fromUtf8(words).split(u' '))
            all.insert(wordKey(word), {role, rank++});
    }
    return all;
}

} // namespace dynpert::importing
