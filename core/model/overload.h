#pragma once

#include "core/model/staffing.h"

namespace dynpert {

/// "servers", or what the user calls them.
Message serversWord(const Project& project);

/// Rounds a fraction up to four significant digits, so that the figure which a message shows is itself
/// enough.
double roundedUpForMessage(double x);

/// The least x at which a holder is stable. It keeps the holder's minimum, but ignores its maximum.
std::optional<double> leastNeeded(const AllocationResponse& response);

/// The queue at the servers that `holder` owns. A team has one, and so has an activity with servers of its
/// own. A milestone, a wait, an activity of a team and a holder with invalid entries have none.
std::optional<Station> ownQueue(const Project& project, const Staffing& staffing, std::size_t holder,
                                const Allocation& allocation);

/// The problem that ownQueue() of `holder` is overloaded at `allocation`, with what it needs, and a mend.
Problem overloadProblem(const Project& project, const Staffing& staffing, std::size_t holder,
                        const Allocation& allocation);

} // namespace dynpert
