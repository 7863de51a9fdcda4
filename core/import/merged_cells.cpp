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
    const Span span{columnOfReference(first), rowOfReference(range.section(u':', 1))};
    if (span.lastRow > firstRow && span.column >= 0)
        m_byFirstRow.emplace(firstRow, span);
}

void MergedCells::fill(SheetRow& row)
{
    std::erase_if(m_open, [&](const auto& open) { return open.second.lastRow < row.number; });
    for (const auto& [column, span] : m_open) {
        row.cells.resize(std::max<std::size_t>(row.cells.size(), column + 1));
        row.cells[column] = span.cell;
    }
    const auto [first, last] = m_byFirstRow.equal_range(row.number);
    for (auto each = first; each != last; ++each) {
        Span span = each->second;
        span.cell = row[span.column];
        span.cell.isMergedDown = true;
        if (!span.cell.isBlank())
            m_open[span.column] = span;
    }
    m_byFirstRow.erase(first, last);
}

int columnOfReference(const QString& reference)
{
    int column = 0;
    const QString capitals = reference.toUpper();
    for (const QChar c : capitals) {
        if (c >= u'A' && c <= u'Z' && column <= most::columns)
            column = 26 * column + (c.unicode() - u'A' + 1);
    }
    return column - 1;
}

} // namespace dynpert::importing
