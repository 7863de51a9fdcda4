#pragma once

#include "core/model/links.h"
#include "core/model/problem.h"

namespace dynpert {

/// What is invalid in the project's own entries, its ids and its links.
Problems checkProject(const Project& project, const Links& predecessors);

/// Whether the project has more activities, teams or kinds than the limits allow, and is not looked at
/// further.
bool exceedsLimits(const Project& project);

} // namespace dynpert
