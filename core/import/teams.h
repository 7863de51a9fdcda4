#pragma once

#include "core/import/plan_events.h"

namespace dynpert::importing {

/// Makes a team of each resource that does an activity, and gives each activity to one. An activity needs one
/// server of one team, so of several resources it gets the most loaded: that is where it will queue.
/// `project` has the plan's flattened activities.
void formTeams(const PlanEvents& events, Project& project, Notes& notes);

/// The names of the resources that the plan's activities use.
std::vector<std::string> resourcesInUse(const PlanEvents& events);

} // namespace dynpert::importing
