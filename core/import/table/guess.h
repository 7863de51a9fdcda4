#pragma once

#include "core/import/table/mapping.h"

namespace dynpert::importing {

/// Guesses what each column holds, under a header that the user chose. Each step considers only the columns
/// that the steps before it have left:
///
/// 1. The roles in `given` stand.
/// 2. A known title decides. A tentative one, such as "Start" or "Work", counts only if the cells fit it. In
///    a table that DynPERT wrote, nothing more is guessed.
/// 3. Of two columns with titles for names, one that holds short codes has the ids. A column of words such as
///    "days" has the units.
/// 4. The events of an activity-on-arc table are looked for, where titles or cells such as "1-2" show them.
/// 5. The ids and the links are found together: ids differ, and links are made of them and form no cycle.
/// 6. If there are no links, two columns of bare numbers may still be events.
/// 7. The link types and the outline numbers are told by their cells.
/// 8. The dates are found, and then the three estimates or the durations.
/// 9. The names are in the first remaining column that is full of different words.
///
/// Where two columns fit the durations or the links equally well, neither is taken, and the mapping has a
/// Doubt for the user. mapping_guess.h describes steps 4 to 6 and 8.
Mapping guessMapping(const SourceSheet& sheet, int header, const GivenColumns& given = {});

/// The same, with a guessed header. The row with the best titles is the header if one of them names the
/// durations. Otherwise it competes, by tableScore(), with headerByContent() and the tops of the next few
/// tables on the sheet.
Mapping guessMapping(const SourceSheet& sheet);

/// How much `sheet` looks like a table of activities. It chooses among sheets, and among separators. A title
/// for the durations counts most, then any column of durations or dates, then one of links, and last the
/// titleScore() and the number of columns that have a role.
int tableScore(const SourceSheet& sheet);
/// Whether a sheet with this score has a column that may hold durations.
bool showsDurations(int score);
/// Whether a sheet with this score has a column of durations that its title names.
bool showsTitledDurations(int score);

} // namespace dynpert::importing
