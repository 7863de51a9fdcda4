#include "core/import/sheet.h"

#include "core/import/plan.h"

#include <algorithm>

namespace dynpert::importing {

const SheetCell& SheetRow::operator[](int column) const
{
    static const SheetCell blank;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : blank;
}

bool SheetRow::saysNothing() const
{
    return !isTooWide && std::ranges::all_of(cells, [](const SheetCell& cell) {
        return std::ranges::all_of(cell.text, [](QChar c) { return QStringView(u"-=_:+ ").contains(c); });
    });
}

bool Sheet::add(SheetRow row)
{
    cells += row.cells.size();
    const auto isLong = [](const SheetCell& cell) { return cell.text.size() > most::cellLength; };
    if (row.isTooWide || rows.size() == most::tasks || cells > most::cells ||
        std::ranges::any_of(row.cells, isLong)) {
        isOversized = true;
        return false;
    }
    columns = std::max(columns, static_cast<int>(row.cells.size()));
    rows.push_back(std::move(row));
    return true;
}

} // namespace dynpert::importing
