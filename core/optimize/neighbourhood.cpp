#include "core/optimize/neighbourhood.h"

#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

/// The lattice has this many steps to a probe, and reaches twice as far.
constexpr int stepsToProbe = 4;

double meanSojournAt(const Response& response, double x)
{
    const Station station = response.station(x);
    return station.meanTime + markovianWait(station);
}

/// 1, 2 or 5 times a power of ten, so that sums of levels can meet a budget exactly.
double latticeStep(const Response& response, Range range, double x, double width)
{
    constexpr double leastShareOfRange = 0.05; // for an x near 0
    constexpr int mostHalvings = 20;
    double reach = width * std::max(x, leastShareOfRange * std::min(1.0, range.high - range.low));
    // Near saturation a small change in x does much.
    for (int halving = 0; halving < mostHalvings; ++halving) {
        if (meanSojournAt(response, std::min(range.high, x + reach)) >=
            meanSojournAt(response, x) / (1 + 2 * width))
            break;
        reach /= 2;
    }
    const double power = std::pow(10.0, magnitudeOf(reach / stepsToProbe));
    const double leading = reach / stepsToProbe / power;
    if (leading >= 4)
        return 5 * power;
    return leading >= 1.5 ? 2 * power : power;
}

} // namespace

Neighbourhood serversNear(const Levels& counts, const Model& model, const Holders& holders,
                          const Allocation& centre)
{
    // Where many servers are idle, one more or less tells too little.
    constexpr double idleServersPerStride = 4;
    Neighbourhood near{counts, counts.nearest(picked(centre, holders))};
    for (std::size_t a = 0; a < near.centre.size(); ++a) {
        const int activity = holders[a];
        const Station station = model.response(activity).station(centre[activity]);
        const int stride =
            std::max(1, static_cast<int>(station.servers * (1 - station.load()) / idleServersPerStride));
        const Span all = counts.all[a];
        near.probes.push_back(
            {std::max(all.low, near.centre[a] - stride), std::min(all.high, near.centre[a] + stride)});
        // Each further server does less than the last, while each that goes may do far more harm.
        near.trusted.push_back({near.probes.back().low, all.high});
    }
    return near;
}

Neighbourhood speedsNear(const std::vector<Range>& ranges, double width, const Model& model,
                         const Holders& holders, const Allocation& centre)
{
    std::vector<std::vector<double>> amounts;
    std::vector<double> below;
    std::vector<double> above;
    for (std::size_t a = 0; a < ranges.size(); ++a) {
        const int activity = holders[a];
        const Response& response = model.response(activity);
        const double x = centre[activity];
        std::vector<double> points{x};
        const double step = ranges[a].high > ranges[a].low ? latticeStep(response, ranges[a], x, width) : 0;
        for (int steps = -2 * stepsToProbe; steps <= 2 * stepsToProbe && step > 0; ++steps)
            points.push_back(roundedAt((std::round(x / step) + steps) * step, magnitudeOf(step)));
        // The change cost has a kink there, where the best x often lies.
        if (const Allocation& pinned = model.baselineAllocation();
            !pinned.empty() && std::abs(pinned[activity] - x) <= 2 * stepsToProbe * step)
            points.push_back(pinned[activity]);
        amounts.push_back(stableAmounts(response, ranges[a], std::move(points)));
        below.push_back(x - stepsToProbe * step);
        above.push_back(x + stepsToProbe * step);
    }
    Neighbourhood near{levelsAt(model, holders, amounts)};
    near.centre = near.levels.nearest(picked(centre, holders));
    near.trusted = near.levels.all;
    const Choice lower = near.levels.nearest(below);
    const Choice upper = near.levels.nearest(above);
    for (std::size_t a = 0; a < ranges.size(); ++a)
        near.probes.push_back({lower[a], upper[a]});
    return near;
}

} // namespace dynpert
