#pragma once

#include "core/import/source.h"

namespace dynpert::importing {

/// The load that filled-in staffing stays within.
constexpr double importedLoad = 0.8;

/// A round rate at which the staffing that `project` has stays within importedLoad, and a typical activity
/// without any needs two or three servers, and the longest at most 20. Throws a Refusal when the project is
/// not valid.
double suggestArrivalRate(const Project& project);

/// Sets the rate, and gives each activity stable staffing and bounds where it has none.
void staff(Draft& draft, double arrivalRate);

/// An allocation that is ample beside `x`, where the file sets no upper bound.
double ampleAllocation(Mode mode, double x);

} // namespace dynpert::importing
