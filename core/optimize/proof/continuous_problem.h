#pragma once

#include "core/optimize/objective_function.h"
#include "core/optimize/proof/evaluator.h"
#include "core/support/time_limit.h"

namespace dynpert {

/// An x for each activity of a WorkNetwork, and how good that is.
struct ScoredAmounts {
    std::vector<double> amounts;
    Figures figures;
    Score score;
};

struct Gradients {
    Figures figures;
    /// For each activity, the derivative by its x. The change cost has none here, since it is not smooth.
    PerObjective<std::vector<double>> byAmount;
};

/// Speed mode on the chain (model (22) of the paper), where each x may be any number in its range.
struct ContinuousProblem {
    const Model& model;
    const WorkNetwork& network;
    const std::vector<Range>& ranges;
    const LawEvaluator& evaluator;
    TimeLimit& timeLimit;

    double budget() const { return model.project().budget.value_or(unlimited); }
    bool isAffordable(const std::vector<double>& amounts) const;
    /// By the chain rule. The evaluator gives the derivatives by each law's parameters, and central
    /// differences on the user's formulas give those of the laws and the cost by x.
    Gradients gradientsAt(const std::vector<double>& amounts, bool withOnTime) const;
    ScoredAmounts score(const std::vector<double>& amounts, const ObjectiveFunction& function) const;
};

} // namespace dynpert
