#pragma once

#include "core/optimize/reach.h"

namespace dynpert {

/// Only the ratios of weights count, so a goal that joins others needs a weight on their scale. This is that
/// scale: the geometric mean of each weight in `goals` over its suggested one, or 1 where there is none.
double weightScale(const Goals& goals, const Goals& suggested);

/// A goal for `objective` that counts about as much as those that `project` has. Without a `reach` it starts
/// from the figure `now`.
Goal joiningGoal(const Project& project, Objective objective, const std::optional<Reach>& reach, double now);

/// The goal that comes with a new baseline: no change, where moving half of all resource is as bad as the
/// worst value of another objective.
Goal changeGoal(const Project& pinned, const std::optional<Reach>& reach);

} // namespace dynpert
