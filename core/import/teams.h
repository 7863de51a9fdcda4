#pragma once

#include "core/import/schedule_events.h"

namespace dynpert::importing {

/// Makes a team of each resource that does an activity. In the model an activity needs one server of one
/// team. So an activity with several resources goes to the most loaded of them, where it would queue longest.
/// `project` has the schedule's flattened activities.
void formTeams(const ScheduleEvents& events, Project& project, Notes& notes);

/// The names of the resources that the schedule's activities use.
std::vector<std::string> resourcesInUse(const ScheduleEvents& events);

} // namespace dynpert::importing
