#include "core/import/sheet.h"

#include "core/import/plan.h"

#include <algorithm>

namespace dynpert::importing {

const SheetCell& SheetRow::operator[](int column) const
{
    static const SheetCell blank;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : blank;
}

void Sheet::add(SheetRow row)
{
    while (!row.cells.empty() && row.cells.back().isBlank())
        row.cells.pop_back();
    const auto isRule = [](const SheetCell& cell) {
        return std::ranges::all_of(cell.text, [](QChar c) { return QStringView(u"-=_:+ ").contains(c); });
    };
    if (std::ranges::all_of(row.cells, isRule))
        return;
    cells += row.cells.size();
    const auto isLong = [](const SheetCell& cell) { return cell.text.size() > most::cellLength; };
    if (rows.size() == most::tasks || cells > most::cells || std::ranges::any_of(row.cells, isLong)) {
        isOversized = true;
        return;
    }
    columns = std::max(columns, static_cast<int>(row.cells.size()));
    rows.push_back(std::move(row));
}

} // namespace dynpert::importing
