#pragma once

#include "core/import/draft.h"

namespace dynpert::importing {

/// The load that filled-in staffing stays within.
constexpr double importedLoad = 0.8;

/// A round rate at which the staffing that `project` has stays within importedLoad, and so does a team of
/// unknown size with one server. A typical activity without any staffing needs two or three servers at it,
/// and the longest at most 20. Throws a Refusal when the project is not valid.
double suggestArrivalRate(Project project);

/// Sets the rate, and gives each activity and team stable staffing and bounds where it has none.
void staff(Draft& draft, double arrivalRate);

/// An allocation that is ample beside `x`, where the file sets no upper bound.
double ampleAllocation(Mode mode, double x);

} // namespace dynpert::importing
