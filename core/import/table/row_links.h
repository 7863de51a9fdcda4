#pragma once

#include "core/import/table/arcs.h"
#include "core/import/table/link_cells.h"
#include "core/import/table/times.h"

namespace dynpert::importing {

/// The events at the two ends of the task in `row`; empty in a table without events, and for a heading.
/// Throws a Refusal that names the column.
std::optional<EventPair> eventsOfRow(const TableRows& rows, int row);

/// A link between two rows of a table.
struct RowLink {
    int from = 0;
    int to = 0;
    LinkKind kind = LinkKind::FinishToStart;
    Lag lag;
};

/// All links of the table: from its columns of predecessors and successors, and from its events. `cells`
/// knows the rows' ids and names. Throws a Refusal that names each row that cannot be read.
std::vector<RowLink> readRowLinks(const TableRows& rows, const LinkCells& cells, bool idsCountRows,
                                  TableTimes& times, Notes& notes);

} // namespace dynpert::importing
