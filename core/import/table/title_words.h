#pragma once

#include "core/import/table/titles.h"

namespace dynpert::importing {

/// The meaning of a whole title, given as its wordKey(). The plural of a listed title is a tentative one.
/// Empty if the title is in no list.
std::optional<TitleMeaning> listedMeaning(const QString& key);

/// The tentative meaning of a title that is in no list, from the wordKey() of each of its words. "Est.
/// duration" holds durations.
std::optional<TitleMeaning> meaningOfWords(const QStringList& words);

/// Whether the words name a crash time: the shortest time that money can buy, which stands beside the normal
/// one.
bool namesCrashTime(const QStringList& words);

} // namespace dynpert::importing
