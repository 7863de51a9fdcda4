#pragma once

#include "core/import/table/rows.h"

namespace dynpert::importing {

/// Reads the numbers and formulas in a table's cells. The decimal mark follows from the table as a whole. A
/// Refusal names the cause, and whoever calls names the place.
class TableNumbers {
public:
    TableNumbers(const TableRows& rows, Notes& notes);

    /// The cell in plain characters; empty for a placeholder. It never throws.
    QString entry(int row, int column) const;
    QString entry(int row, Column role) const { return entry(row, m_rows.columnOf(role)); }
    std::optional<DecimalMark> markAt(int row, int column) const;

    /// Empty for an empty cell. A percentage gives its share. This one names the column in a Refusal.
    std::optional<double> number(int row, int column) const;
    std::optional<double> number(int row, Column role) const { return number(row, m_rows.columnOf(role)); }
    /// `text`, which is the cell's entry or a part of it, as the model takes it.
    std::string formula(int row, int column, const QString& text) const;

private:
    const TableRows& m_rows;
    std::optional<DecimalMark> m_mark;
};

} // namespace dynpert::importing
