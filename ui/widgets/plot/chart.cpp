#include "ui/widgets/plot/chart.h"

#include <algorithm>
#include <cmath>

namespace dynpert::ui {

Range withRoom(Range values, bool fromZero)
{
    constexpr double marginOfSpread = 0.08;
    // Values that differ by rounding only are drawn as one value, with a margin that goes by its size.
    constexpr double leastRelativeSpread = 1e-6;
    constexpr double marginOfSize = 0.05;
    if (fromZero)
        values = {std::min(values.low, 0.0), std::max(values.high, 0.0)};
    const double size = std::max(std::abs(values.low), std::abs(values.high));
    const double spread = values.high - values.low;
    double margin = marginOfSpread * spread;
    if (spread <= leastRelativeSpread * size)
        margin = marginOfSize * (size > 0 ? size : 1);
    const bool startsAtZero = fromZero && values.low == 0;
    return {startsAtZero ? 0 : values.low - margin, values.high + margin};
}

Chart::Axis shareAxis(const QString& label)
{
    constexpr double top = 1.03;
    return {.label = label, .range = Range{0, top}, .percent = true};
}

QColor Chart::Series::colourOn(const QPalette& palette) const
{
    const QColor full = themeFor(palette).*colour;
    return outdated ? blend(palette.color(QPalette::Base), full, outdatedOpacity) : full;
}

QPen Chart::Series::pen(const QPalette& palette) const
{
    constexpr double lineWidth = 2;
    return {colourOn(palette), lineWidth, style, Qt::FlatCap};
}

double Chart::Series::symbolSize() const
{
    constexpr double diamondSize = 14;
    constexpr double dotSize = 6;
    return shape == Shape::Diamonds ? diamondSize : dotSize;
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
    Range all{unlimited, -unlimited};
    for (const Series& one : series) {
        for (qsizetype i = 0; i < one.points.size(); ++i) {
            // Only the whiskers of bars run along x.
            const double whisker = hasBars() ? one.errors.value(i) : 0;
            all = {std::min(all.low, one.points[i].x() - whisker),
                   std::max(all.high, one.points[i].x() + whisker)};
        }
    }
    return all.low <= all.high ? withRoom(all, x.fromZero) : Range{0, 1};
}

} // namespace dynpert::ui
