#pragma once

#include "core/import/table/row_links.h"

namespace dynpert::importing {

/// The summary task of each row, or -1.
///
/// A column of outline levels or outline numbers is believed. Indents, grouped rows and dotted ids also occur
/// for other reasons, so they count only where the rows that they would make summaries look like summaries:
/// such a row is not linked to a task within it, and its duration, if it has one, covers theirs.
std::vector<int> findParents(const TableRows& rows, const LinkCells& cells, const std::vector<RowLink>& links,
                             const TableTimes& times, Notes& notes);

} // namespace dynpert::importing
