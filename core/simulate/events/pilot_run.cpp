#include "core/simulate/events/pilot_run.h"

#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// The backlog of a shop that only just fails to keep up is a random walk, which hardly ever shows this many
/// swings.
constexpr double enoughSwings = 16;
/// In M/M/1, a relaxation time lasts about this many swings.
constexpr double swingsPerRelaxation = 1.5;
/// The count of projects is kept as this many batch means, each over an equal stretch of the run.
constexpr std::size_t pointsKept = 1024;
/// The first part of the run, in which the shop may still be filling, is not looked at.
constexpr std::size_t pointsSkipped = pointsKept / 8;
constexpr std::uint64_t pilotSeed = 0;

struct Swings {
    double count = 0;
    double mean = 0;
};

/// A swing leads from half a standard deviation below the mean to as much above it.
Swings swingsOf(std::span<const double> points)
{
    const auto size = static_cast<double>(points.size());
    const double mean = std::reduce(points.begin(), points.end()) / size;
    double variance = 0;
    for (const double point : points)
        variance += (point - mean) * (point - mean) / size;
    const double band = std::sqrt(variance) / 2;
    // With fixed times and regular arrivals the count may never change. That is as settled as can be.
    if (std::ranges::count(points, points.front()) == std::ssize(points))
        return {size, mean};
    Swings swings{0, mean};
    bool wasLow = false;
    for (const double point : points) {
        if (point < mean - band) {
            wasLow = true;
        } else if (wasLow && point > mean + band) {
            ++swings.count;
            wasLow = false;
        }
    }
    return swings;
}

/// Replaces each two neighbouring points by their mean, which makes room for a run of twice the length.
void mergeInPairs(std::vector<double>& points)
{
    const std::size_t pairs = points.size() / 2;
    for (std::size_t i = 0; i < pairs; ++i)
        points[i] = (points[2 * i] + points[2 * i + 1]) / 2;
    points.resize(pairs);
}

/// Lengthens the time scales to those that a pilot run showed. `meanCount` is the mean count of projects that
/// it saw.
TimeScales lengthenedTo(TimeScales scales, const Routing& routing, double projectsPerSwing, double meanCount)
{
    const double relaxation = swingsPerRelaxation * projectsPerSwing;
    scales.warmUp = std::max(scales.warmUp, std::ceil(meanCount + relaxationsToWarmUp * relaxation));
    scales.correlationLength = std::max(scales.correlationLength, relaxation);
    // Little's law gives the mean time. The count was taken just after each arrival, so it is 1 too high.
    // What a cap adds to the time is spent mostly outside, and so is added to every kind alike.
    const double added = std::max(0.0, (meanCount - 1) / routing.arrivalRate - scales.typicalTime);
    scales.typicalTime += added;
    for (double& typical : scales.typicalByKind)
        typical += added;
    return scales;
}

/// Whether some team can get work back that it has passed on.
bool isReentrant(const Routing& routing)
{
    const auto isShared = [](const std::vector<std::size_t>& activities) { return activities.size() > 1; };
    return !routing.loops.all().empty() || std::ranges::any_of(routing.queues, isShared);
}

} // namespace

PilotResult runPilot(const Routing& routing, const Shop& shop, double effort, const Control& control)
{
    PilotResult result{timeScalesOf(routing, shop)};
    const double affordable = effort / routing.effortPerProject;
    MonitoredRun run(
        routing, shop, Draws(pilotSeed, 0), [](const LiveProject&) {}, control);
    std::vector<double> points;
    std::uint64_t lastCleared = 0;      // the latest arrival after which no project waited outside
    std::uint64_t arrivalsWithLine = 0; // the arrivals after which some project did
    try {
        for (std::uint64_t stretch = 1;; stretch *= 2) {
            while (points.size() < pointsKept) {
                double sum = 0;
                for (std::uint64_t i = 0; i < stretch; ++i) {
                    run.advance(nullptr);
                    sum += static_cast<double>(run.events().inProcess() + run.events().outside());
                    if (run.events().outside() == 0)
                        lastCleared = run.arrivals();
                    else
                        ++arrivalsWithLine;
                }
                points.push_back(sum / static_cast<double>(stretch));
            }
            const auto length = static_cast<double>(run.arrivals());
            const Swings swings = swingsOf(std::span(points).subspan(pointsSkipped));
            const bool hasCleared = 2 * lastCleared > run.arrivals(); // in the second half of the run
            // A calm stretch at the start can look settled, so a run twice as long has to agree.
            const bool hadSettled = result.hasSettled;
            result.hasSettled = swings.count >= enoughSwings && hasCleared;
            if ((hadSettled && result.hasSettled) || 2 * length > affordable) {
                result.scales =
                    lengthenedTo(result.scales, routing, length / std::max(1.0, swings.count), swings.mean);
                result.isHeldByCap = 2 * arrivalsWithLine > run.arrivals();
                if (!hasCleared)
                    result.growth = run.backlog();
                return result;
            }
            mergeInPairs(points);
        }
    } catch (const BacklogGrows& growth) {
        result.growth = growth;
    }
    return result;
}

bool mayNotKeepUp(const Routing& routing)
{
    return routing.cap < unlimited || isReentrant(routing);
}

std::optional<double> leastCapThatKeepsUp(Routing routing, const Shop& shop, double tooLow,
                                          const Control& control)
{
    constexpr double effort = 4e7; // for each cap that is tried
    // A project is in process for at least its longest path of mean times. By Little's law, no cap below the
    // arrival rate times that can keep up.
    double leastTime = 0;
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind) {
        const auto meanWork = [&](int a) { return routing.work[kind][a].chance * shop.meanTimes[kind][a]; };
        leastTime += routing.kinds[kind].share * longestPath(routing, meanWork);
    }
    tooLow = std::max(tooLow, std::ceil(routing.arrivalRate * leastTime) - 1);
    const auto keepsUp = [&](double cap) {
        routing.cap = cap;
        const PilotResult pilot = runPilot(routing, shop, effort, control);
        return pilot.hasSettled && !pilot.growth;
    };
    // A cap far above the count of projects that the shop holds without one changes nothing.
    constexpr double timesUncappedCount = 8;
    const double uncappedCount = routing.arrivalRate * timeScalesOf(routing, shop).typicalTime;
    const double highest = std::min(limits::cap, timesUncappedCount * std::max(tooLow + 1, uncappedCount));
    double enough = tooLow + 1;
    while (!keepsUp(enough)) {
        if (enough >= highest)
            return std::nullopt;
        tooLow = enough;
        enough = std::min(limits::cap, 2 * enough);
    }
    while (enough - tooLow > 1) {
        const double middle = std::floor((tooLow + enough) / 2);
        if (keepsUp(middle))
            enough = middle;
        else
            tooLow = middle;
    }
    return enough;
}

} // namespace dynpert
