#pragma once

#include "core/import/draft.h"

namespace dynpert::importing {

/// The highest load that a station gets when the import chooses its staffing. Above it, waits grow steeply.
constexpr double importedLoad = 0.8;

/// An arrival rate for a file that has none. It is the highest round rate at which:
///
/// - each station whose staffing is known has a load of at most importedLoad. A team of unknown size counts
///   as one server;
/// - of the activities with no staffing, the median one needs about three servers and the longest at most 20.
///
/// Throws a Refusal when the project is not valid.
double suggestArrivalRate(Project project);

/// Sets the rate, and gives each activity and team stable staffing and bounds where it has none.
void fillStaffing(ProjectDraft& draft, double arrivalRate);

/// An allocation well above `x`, which serves as the maximum where the file sets none.
double ampleAllocation(Mode mode, double x);

} // namespace dynpert::importing
