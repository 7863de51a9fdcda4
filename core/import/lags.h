#pragma once

#include "core/import/schedule_events.h"

namespace dynpert::importing {

/// The schedule with a wait of fixed length in place of each lag, and without its leads. A lag from a start
/// runs beside the task that starts. Links that leave one event with the same lag share a wait.
ImportedSchedule withLagsAsWaits(const ScheduleEvents& events);

/// Adds notes on what becomes of the lags, the leads and the dates. For each thing that is left out, they say
/// by how much that moves the longest path.
void noteTiming(const ScheduleEvents& events, bool keepsLags, Notes& notes);

bool hasLags(const ScheduleEvents& events);

} // namespace dynpert::importing
