#include "core/import/timing.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// The forward pass over a schedule's events.
class ForwardPass {
public:
    /// `gaps` has the least time between the two ends of each event link.
    ForwardPass(const ScheduleEvents& events, const std::vector<double>& gaps)
        : m_events(events), m_durations(events.schedule().tasks.size()), m_incoming(events.before().size()),
          m_times(events.before().size())
    {
        for (int t = 0; t < std::ssize(m_durations); ++t) {
            const ScheduleTask& task = events.schedule().tasks[t];
            if (task.leftOut)
                continue;
            m_durations[t] = events.isActivity(t) ? plannedTime(task.activity) : 0;
            m_incoming[ScheduleEvents::finishOf(t)].push_back({ScheduleEvents::startOf(t), m_durations[t]});
            if (task.parent >= 0) {
                m_incoming[ScheduleEvents::startOf(t)].push_back({ScheduleEvents::startOf(task.parent), 0});
                m_incoming[ScheduleEvents::finishOf(task.parent)].push_back({ScheduleEvents::finishOf(t), 0});
            }
        }
        for (std::size_t eventLink = 0; eventLink < gaps.size(); ++eventLink)
            m_incoming[events.eventLinks()[eventLink].to].push_back(
                {events.eventLinks()[eventLink].from, gaps[eventLink]});
        pass();
    }

    const std::vector<double>& times() const { return m_times; }

    /// Delays the start of each task whose finish is held back, so that it takes just its duration.
    ///
    /// A later start may delay other events, so the pass is repeated until nothing moves. A start-to-start
    /// link with a finish-to-finish link back can leave no room for a whole task, and then the passes never
    /// settle. In that case the times stay as they were.
    void keepTasksWhole()
    {
        constexpr int mostPasses = 200;
        const std::vector<double> stretched = m_times;
        for (int passes = 0; passes < mostPasses; ++passes) {
            if (!pullStartsToFinishes())
                return;
            pass();
        }
        m_times = stretched;
    }

private:
    struct Gap {
        int from = 0;
        double time = 0;
    };

    void pass()
    {
        for (const int event : m_events.order()) {
            for (const Gap& gap : m_incoming[event])
                m_times[event] = std::max(m_times[event], m_times[gap.from] + gap.time);
        }
    }

    /// Returns whether a start has moved.
    bool pullStartsToFinishes()
    {
        // Subtracting the duration again may miss the start by its last bits. That must not count as a move.
        constexpr double subtractionTolerance = 1e-12;
        bool hasMoved = false;
        for (int t = 0; t < std::ssize(m_durations); ++t) {
            const double finish = m_times[ScheduleEvents::finishOf(t)];
            double& start = m_times[ScheduleEvents::startOf(t)];
            if (m_events.isActivity(t) && finish - m_durations[t] > start + subtractionTolerance * finish) {
                start = finish - m_durations[t];
                hasMoved = true;
            }
        }
        return hasMoved;
    }

    const ScheduleEvents& m_events;
    std::vector<double> m_durations;          ///< by task
    std::vector<std::vector<Gap>> m_incoming; ///< by event
    std::vector<double> m_times;
};

} // namespace

std::vector<double> lagTimes(const ScheduleEvents& events)
{
    const ImportedSchedule& schedule = events.schedule();
    std::vector<double> lags;
    for (const ScheduleEvents::EventLink& eventLink : events.eventLinks()) {
        const Lag& lag = schedule.links[eventLink.link].lag;
        lags.push_back(lag.isPercent ? 0 : lag.amount);
    }
    if (std::ranges::none_of(schedule.links, [](const ScheduleLink& link) { return link.lag.isPercent; }))
        return lags;
    // A summary task lasts as long as its tasks do.
    const std::vector<double> times = ForwardPass(events, lags).times();
    for (std::size_t index = 0; index < lags.size(); ++index) {
        const Lag& lag = schedule.links[events.eventLinks()[index].link].lag;
        if (!lag.isPercent)
            continue;
        const int task = ScheduleEvents::taskOf(events.eventLinks()[index].from);
        const double duration = events.isActivity(task) ? plannedTime(schedule.tasks[task].activity)
                                                        : times[ScheduleEvents::finishOf(task)] -
                                                              times[ScheduleEvents::startOf(task)];
        lags[index] = duration * lag.amount / 100;
    }
    return lags;
}

std::vector<double> earliestTimes(const ScheduleEvents& events, TimingRules rules)
{
    std::vector<double> gaps = lagTimes(events);
    for (double& gap : gaps) {
        const bool counts = gap > 0 ? rules.lags : rules.leads;
        if (!counts)
            gap = 0;
    }
    ForwardPass forward(events, gaps);
    if (rules.keepsTasksWhole)
        forward.keepTasksWhole();
    return forward.times();
}

double lengthOf(const ScheduleEvents& events, TimingRules rules)
{
    const std::vector<double> times = earliestTimes(events, rules);
    return times.empty() ? 0 : std::ranges::max(times);
}

LongestPath longestPathOf(const std::vector<Activity>& activities)
{
    const AdjacencyLists predecessors = predecessorsOf(activities);
    std::vector<double> finish(activities.size());
    std::vector<int> cameAfter(activities.size(), -1);
    int last = -1;
    for (const int a : topologicalOrder(predecessors)) {
        for (const int before : predecessors[a]) {
            if (cameAfter[a] < 0 || finish[before] > finish[cameAfter[a]])
                cameAfter[a] = before;
        }
        finish[a] = (cameAfter[a] < 0 ? 0 : finish[cameAfter[a]]) + plannedTime(activities[a]);
        if (last < 0 || finish[a] >= finish[last])
            last = a;
    }
    LongestPath path{last < 0 ? 0 : finish[last]};
    for (int a = last; a >= 0; a = cameAfter[a])
        path.activities.push_back(a);
    std::ranges::reverse(path.activities);
    return path;
}

} // namespace dynpert::importing
