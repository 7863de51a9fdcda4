#pragma once

#include "core/import/schedule_events.h"

namespace dynpert::importing {

/// The labels of the activities that have begun.
std::vector<std::string> begunActivities(const ScheduleEvents& events);

/// Adds the schedule itself to `project` as a project under way, unless none of it has begun or all is done.
/// `project` has the schedule's flattened activities.
void addProjectUnderWay(const ScheduleEvents& events, Project& project, Notes& notes);

} // namespace dynpert::importing
