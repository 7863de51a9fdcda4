#pragma once

#include "core/import/table/titles.h"

namespace dynpert::importing {

/// Of a whole title, by its wordKey(). Empty where that is in no list.
std::optional<Meaning> listedMeaning(const QString& key);

/// Of a title that is in no list, from the wordKey() of each of its words: "Est. duration" holds durations.
std::optional<Meaning> meaningOfWords(const QStringList& words);

/// Whether they head the shortest time that money can buy, which stands beside the normal one.
bool namesCrashTime(const QStringList& words);

} // namespace dynpert::importing
