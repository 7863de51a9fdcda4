#include "core/optimize/neighbourhood.h"

#include "core/forecast/trial.h"
#include "core/network/work_network.h"
#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

/// The lattice steps from the centre to a probe, and from the centre to the lattice's edge.
constexpr int stepsToProbe = 4;
constexpr int stepsToEdge = 2 * stepsToProbe;

double meanSojournAt(const AllocationResponse& response, double x)
{
    const Station station = response.station(x);
    return station.meanTime + markovianWait(station);
}

/// How far from `x` to probe: the share `width` of x, halved until the time at the station changes by at most
/// twice that share. Near overload a small change in x does much.
double probeDistance(const AllocationResponse& response, Range range, double x, double width)
{
    // A share of an x near 0 would be no distance at all.
    constexpr double leastShareOfRange = 0.05;
    constexpr int mostHalvings = 20;
    double distance = width * std::max(x, leastShareOfRange * std::min(1.0, range.high - range.low));
    const double shortestSojourn = meanSojournAt(response, x) / (1 + 2 * width);
    for (int halvings = 0; halvings < mostHalvings; ++halvings) {
        if (meanSojournAt(response, std::min(range.high, x + distance)) >= shortestSojourn)
            break;
        distance /= 2;
    }
    return distance;
}

/// 1, 2 or 5 times a power of ten, close to `step`. Sums of such steps can meet a round budget exactly.
double roundLatticeStep(double step)
{
    const double power = std::pow(10.0, magnitudeOf(step));
    const double mantissa = step / power;
    if (mantissa >= 4)
        return 5 * power;
    if (mantissa >= 1.5)
        return 2 * power;
    return power;
}

/// A probe that an activity could take by itself may still overload its team. It is then moved toward the
/// centre.
void keepProbesWithinTeams(const Model& model, const Holders& holders, const Allocation& centre,
                           Neighbourhood& near)
{
    for (std::size_t h = 0; h < holders.size(); ++h) {
        const auto overloads = [&](int level) {
            return overloadsTeam(model, centre,
                                 {static_cast<std::size_t>(holders[h]), near.levels.amounts[level]});
        };
        int& lowProbe = near.probes[h].low;
        while (lowProbe < near.centre[h] && overloads(lowProbe))
            ++lowProbe;
    }
}

} // namespace

Neighbourhood serverNeighbourhood(const Model& model, const Holders& holders, const Levels& counts,
                                  const Allocation& centre)
{
    // Where many servers are idle, one more or less has too small an effect to measure.
    constexpr double idleServersPerStride = 4;
    Neighbourhood near{.levels = counts, .centre = counts.nearest(picked(centre, holders))};
    for (std::size_t h = 0; h < near.centre.size(); ++h) {
        const Station station = model.response(holders[h]).station(centre[holders[h]]);
        const double idleServers = station.servers * (1 - station.load());
        const int stride = std::max(1, static_cast<int>(idleServers / idleServersPerStride));
        const LevelRange all = counts.domain[h];
        near.probes.push_back(
            {std::max(all.low, near.centre[h] - stride), std::min(all.high, near.centre[h] + stride)});
        // Each added server gains less than the last, so predictions upward are safe. Each server that is
        // taken away may do far more harm than the last.
        near.trustRegion.push_back({near.probes.back().low, all.high});
    }
    return near;
}

Neighbourhood speedNeighbourhood(const Model& model, const Holders& holders, const std::vector<Range>& ranges,
                                 const Allocation& centre, double width)
{
    const Allocation& baseline = model.baselineAllocation();
    std::vector<std::vector<double>> amounts;
    std::vector<double> lowProbes;
    std::vector<double> highProbes;
    for (std::size_t h = 0; h < ranges.size(); ++h) {
        const int holder = holders[h];
        const AllocationResponse& response = model.response(holder);
        const double x = centre[holder];
        double step = 0;
        if (ranges[h].high > ranges[h].low)
            step = roundLatticeStep(probeDistance(response, ranges[h], x, width) / stepsToProbe);
        std::vector<double> points{x};
        if (step > 0) {
            for (int steps = -stepsToEdge; steps <= stepsToEdge; ++steps)
                points.push_back(roundedAt((std::round(x / step) + steps) * step, magnitudeOf(step)));
        }
        // The change cost has a kink at the baseline's x, so the best x often lies there.
        if (!baseline.empty() && std::abs(baseline[holder] - x) <= stepsToEdge * step)
            points.push_back(baseline[holder]);
        amounts.push_back(stableAmounts(response, ranges[h], std::move(points)));
        lowProbes.push_back(x - stepsToProbe * step);
        highProbes.push_back(x + stepsToProbe * step);
    }
    Neighbourhood near{.levels = levelsAt(model, holders, amounts)};
    near.centre = near.levels.nearest(picked(centre, holders));
    near.trustRegion = near.levels.domain;
    const LevelChoice lowLevels = near.levels.nearest(lowProbes);
    const LevelChoice highLevels = near.levels.nearest(highProbes);
    for (std::size_t h = 0; h < ranges.size(); ++h)
        near.probes.push_back({lowLevels[h], highLevels[h]});
    keepProbesWithinTeams(model, holders, centre, near);
    return near;
}

} // namespace dynpert
