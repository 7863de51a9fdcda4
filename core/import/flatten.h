#pragma once

#include "core/import/schedule_events.h"

namespace dynpert::importing {

/// The activities of a schedule, in the order of its tasks, with finish-to-start links only and no summary
/// tasks. An activity waits for exactly those activities that the schedule's links force to finish before it
/// starts. Lags play no part.
///
/// The method is one pass over the events in topological order. Each event collects the activities that must
/// have finished before it, and drops those that another of them implies (a transitive reduction). Unlike a
/// full reduction, it keeps every finish-to-start link that the file states, since users look for those.
///
/// Adds what it changed to `notes`, and throws a Refusal at the limit of activities or of links.
std::vector<Activity> flatten(const ScheduleEvents& events, Notes& notes);

} // namespace dynpert::importing
