#pragma once

#include "core/records/review.h"

namespace dynpert {

// The changes that a user can ask for after reading records. None is ever made unasked.

/// Replaces the date and, where the review has them, the projects under way.
void adoptUnderWay(Project& project, const Records& records, const Review& review);

/// Enters the measured figures. A mean time that depends on x is scaled, so that it is the measured one at
/// the present allocation. Repeats of an activity that had no rework become rework of itself alone.
void takeOverInputs(Project& project, const std::vector<MeasuredInput>& entries);

/// Puts a wait before the activity at the place `activity`. Its mean time is the part of the observed wait
/// there that the queues do not explain. Returns its id. Throws a Refusal at the limit of activities.
std::string addWaitBefore(Project& project, const Review& review, std::size_t activity,
                          const std::string& name);

/// Adds the activity at the place `logged` in Log::activities to the network, and matches the two. It gets no
/// links, and the mean time and the chance that the records show. Throws a Refusal at the limit of
/// activities.
void addRecordedActivity(Project& project, Records& records, std::size_t logged, const Timeline& timeline);

} // namespace dynpert
