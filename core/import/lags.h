#pragma once

#include "core/import/plan_events.h"

namespace dynpert::importing {

/// The plan with a wait of fixed length in place of each lag, and without its leads. A lag from a start runs
/// beside the task that starts. Links that leave one event with the same lag share a wait.
Plan withLagsAsWaits(const PlanEvents& events);

/// Says what becomes of the lags, the leads and the dates, and by how much each thing that is left out moves
/// the longest path.
void noteTiming(const PlanEvents& events, bool keepsLags, Notes& notes);

bool hasLags(const PlanEvents& events);

} // namespace dynpert::importing
