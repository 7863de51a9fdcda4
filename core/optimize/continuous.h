#pragma once

#include "core/optimize/search.h"

namespace dynpert {

/// An x for each activity of a WorkNetwork, and how good it is.
struct Point {
    std::vector<double> amounts;
    Figures figures;
    Score score;
};

/// Model (22): the x may be any numbers in `ranges`.
struct ContinuousProblem {
    const Model& model;
    const WorkNetwork& network;
    const std::vector<Range>& ranges;
    const Prober& prober;
    Watch& watch;
};

struct Gradients {
    Figures figures;
    PerObjective<std::vector<double>> byAmount; ///< of the cost and the time objectives
};
/// The chain's part comes from the adjoint, and the formulas' from central differences.
Gradients gradientsAt(const ContinuousProblem& problem, const std::vector<double>& amounts, bool withOnTime);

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
