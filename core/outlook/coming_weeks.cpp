#include "core/outlook/coming_weeks.h"

#include "core/support/parallel.h"

namespace dynpert {
namespace {

constexpr std::size_t censusCount = 61;
constexpr double mostCensusRuns = 1200;
constexpr double censusEffort = 2e7;
constexpr double mostCounts = 2e7;
/// The share of the runs that a band leaves out on each side.
constexpr double bandTail = 0.1;

/// The counts of one run: at each time, those in process, those outside, and those at each queue.
using Census = std::vector<std::uint32_t>;
constexpr std::size_t outsideColumn = 1;
constexpr std::size_t firstQueueColumn = 2;

/// It ends early where the run has to be given up.
Census takeCensus(RunsFromToday& future, const std::vector<double>& times, std::size_t queues,
                  const Control& control)
{
    Census census;
    future.restart();
    EventSimulation& events = future.events();
    for (const double time : times) {
        while (events.nextInstant() <= time) {
            if (future.isEndless())
                return census;
            future.step(control);
        }
        census.push_back(events.inProcess());
        census.push_back(events.outside());
        for (std::size_t queue = 0; queue < queues; ++queue)
            census.push_back(events.waitingAt(queue));
    }
    return census;
}

CountAhead countAhead(const std::vector<Census>& runs, std::size_t times, std::size_t width,
                      std::size_t column)
{
    const auto tail = static_cast<std::size_t>(bandTail * static_cast<double>(runs.size()));
    CountAhead ahead;
    std::vector<double> counts(runs.size());
    for (std::size_t time = 0; time < times; ++time) {
        std::ranges::transform(runs, counts.begin(),
                               [&](const Census& run) { return run[time * width + column]; });
        std::ranges::sort(counts);
        ahead.mean.push_back(totalOf(counts) / static_cast<double>(counts.size()));
        ahead.low.push_back(counts[tail]);
        ahead.high.push_back(counts[counts.size() - 1 - tail]);
    }
    return ahead;
}

} // namespace

ComingWeeks comingWeeks(const StartingShop& start, const Staffing& staffing, double horizon,
                        std::uint64_t seed, const Control& control)
{
    ComingWeeks weeks;
    for (std::size_t i = 0; i < censusCount; ++i)
        weeks.times.push_back(horizon * static_cast<double>(i) / (censusCount - 1));
    const std::size_t queues = start.routing.queues.size();
    const std::size_t width = firstQueueColumn + queues;
    const auto ignoreEnd = [](const LiveProject&) {};

    RunsFromToday pilot(start, seed, groupCount, ignoreEnd);
    takeCensus(pilot, weeks.times, queues, control);
    const double affordable = std::min({mostCensusRuns, censusEffort / pilot.effort(),
                                        mostCounts / static_cast<double>(censusCount * width)});
    const std::size_t runsInBatch =
        std::max<std::size_t>(1, static_cast<std::size_t>(affordable) / groupCount);
    std::vector<Census> runs(groupCount * runsInBatch);
    parallelFor(groupCount, control, [&](std::size_t batch) {
        RunsFromToday future(start, seed, batch, ignoreEnd);
        for (std::size_t run = 0; run < runsInBatch; ++run)
            runs[batch * runsInBatch + run] = takeCensus(future, weeks.times, queues, control);
    });

    weeks.runs = runs.size();
    weeks.times.resize(std::ranges::min(runs, {}, &Census::size).size() / width);
    weeks.counts.resize(width);
    parallelFor(width, control, [&](std::size_t column) {
        weeks.counts[column] = countAhead(runs, weeks.times.size(), width, column);
    });
    weeks.counts[outsideColumn].what = CountAhead::What::Outside;
    for (std::size_t queue = 0; queue < queues; ++queue) {
        const std::size_t activity = start.routing.queues[queue].front();
        const std::optional<TeamIndex> team = staffing.teamOf(activity);
        weeks.counts[firstQueueColumn + queue].what = CountAhead::What::Waiting;
        weeks.counts[firstQueueColumn + queue].holder = team ? staffing.holderOf(*team) : activity;
    }
    if (start.routing.cap == unlimited)
        weeks.counts.erase(weeks.counts.begin() + outsideColumn);
    return weeks;
}

std::optional<double> longRunOf(const CountAhead& count, const Forecast& longRun, const Project& project)
{
    if (longRun.method != Method::Simulated)
        return std::nullopt;
    const std::size_t activities = longRun.stations.size();
    if (count.what == CountAhead::What::Waiting)
        return (count.holder < activities ? longRun.stations[count.holder].waiting
                                          : longRun.teams[count.holder - activities].waiting)
            .value;
    const double outside = longRun.timeSpent(TimeUse::Outside).value;
    return project.arrivalRate *
           (count.what == CountAhead::What::Outside ? outside : longRun.figures[Objective::Mean] - outside);
}

} // namespace dynpert
