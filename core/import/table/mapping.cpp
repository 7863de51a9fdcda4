#include "core/import/table/mapping.h"

#include <algorithm>

namespace dynpert::importing {

int Mapping::find(Column role) const
{
    const auto found = std::ranges::find(columns, role);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

void Mapping::assign(int column, Column role)
{
    if (!mayRepeat(role))
        std::ranges::replace(columns, role, Column::Unused);
    columns[column] = role;
    byContent.erase(column);
    unsureLinks.erase(column);
    std::erase_if(doubts, [&](const Doubt& doubt) {
        const bool isSettledByOne = std::ranges::count(doubt.columns, column) > 0 && mayRepeat(doubt.role);
        return doubt.role == role || isSettledByOne;
    });
}

} // namespace dynpert::importing
