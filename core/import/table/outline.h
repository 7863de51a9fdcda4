#pragma once

#include "core/import/table/row_links.h"

namespace dynpert::importing {

/// The summary task of each row, or -1.
///
/// The outline is the first of these that applies:
///
/// 1. the sign that the user chose;
/// 2. a column with a definite title for outline levels, or for outline numbers if those give any summary;
/// 3. whichever gives the most summaries, of: dotted ids, guessed outline numbers, grouped rows, indents of
///    the names or the ids, guessed levels, a column of parents, a column of phases, and bold rows. In a tie
///    the earlier one wins;
/// 4. the dates, if several rows span just the rows below them and hold most of the table.
///
/// The signs under 3 also occur for other reasons. So they count only where the rows that they would make
/// summaries look like summaries: such a row is not linked to a task within it, and its duration, if it has
/// one, covers theirs.
std::vector<int> findParents(const TableRows& rows, const LinkCells& cells, const std::vector<RowLink>& links,
                             const TableTimes& times, Notes& notes);

} // namespace dynpert::importing
