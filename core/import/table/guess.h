#pragma once

#include "core/import/table/mapping.h"

namespace dynpert::importing {

// A column's role is told by its title where that is known, and else by its content: ids are unique,
// predecessors are made of the ids and form no cycle, and durations are amounts of 0 or more.

/// The header too is guessed.
Mapping guessMapping(const Sheet& sheet);
/// With a header that the user chose, and perhaps the roles of some columns.
Mapping guessMapping(const Sheet& sheet, int header, const GivenColumns& given = {});

/// How much `sheet` looks like a table of activities. It chooses among sheets, and among separators.
int tableScore(const Sheet& sheet);
/// Whether a sheet with this score has a column that may hold durations.
bool showsDurations(int score);
/// Whether its title says so, too.
bool showsTitledDurations(int score);

} // namespace dynpert::importing
