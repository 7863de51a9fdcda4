#pragma once

#include "core/import/table/rows.h"

namespace dynpert::importing {

/// What each row of a table is called.
struct RowIds {
    QStringList ids; ///< empty for a heading that has none of its own
    QStringList names;
    bool countRows = false; ///< the table has no ids, so they are 1, 2, 3
};

/// The ids are the first of these that the table has: a column of ids; names or outline numbers that all look
/// like ids; codes that lead the names, if it has links; the events of each arc; or else the count of the
/// rows. Throws a Refusal that names each row whose id is missing or repeated.
RowIds readRowIds(const TableRows& rows);

} // namespace dynpert::importing
