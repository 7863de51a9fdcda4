#pragma once

#include "core/import/table/dates.h"
#include "core/import/table/link_cells.h"

namespace dynpert::importing {

/// One way to read a table's outline.
struct OutlineReading {
    /// The parent of each of TableRows::lines(), or -1. So a heading that is no task can have children too.
    std::vector<int> parents;
    bool beginsWithOrphan = false; ///< its first line lies deeper than others, but under none
    bool isWeakSign = false;       ///< its sign is often there for other reasons, as a single space is
};

// The outline that each sign shows. findParents() decides which of them to believe.

OutlineReading flatOutline(const TableRows& rows);
/// Throws a Refusal for a level that is no number.
OutlineReading outlineByLevelColumn(const TableRows& rows);
OutlineReading outlineByParentColumn(const TableRows& rows, const LinkCells& cells);
/// By codes such as 2.1 under 2 or, under a row without a duration, B1 under B.
OutlineReading outlineByCodes(const TableRows& rows, ColumnRole role);
OutlineReading outlineByIndents(const TableRows& rows, ColumnRole role);
/// With `summariesFollow`, each summary stands below its rows.
OutlineReading outlineByGroups(const TableRows& rows, bool summariesFollow);
/// Where phases are named in a column of their own, to the left of the tasks.
OutlineReading outlineByPhaseColumn(const TableRows& rows);
OutlineReading outlineByBoldRows(const TableRows& rows);
/// A row holds the rows below it that lie within its dates, if they are several and fill them from end to
/// end.
OutlineReading outlineByDates(const TableRows& rows, const TableDates& dates);

} // namespace dynpert::importing
