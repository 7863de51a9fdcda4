#pragma once

#include "core/import/plan_events.h"

namespace dynpert::importing {

// The critical path method: the times of a plan in which each task takes its mean time, and none queues.

/// Which of a schedule's rules count.
struct TimingRules {
    bool lags = false;
    bool leads = false;
    /// A link that holds back a task's finish holds back its start as much, as in scheduling tools.
    bool keepsTasksWhole = false;
};

/// The earliest time of each event.
std::vector<double> earliestTimes(const PlanEvents& events, TimingRules rules);
/// The last of them.
double lengthOf(const PlanEvents& events, TimingRules rules);

/// The lag of each of PlanEvents::ties(), as a time.
std::vector<double> lagTimes(const PlanEvents& events);

struct LongestPath {
    double length = 0;
    std::vector<int> activities; ///< from the first to the last
};

/// The links of `activities` form no cycle.
LongestPath longestPathOf(const std::vector<Activity>& activities);

} // namespace dynpert::importing
