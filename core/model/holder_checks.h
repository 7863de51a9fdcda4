#pragma once

#include "core/model/problem.h"
#include "core/model/response.h"

namespace dynpert {

// Each adds what is invalid in one holder to `problems`, and returns its response when there is nothing.
// `passes` and `work` are as for a Response.

std::optional<Response> checkActivity(const Project& project, const Activity& activity,
                                      const std::vector<double>& passes, Problems& problems);
std::optional<Response> checkTeam(const Project& project, const Team& team, const Demand& work,
                                  Problems& problems);

} // namespace dynpert
