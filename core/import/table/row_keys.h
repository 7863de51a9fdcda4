#pragma once

#include "core/import/table/link_cells.h"
#include "core/import/table/mapping_guess.h"

namespace dynpert::importing {

/// What the links of a table may refer to: a column of ids, a column of names, or the count of the rows.
struct RowKey {
    int column = -1; ///< -1 if the table has no such column, so that the reader makes up the ids
    ColumnRole role = ColumnRole::Id;
};

/// The keys that the links may use, with the likeliest first. There is at least one. The order is:
///
/// 1. the column that has the role of the ids already. If the user chose it, it is the only key;
/// 2. the columns that look like ids, those with the fewest blanks and repeats first;
/// 3. other columns of numbers that all differ;
/// 4. no column, which comes first instead if the names look like ids;
/// 5. columns of different words, of rising numbers, or with a title such as "WBS".
std::vector<RowKey> possibleRowKeys(const MappingGuess& guess);

/// Whether a person would take the column for the ids at a glance: it holds codes, and they have letters or
/// stand before the names or at the left edge.
bool looksLikeIdColumn(const MappingGuess& guess, int column);

/// The ids that the reader would give MappingGuess::rows() under `key`.
QStringList idsByKey(const MappingGuess& guess, const RowKey& key);
/// Reads cells of links by those ids, and by the names.
LinkCells linkCellsByKey(const MappingGuess& guess, const RowKey& key);

} // namespace dynpert::importing
