#pragma once

#include "core/optimize/aim.h"
#include "core/optimize/gradients.h"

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
LocalOptimum solveContinuous(const ContinuousProblem& problem, const Aim& aim,
                             const std::vector<double>& first,
                             const std::function<void(const Point&)>& onBetter);

} // namespace dynpert
