#pragma once

#include "core/model/links.h"
#include "core/model/problem.h"

namespace dynpert {

/// What is invalid in the project's settings, kinds, ids, links, baseline and projects under way. Staffing
/// checks the entries of each activity and team.
Problems checkProject(const Project& project, const AdjacencyLists& predecessors);

/// Whether the project has more activities, teams or kinds than the limits allow. Nothing else is checked
/// then.
bool exceedsLimits(const Project& project);

} // namespace dynpert
