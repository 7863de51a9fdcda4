#pragma once

#include "core/optimize/objective_ranges.h"

namespace dynpert {

/// Only the ratios of weights count, so a goal that joins others needs a weight on their scale. This is that
/// scale: the geometric mean of each weight in `goals` over its suggested one, or 1 where there is none.
double weightScale(const Goals& goals, const Goals& suggested);

/// A goal for `objective` that counts about as much as the goals that `project` has. Without `ranges`, its
/// target is the objective's `currentValue`.
Goal initialGoal(const Project& project, Objective objective, const std::optional<ObjectiveRanges>& ranges,
                 double currentValue);

/// The goal for the change cost that comes with a new baseline, which `project` must have. Its target is 0.
/// Its weight makes moving half of all resource as bad as the worst value of another objective.
Goal initialChangeGoal(const Project& project, const std::optional<ObjectiveRanges>& ranges);

} // namespace dynpert
