#pragma once

#include "core/import/sheet.h"
#include "core/import/table/titles.h"

namespace dynpert::importing {

// Where in a sheet the table of activities begins and ends.

std::vector<Meaning> meaningsOfHeader(const Sheet& sheet, int header);

/// How much a row looks like the header of an activity table, by its titles; 0 for not at all.
int titleScore(const Sheet& sheet, int header);
/// The first row with the best score; -1 for none.
int headerByTitles(const Sheet& sheet);
/// The row of words above the first row of numbers; -1 where the activities begin at once.
int headerByContent(const Sheet& sheet);

/// The index of the row at which another table begins below the one under `header`, or else the count of
/// rows.
int tableEnd(const Sheet& sheet, int header);

/// Whether `row` has the header's titles again, as on a further page or over a further phase.
bool repeatsHeader(const Sheet& sheet, int header, const SheetRow& row);

} // namespace dynpert::importing
