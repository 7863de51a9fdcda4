#pragma once

#include "core/optimize/proof/continuous_problem.h"

namespace dynpert {

struct LocalOptimum {
    ScoredAmounts best;
    bool hasConverged = false;
};

/// Multistart SLSQP (see slsqp.h). It runs from `first`, from the current allocation and from two random
/// points, and then restarts from the best result until that stays put. The problem need not be convex, so
/// the optimum is a local one.
///
/// The least z leaves the goals that do not bind undecided: such a point is only weakly Pareto optimal. So a
/// last, augmented run improves those goals as far as it can without raising z.
LocalOptimum solveContinuous(const ContinuousProblem& problem, const ObjectiveFunction& function,
                             const std::vector<double>& first,
                             const std::function<void(const ScoredAmounts&)>& onBetter);

} // namespace dynpert
