#pragma once

#include "core/import/sheet.h"
#include "core/import/table/titles.h"

namespace dynpert::importing {

// Where in a sheet the table of activities begins and ends.

std::vector<TitleMeaning> meaningsOfHeader(const SourceSheet& sheet, int header);

/// How much a row looks like the header of a table of activities, by its titles. Each different role counts 2
/// points, or 1 if its title is only tentative. Durations and links count 4 more each, since other tables
/// rarely have them. The score is 0 for a row with fewer than two known titles, or with a number before the
/// second.
int titleScore(const SourceSheet& sheet, int header);
/// The first row with the best titleScore(), or -1 if all have 0.
int headerByTitles(const SourceSheet& sheet);
/// For unknown titles: the first row that has words above the columns of numbers, and spans more than half of
/// the table's width. It is -1 if there is none, or a row of data comes first.
int headerByContent(const SourceSheet& sheet);

/// The index of the row at which another table begins below the one under `header`, or else the count of
/// rows. Only a row without numbers can begin one. These signs are weighed in order:
///
/// 1. A row that repeats the header begins a table only if it follows an empty row, and the next row names an
///    activity again. Otherwise it is the top of a further page or phase.
/// 2. A row with three known titles begins one, and after an empty row two are enough.
/// 3. Any other row begins one only after an empty row, and then in two cases: it has words over this table's
///    numbers and the next row names an activity again; or the rows of data below it have another shape.
int tableEnd(const SourceSheet& sheet, int header);

/// Whether `row` has the header's titles again, as on a further page or over a further phase.
bool repeatsHeader(const SourceSheet& sheet, int header, const SheetRow& row);

} // namespace dynpert::importing
