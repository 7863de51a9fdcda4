#include "core/import/merged_cells.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

int rowOfReference(const QString& reference)
{
    return QStringView(std::ranges::find_if(reference, [](QChar c) { return c.isDigit(); }), reference.end())
        .toInt();
}

} // namespace

void MergedCells::add(const QString& range)
{
    const QString first = range.section(u':', 0, 0);
    const int firstRow = rowOfReference(first);
    const MergedRange merged{columnOfReference(first), rowOfReference(range.section(u':', 1))};
    if (merged.lastRow > firstRow && merged.column >= 0)
        m_byFirstRow.emplace(firstRow, merged);
}

void MergedCells::fill(SheetRow& row)
{
    std::erase_if(m_open, [&](const auto& open) { return open.second.lastRow < row.number; });
    for (const auto& [column, merged] : m_open) {
        row.cells.resize(std::max<std::size_t>(row.cells.size(), column + 1));
        row.cells[column] = merged.cell;
    }
    const auto [first, last] = m_byFirstRow.equal_range(row.number);
    for (auto each = first; each != last; ++each) {
        MergedRange merged = each->second;
        merged.cell = row[merged.column];
        merged.cell.isMergedDown = true;
        if (!merged.cell.isBlank())
            m_open[merged.column] = merged;
    }
    m_byFirstRow.erase(first, last);
}

int columnOfReference(const QString& reference)
{
    constexpr int letters = 26;
    int column = 0;
    const QString capitals = reference.toUpper();
    for (const QChar c : capitals) {
        if (c >= u'A' && c <= u'Z' && column <= importLimits::columns)
            column = letters * column + (c.unicode() - u'A' + 1);
    }
    return column - 1;
}

} // namespace dynpert::importing
