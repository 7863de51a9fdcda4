#pragma once

#include "core/records/review.h"

namespace dynpert {

// The changes that a user can ask for after reading records. None is ever made unasked.

/// Replaces the date and, where the review has them, the projects under way.
void adoptUnderWay(Project& project, const Records& records, const Review& review);

/// Enters the measured figures. A mean time that depends on x is scaled, so that it is the measured one at
/// the present allocation. Repeats of an activity that had no rework become rework of itself alone.
void takeOver(Project& project, const std::vector<MeasuredInput>& entries);

/// Puts a wait before the `activity`th, as long as the part of its observed wait that the queues do not
/// explain. Returns its id. Throws a Refusal at the limit of activities.
std::string addWaitBefore(Project& project, const Review& review, std::size_t activity,
                          const std::string& name);

/// Adds the `logged`th activity of the records to the network, with no links, with its mean time and its
/// chance as they show there, and matches the two. Throws a Refusal at the limit of activities.
void addRecordedActivity(Project& project, Records& records, std::size_t logged, const Timeline& timeline);

} // namespace dynpert
