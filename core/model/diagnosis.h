#pragma once

#include "core/model/model.h"

namespace dynpert {

/// Whether `total` resource is more than the budget, beyond rounding.
bool exceedsBudget(const Project& project, double total);

/// The stations that `allocation` overloads (NoAnswer), and warnings where it breaks a constraint that binds
/// only the optimiser.
Problems allocationProblems(const Model& model, const Allocation& allocation);

/// Why the bounds, the load floor and the budget leave the optimiser no allocation; empty when they do.
Problems feasibilityProblems(const Model& model);

/// Names each activity that the stability margin ε keeps from having less than it has in `allocation`.
Problems marginWarnings(const Model& model, const Allocation& allocation);

/// Entries that are valid, but likely not what was meant.
Problems doubts(const Model& model);

/// Everything that a user should know about `project` before any figure is computed, gravest first.
Problems findProblems(const Project& project);

} // namespace dynpert
