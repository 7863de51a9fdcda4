#include "ui/widgets/plot/chart.h"

#include <algorithm>
#include <cmath>

namespace dynpert::ui {

Range withRoom(Range values, bool fromZero)
{
    if (fromZero)
        values = {std::min(values.low, 0.0), std::max(values.high, 0.0)};
    const double size = std::max(std::abs(values.low), std::abs(values.high));
    const double spread = values.high - values.low;
    const double room = spread > 1e-6 * size ? 0.08 * spread : 0.05 * (size > 0 ? size : 1);
    return {values.low == 0 && fromZero ? 0 : values.low - room, values.high + room};
}

void Chart::setOutdated(bool outdated)
{
    for (Series& one : series)
        one.outdated = outdated;
}

Range Chart::span() const
{
    if (x.range)
        return *x.range;
    if (!x.names.isEmpty())
        return {-0.6, static_cast<double>(x.names.size()) - 0.4};
    Range all{unlimited, -unlimited};
    for (const Series& one : series) {
        for (const QPointF& point : one.points)
            all = {std::min(all.low, point.x()), std::max(all.high, point.x())};
    }
    return all.low <= all.high ? withRoom(all, x.fromZero) : Range{0, 1};
}

} // namespace dynpert::ui
