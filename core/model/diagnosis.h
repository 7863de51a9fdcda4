#pragma once

#include "core/model/model.h"

namespace dynpert {

/// Whether `total` resource is more than the budget, beyond rounding.
bool exceedsBudget(const Project& project, double total);

/// A NoAnswer for each station that `allocation` overloads. It also warns where the allocation breaks a
/// constraint that only the optimiser must keep: a bound, the stability margin, the load floor or the budget.
Problems allocationProblems(const Model& model, const Allocation& allocation);

/// Why no allocation keeps the bounds, the stability margin, the load floor and the budget. Empty when one
/// does.
Problems feasibilityProblems(const Model& model);

/// Warns of each holder that could do with less than it has in `allocation`, but for the stability margin ε.
Problems marginWarnings(const Model& model, const Allocation& allocation);

/// Warns of entries that are valid, but likely not what was meant.
Problems plausibilityWarnings(const Model& model);

/// Everything that a user should know about `project` before any figure is computed, gravest first.
Problems findProblems(const Project& project);

} // namespace dynpert
