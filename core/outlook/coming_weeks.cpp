#include "core/outlook/coming_weeks.h"

#include "core/support/parallel.h"

namespace dynpert {
namespace {

/// The times at which a run is counted: today, and 60 steps from there.
constexpr std::size_t censusCount = 61;
/// The runs are limited by their count, by their effort in visits, and by the counts that must be kept.
constexpr double mostCensusRuns = 1200;
constexpr double censusEffort = 2e7;
constexpr double mostCounts = 2e7;
/// The share of the runs that a band leaves out on each side.
constexpr double bandTail = 0.1;

/// The counts of one run, with a row for each time. A row has the projects in process, the projects outside
/// the cap, and then the visits in each queue.
using Census = std::vector<std::uint32_t>;
constexpr std::size_t outsideColumn = 1;
constexpr std::size_t firstQueueColumn = 2;

/// Makes one run. Its census has fewer rows where the run has to be given up.
Census takeCensus(RunsFromToday& future, const std::vector<double>& times, std::size_t queues,
                  const Control& control)
{
    Census census;
    future.restart();
    EventSimulation& events = future.events();
    for (const double time : times) {
        while (events.nextInstant() <= time) {
            if (future.mustBeGivenUp())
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

/// The mean and the band, over all runs, of one column of their censuses, whose rows have `width` columns.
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

    // A pilot run tells what a run costs. Its batch number is one that the real runs do not use.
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

    const std::size_t timesInAllRuns = std::ranges::min(runs, {}, &Census::size).size() / width;
    weeks.times.resize(timesInAllRuns);
    weeks.counts.resize(width);
    parallelFor(width, control, [&](std::size_t column) {
        weeks.counts[column] = countAhead(runs, weeks.times.size(), width, column);
    });
    weeks.counts[outsideColumn].what = CountAhead::What::Outside;
    for (std::size_t queue = 0; queue < queues; ++queue) {
        CountAhead& count = weeks.counts[firstQueueColumn + queue];
        count.what = CountAhead::What::Waiting;
        count.holder = serverHolderOf(staffing, start.routing.queues[queue].front());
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
    if (count.what == CountAhead::What::Waiting) {
        if (count.holder < activities)
            return longRun.stations[count.holder].waiting.value;
        return longRun.teams[count.holder - activities].waiting.value;
    }
    const double timeOutside = longRun.timeSpent(TimeUse::Outside).value;
    if (count.what == CountAhead::What::Outside)
        return project.arrivalRate * timeOutside;
    return project.arrivalRate * (longRun.figures[Objective::Mean] - timeOutside);
}

} // namespace dynpert
