#pragma once

#include "core/import/plan_events.h"

namespace dynpert::importing {

/// The activities of a plan, in the order of its tasks, with finish-to-start links only and no summary tasks.
/// Each waits for just those that the plan's links force to finish before it starts. Lags play no part. Adds
/// what that changed to `notes`, and throws a Refusal at a limit.
std::vector<Activity> flatten(const PlanEvents& events, Notes& notes);

} // namespace dynpert::importing
