#include "core/import/table/mapping.h"

#include <algorithm>

namespace dynpert::importing {

void Mapping::assign(int column, ColumnRole role)
{
    if (!mayRepeat(role))
        std::ranges::replace(columns, role, ColumnRole::Unused);
    columns[column] = role;
    byContent.erase(column);
    unsureLinks.erase(column);
    std::erase_if(doubts, [&](const Doubt& doubt) {
        const bool isSettledByOne = std::ranges::count(doubt.columns, column) > 0 && mayRepeat(doubt.role);
        return doubt.role == role || isSettledByOne;
    });
}

} // namespace dynpert::importing
