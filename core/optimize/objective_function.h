#pragma once

#include "core/model/project.h"

namespace dynpert {

/// How good a set of figures is: first by `violation`, then by z.
struct Score {
    double violation = unlimited; ///< of the hard limits, each relative to its size
    double z = unlimited;
    double rounding = 0; ///< two z this close are the same

    bool beats(const Score& other) const;
    bool ties(const Score& other) const { return !beats(other) && !other.beats(*this); }
};

/// What a search pursues. Unlike a project's goals, an objective may have both a goal and a limit.
struct ObjectiveFunction {
    Goals soft; ///< with weights above 0
    PerObjective<std::optional<double>> hard;

    bool uses(Objective objective) const { return soft[objective] || hard[objective]; }
    /// The worst value with which an objective keeps its limit and attains `z`; infinite when any does.
    double limit(Objective objective, double z) const;
    /// A sampled figure must keep its limit by its error.
    Score score(const Figures& figures, const Figures& errors = {}) const;
    /// The order in which allocations of one score are told apart: the goals in use first.
    std::vector<Objective> tieOrder() const;
    /// By the score, and then by that order.
    bool prefers(const Figures& one, const Figures& other) const;
};

/// `goals` are normalised.
ObjectiveFunction objectiveFunctionOf(const Goals& goals);
/// The best value of one objective.
ObjectiveFunction singleObjective(Objective objective);

/// 1 for an objective that is minimised, −1 for the one that is maximised.
constexpr double senseOf(Objective objective)
{
    return objective == Objective::OnTime ? -1 : 1;
}

} // namespace dynpert
