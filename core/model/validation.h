#pragma once

#include "core/model/links.h"
#include "core/model/problem.h"
#include "core/model/response.h"

namespace dynpert {

/// What is invalid in the project's own entries, its ids and its links.
Problems checkProject(const Project& project, const Links& predecessors);

/// Adds what is invalid in one activity to `problems`. Returns its response when there is nothing.
std::optional<Response> checkActivity(const Project& project, const Activity& activity, Problems& problems);

} // namespace dynpert
