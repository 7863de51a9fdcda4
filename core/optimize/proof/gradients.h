#pragma once

#include "core/optimize/levels.h"
#include "core/optimize/proof/evaluator.h"
#include "core/support/time_limit.h"

namespace dynpert {

/// Model (22): the x may be any numbers in `ranges`.
struct ContinuousProblem {
    const Model& model;
    const WorkNetwork& network;
    const std::vector<Range>& ranges;
    const Evaluator& evaluator;
    TimeLimit& timeLimit;
};

struct Gradients {
    Figures figures;
    PerObjective<std::vector<double>> byAmount; ///< of the cost and the time objectives
};
/// The chain's part comes from the adjoint, and the formulas' from central differences.
Gradients gradientsAt(const ContinuousProblem& problem, const std::vector<double>& amounts, bool withOnTime);

} // namespace dynpert
