#pragma once

#include "core/optimize/objective_function.h"
#include "core/optimize/proof/gradients.h"

namespace dynpert {

/// An x for each activity of a WorkNetwork, and how good it is.
struct Point {
    std::vector<double> amounts;
    Figures figures;
    Score score;
};

struct LocalOptimum {
    Point best;
    bool hasConverged = false;
};
/// The best that SLSQP reaches from `first` and from a few other starts, then moved as far as it will go
/// toward better values of the goals that do not bind.
LocalOptimum solveContinuous(const ContinuousProblem& problem, const ObjectiveFunction& function,
                             const std::vector<double>& first,
                             const std::function<void(const Point&)>& onBetter);

} // namespace dynpert
