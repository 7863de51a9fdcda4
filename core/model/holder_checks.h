#pragma once

#include "core/model/problem.h"
#include "core/model/response.h"

namespace dynpert {

// Each function checks one holder, and adds what is invalid in it to `problems`. It returns the holder's
// response if it found nothing. `passes` and `work` are handed on to the response's constructor.

std::optional<AllocationResponse> checkActivity(const Project& project, const Activity& activity,
                                                const std::vector<double>& passes, Problems& problems);
std::optional<AllocationResponse> checkTeam(const Project& project, const Team& team, const Demand& work,
                                            Problems& problems);

} // namespace dynpert
