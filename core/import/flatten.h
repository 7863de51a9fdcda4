#pragma once

#include "core/import/plan.h"

namespace dynpert::importing {

/// The activities of `plan`, with finish-to-start links only and no summary tasks. Each waits for just those
/// that the plan's links force to finish before it starts. Adds what that changed to `notes`, and throws a
/// Refusal for a cycle or at a limit.
std::vector<Activity> flatten(const Plan& plan, Notes& notes);

} // namespace dynpert::importing
