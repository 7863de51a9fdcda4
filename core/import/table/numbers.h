#pragma once

#include "core/import/table/rows.h"

namespace dynpert::importing {

/// Reads the numbers and formulas in a table's cells. A Refusal names the cause, and the caller adds the
/// place.
///
/// The decimal mark matters only for a number such as "1,500". It is decided for the whole table, by the
/// first of these that applies:
///
/// 1. the user's choice;
/// 2. the numbers that allow only one mark, such as "2,5". If they disagree, the mark is unknown;
/// 3. the point, if commas separate the cells, or DynPERT wrote the table and semicolons do not separate
///    them.
class TableNumbers {
public:
    TableNumbers(const TableRows& rows, Notes& notes);

    /// The cell in plain characters; empty for a placeholder. It never throws.
    QString entry(int row, int column) const;
    QString entry(int row, ColumnRole role) const { return entry(row, m_rows.columnOf(role)); }
    std::optional<DecimalMark> markAt(int row, int column) const;

    /// Empty for an empty cell. A percentage gives its share. A Refusal of this function names the column
    /// too.
    std::optional<double> number(int row, int column) const;
    std::optional<double> number(int row, ColumnRole role) const
    {
        return number(row, m_rows.columnOf(role));
    }
    /// `text` as a formula of the model. It is the cell's entry, or a part of that.
    std::string formula(int row, int column, const QString& text) const;

private:
    std::optional<DecimalMark> findMark(Notes& notes) const;

    const TableRows& m_rows;
    std::optional<DecimalMark> m_mark;
};

} // namespace dynpert::importing
