#pragma once

#include "core/import/schedule_events.h"

namespace dynpert::importing {

// The forward pass of the critical path method: the earliest times of a schedule in which each task takes its
// mean time and nothing queues. The textbook pass goes over activities with finish-to-start links. This one
// goes over the start and finish events, so that it handles all four kinds of link, lags and summary tasks
// alike.

/// Which of a schedule's rules count.
struct TimingRules {
    bool lags = false;
    bool leads = false;
    /// A link that holds back a task's finish holds back its start as much, as in scheduling tools.
    bool keepsTasksWhole = false;
};

/// The earliest time of each event.
std::vector<double> earliestTimes(const ScheduleEvents& events, TimingRules rules);
/// The length of the longest path, which is the latest of the earliestTimes().
double lengthOf(const ScheduleEvents& events, TimingRules rules);

/// The lag of each of ScheduleEvents::eventLinks(), as a time.
std::vector<double> lagTimes(const ScheduleEvents& events);

struct LongestPath {
    double length = 0;
    std::vector<int> activities; ///< from the first to the last
};

/// The critical path of flattened activities, by their plannedTime(). Their links must form no cycle.
LongestPath longestPathOf(const std::vector<Activity>& activities);

} // namespace dynpert::importing
