#pragma once

#include "core/outlook/outlook.h"
#include "core/outlook/runs_from_today.h"

namespace dynpert {

/// Counts the shop up to `horizon`, or as far as a run can be followed.
ComingWeeks comingWeeks(const StartingShop& start, const Staffing& staffing, double horizon,
                        std::uint64_t seed, const Control& control);

} // namespace dynpert
