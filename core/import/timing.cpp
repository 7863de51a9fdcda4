#include "core/import/timing.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// The forward pass over a plan's events.
class ForwardPass {
public:
    /// `gaps` has the least time between the two ends of each tie.
    ForwardPass(const PlanEvents& events, const std::vector<double>& gaps)
        : m_events(events), m_durations(events.plan().tasks.size()), m_incoming(events.before().size()),
          m_times(events.before().size())
    {
        for (int t = 0; t < std::ssize(m_durations); ++t) {
            const Task& task = events.plan().tasks[t];
            if (task.leftOut)
                continue;
            m_durations[t] = events.isActivity(t) ? plannedTime(task.activity) : 0;
            m_incoming[PlanEvents::finishOf(t)].push_back({PlanEvents::startOf(t), m_durations[t]});
            if (task.parent >= 0) {
                m_incoming[PlanEvents::startOf(t)].push_back({PlanEvents::startOf(task.parent), 0});
                m_incoming[PlanEvents::finishOf(task.parent)].push_back({PlanEvents::finishOf(t), 0});
            }
        }
        for (std::size_t tie = 0; tie < gaps.size(); ++tie)
            m_incoming[events.ties()[tie].to].push_back({events.ties()[tie].from, gaps[tie]});
        pass();
    }

    const std::vector<double>& times() const { return m_times; }

    /// A later start delays what is tied to it, so the pass is repeated until nothing moves. Links from start
    /// to start and back from finish to finish can leave no room for a whole task; then the times stay.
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
        constexpr double roundingOfSums = 1e-12;
        bool hasMoved = false;
        for (int t = 0; t < std::ssize(m_durations); ++t) {
            const double finish = m_times[PlanEvents::finishOf(t)];
            double& start = m_times[PlanEvents::startOf(t)];
            if (m_events.isActivity(t) && finish - m_durations[t] > start + roundingOfSums * finish) {
                start = finish - m_durations[t];
                hasMoved = true;
            }
        }
        return hasMoved;
    }

    const PlanEvents& m_events;
    std::vector<double> m_durations;          ///< by task
    std::vector<std::vector<Gap>> m_incoming; ///< by event
    std::vector<double> m_times;
};

} // namespace

std::vector<double> lagTimes(const PlanEvents& events)
{
    const Plan& plan = events.plan();
    std::vector<double> lags;
    for (const PlanEvents::Tie& tie : events.ties()) {
        const Lag& lag = plan.links[tie.link].lag;
        lags.push_back(lag.isPercent ? 0 : lag.amount);
    }
    if (std::ranges::none_of(plan.links, [](const PlanLink& link) { return link.lag.isPercent; }))
        return lags;
    // A summary task lasts as long as its tasks do.
    const std::vector<double> times = ForwardPass(events, lags).times();
    for (std::size_t index = 0; index < lags.size(); ++index) {
        const Lag& lag = plan.links[events.ties()[index].link].lag;
        if (!lag.isPercent)
            continue;
        const int task = PlanEvents::taskOf(events.ties()[index].from);
        const double duration = events.isActivity(task)
                                    ? plannedTime(plan.tasks[task].activity)
                                    : times[PlanEvents::finishOf(task)] - times[PlanEvents::startOf(task)];
        lags[index] = duration * lag.amount / 100;
    }
    return lags;
}

std::vector<double> earliestTimes(const PlanEvents& events, TimingRules rules)
{
    std::vector<double> gaps = lagTimes(events);
    for (double& gap : gaps) {
        if (gap > 0 ? !rules.lags : !rules.leads)
            gap = 0;
    }
    ForwardPass forward(events, gaps);
    if (rules.keepsTasksWhole)
        forward.keepTasksWhole();
    return forward.times();
}

double lengthOf(const PlanEvents& events, TimingRules rules)
{
    const std::vector<double> times = earliestTimes(events, rules);
    return times.empty() ? 0 : std::ranges::max(times);
}

LongestPath longestPathOf(const std::vector<Activity>& activities)
{
    const Links predecessors = predecessorsOf(activities);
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
