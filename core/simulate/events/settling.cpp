#include "core/simulate/events/settling.h"

#include "core/model/overload.h"
#include "core/support/rounding.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace dynpert {
namespace {

/// A random walk, which is what a shop on the edge does, hardly ever shows this many.
constexpr double enoughSwings = 16;
/// In M/M/1, a relaxation time lasts about this many swings.
constexpr double swingsPerRelaxation = 1.5;
/// The count of projects is kept as this many means, each over an equal stretch of the run.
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
    // With fixed times and regular arrivals nothing may change at all.
    if (std::ranges::count(points, points.front()) == std::ssize(points))
        return {size, mean};
    Swings swings{0, mean};
    bool wasLow = false;
    for (const double point : points) {
        if (point > mean + band && std::exchange(wasLow, false))
            ++swings.count;
        wasLow = wasLow || point < mean - band;
    }
    return swings;
}

Pace slowedTo(Pace pace, const Routing& routing, double projectsPerSwing, double meanCount)
{
    const double relaxation = swingsPerRelaxation * projectsPerSwing;
    pace.warmUp = std::max(pace.warmUp, std::ceil(meanCount + relaxationsToWarmUp * relaxation));
    pace.runLength = std::max(pace.runLength, relaxation);
    // Little's law. What a cap adds to the time, it adds mostly outside. The count has the project that has
    // just come.
    const double added = std::max(0.0, (meanCount - 1) / routing.arrivalRate - pace.typicalTime);
    pace.typicalTime += added;
    for (double& typical : pace.typicalByKind)
        typical += added;
    return pace;
}

/// Whether some team can get work back that it has passed on.
bool isReentrant(const Routing& routing)
{
    const auto isShared = [](const std::vector<std::size_t>& activities) { return activities.size() > 1; };
    return !routing.loops.all().empty() || std::ranges::any_of(routing.queues, isShared);
}

Problem capProblem(const Project& project, const Routing& routing, const BacklogGrows& growth,
                   std::optional<double> enough)
{
    const Message place =
        growth.throughput > 0 && growth.throughput < routing.arrivalRate
            ? Message::tr("The cap of %1 cannot keep up: about %2 projects get through in a unit of time, "
                          "and %3 arrive")
            : Message::tr("The cap of %1 hardly keeps up with %3 arrivals in a unit of time");
    const Message cause =
        enough ? Message::tr("the line outside keeps growing. Raise the cap to %1 or more, or add %2.")
               : Message::tr("the line outside keeps growing. Remove the cap, or add %2.");
    return {Severity::NoAnswer,
            cause.arg(enough.value_or(0))
                .arg({serversWord(project)})
                .at(place.arg(routing.cap)
                        .arg(toDigits(growth.throughput, 2, Rounding::Down))
                        .arg(routing.arrivalRate)),
            Field::Cap,
            {},
            Mend{enough ? Message::tr("Raise the cap to %1").arg(*enough) : Message::tr("Remove the cap"),
                 [enough](Project& mended) { mended.cap = enough; }}};
}

} // namespace

Settling settle(const Routing& routing, const Shop& shop, double effort, const Control& control)
{
    Settling result{paceOf(routing, shop)};
    const double affordable = effort / routing.effortPerProject;
    WatchedRun run(
        routing, shop, Draws(pilotSeed, 0), [](const LiveProject&) {}, control);
    std::vector<double> points;
    std::uint64_t lastCleared = 0; // when nobody waited outside
    std::uint64_t heldOutside = 0;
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
                        ++heldOutside;
                }
                points.push_back(sum / static_cast<double>(stretch));
            }
            const auto length = static_cast<double>(run.arrivals());
            const Swings swings = swingsOf(std::span(points).subspan(pointsSkipped));
            const bool hasCleared = 2 * lastCleared > run.arrivals();
            // A calm stretch at the start can look settled, so a run twice as long has to agree.
            const bool hadSettled =
                std::exchange(result.hasSettled, swings.count >= enoughSwings && hasCleared);
            if ((hadSettled && result.hasSettled) || 2 * length > affordable) {
                result.pace =
                    slowedTo(result.pace, routing, length / std::max(1.0, swings.count), swings.mean);
                result.isHeldByCap = 2 * heldOutside > run.arrivals();
                if (!hasCleared)
                    result.growth = run.backlog();
                return result;
            }
            for (std::size_t i = 0; i < pointsKept / 2; ++i)
                points[i] = (points[2 * i] + points[2 * i + 1]) / 2;
            points.resize(pointsKept / 2);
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
    // Little's law: a project is in process for at least its longest path of mean times.
    double leastTime = 0;
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind)
        leastTime += routing.kinds[kind].share * longestPath(routing, [&](int a) {
                         return routing.work[kind][a].chance * shop.meanTimes[kind][a];
                     });
    tooLow = std::max(tooLow, std::ceil(routing.arrivalRate * leastTime) - 1);
    const auto keepsUp = [&](double cap) {
        routing.cap = cap;
        const Settling settling = settle(routing, shop, effort, control);
        return settling.hasSettled && !settling.growth;
    };
    // A cap far above the count of projects that an open shop holds changes nothing.
    constexpr double timesUsualCount = 8;
    const double highest =
        std::min(limits::cap, timesUsualCount * std::max(tooLow + 1, routing.arrivalRate *
                                                                         paceOf(routing, shop).typicalTime));
    double enough = tooLow + 1;
    while (!keepsUp(enough)) {
        if (enough >= highest)
            return std::nullopt;
        tooLow = std::exchange(enough, std::min(limits::cap, 2 * enough));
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

Problem backlogProblem(const Model& model, const Routing& routing, const Shop& shop,
                       const BacklogGrows& growth, std::optional<double> enoughCap)
{
    if (!growth.queue)
        return capProblem(model.project(), routing, growth, enoughCap);
    const std::size_t activity = routing.queues[*growth.queue].front();
    const std::optional<TeamIndex> team = model.staffing().teamOf(activity);
    const std::size_t holder = team ? model.staffing().holderOf(*team) : activity;
    Problem problem{Severity::NoAnswer,
                    Message::tr("The backlog at “%1” keeps growing, though its load is only %2%: the rule or "
                                "the priorities leave teams "
                                "idle in turn, and then swamp them. Choose another rule, even out the "
                                "priorities, or add %3.")
                        .arg(holderLabel(model.project(), holder))
                        .arg(toDigits(100 * shop.stations[activity].load(), 3))
                        .arg({serversWord(model.project())}),
                    Field::Rule};
    if (routing.rule != Rule::OldestProject)
        problem.mend = Mend{Message::tr("Serve the oldest project first"),
                            [](Project& mended) { mended.rule = Rule::OldestProject; }};
    return problem;
}

} // namespace dynpert
