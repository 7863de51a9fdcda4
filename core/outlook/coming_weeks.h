#pragma once

#include "core/outlook/outlook.h"
#include "core/outlook/runs_from_today.h"

namespace dynpert {

/// Counts the projects in process, outside the cap and in each queue, at evenly spaced times up to `horizon`,
/// in many independent runs. The times end earlier where a run had to be given up.
ComingWeeks comingWeeks(const StartingShop& start, const Staffing& staffing, double horizon,
                        std::uint64_t seed, const Control& control);

} // namespace dynpert
