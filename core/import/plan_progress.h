#pragma once

#include "core/import/plan_events.h"

namespace dynpert::importing {

/// The labels of the activities that have begun.
std::vector<std::string> begunActivities(const PlanEvents& events);

/// Adds the plan itself to `project` as a project under way, unless none of it has begun or all is done.
/// `project` has the plan's flattened activities.
void addProjectUnderWay(const PlanEvents& events, Project& project, Notes& notes);

} // namespace dynpert::importing
