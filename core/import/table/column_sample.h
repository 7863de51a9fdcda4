#pragma once

#include "core/import/table/cell_content.h"

#include <algorithm>

namespace dynpert::importing {

/// The cells of one column in the first rows of a table, by which its role is guessed.
class ColumnSample {
public:
    ColumnSample(const std::vector<const SheetRow*>& rows, int column);

    int size() const { return static_cast<int>(m_cells.size()); }
    const SheetCell& cell(int row) const { return *m_cells[row]; }
    const CellContent& content(int row) const { return m_contents[row]; }
    bool isFilled(int row) const { return m_contents[row].type != ContentType::Nothing; }
    int filled() const { return m_filled; }

    /// These three judge the filled cells only. Each is false for an empty column.
    bool isMostly(ContentType type) const { return isMajority(count(type), m_filled); }
    bool isMostly(const std::function<bool(const QString&)>& test) const
    {
        return isMajority(count(test), m_filled);
    }
    bool isAll(const std::function<bool(const QString&)>& test) const
    {
        return m_filled > 0 && count(test) == m_filled;
    }

    int count(ContentType type) const;
    /// `test` gets the plainText() of each filled cell.
    int count(const std::function<bool(const QString&)>& test) const;

    /// Whether most filled cells are numbers or times.
    bool holdsTimes() const;
    /// How many of the filled cells are like an earlier one, merged cells aside.
    int repeats() const;
    /// Whether most cells are filled, and at most a quarter of those are repeats. A few repeats may be typing
    /// errors in a column of ids, which the reader will then report.
    bool isUnique() const;
    /// Whether it holds only numbers, each above the one before.
    bool isRising() const;
    /// Whether it runs 1, 1.1, 1.2, 2 as the numbers of an outline do.
    bool numbersAnOutline() const;
    /// Whether its numbers are those of `other` times one factor, as hours are of days, up to rounding.
    bool isProportionalTo(const ColumnSample& other) const;
    /// The values of its numbers and times, from the top down.
    std::vector<double> values() const;

private:
    std::vector<const SheetCell*> m_cells;
    std::vector<CellContent> m_contents;
    QStringList m_texts; ///< of the filled cells
    int m_filled = 0;
};

} // namespace dynpert::importing
