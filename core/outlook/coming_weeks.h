#pragma once

#include "core/outlook/outlook.h"
#include "core/outlook/runs_from_today.h"

namespace dynpert {

/// Counts the shop up to `horizon`, or as far as a run can be followed. It leaves ComingWeeks::queues to the
/// caller, and counts each of Routing::queues.
ComingWeeks comingWeeks(const StartingShop& start, double horizon, std::uint64_t seed,
                        const Control& control);

} // namespace dynpert
