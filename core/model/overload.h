#pragma once

#include "core/model/staffing.h"

namespace dynpert {

/// "servers", or what the user calls them.
Message serversWord(const Project& project);

/// Rounded up to four digits, so that the figure shown is itself enough.
double roundedUp(double x);

/// The least x from its minimum on with which a holder is stable, whatever its maximum.
std::optional<double> leastNeeded(const Response& response);

/// The queue that `holder` answers for: a team's, or an activity's own. A wait and a team's activity have
/// none.
std::optional<Station> ownQueue(const Project& project, const Staffing& staffing, std::size_t holder,
                                const Allocation& allocation);

/// Says that the own queue of `holder` is overloaded at `allocation`, and what it needs.
Problem overload(const Project& project, const Staffing& staffing, std::size_t holder,
                 const Allocation& allocation);

} // namespace dynpert
