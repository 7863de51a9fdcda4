#pragma once

#include "core/optimize/attainment.h"

namespace dynpert {

/// How good a set of figures is. Scores are compared first by `violation`, and then by z. The default score
/// is worse than that of any allocation.
struct Score {
    double violation = unlimited; ///< the sum of the misses of the hard limits, each as a share of its limit
    double z = unlimited;
    double zRounding = 0; ///< two values of z that are this close count as equal

    bool keepsLimits() const { return violation == 0; }
    bool beats(const Score& other) const;
    bool ties(const Score& other) const { return !beats(other) && !other.beats(*this); }
};

/// What a search minimises: z over the weighted goals, subject to the hard limits. Unlike in a project's
/// goals, one objective may have both a weighted goal and a hard limit.
struct ObjectiveFunction {
    Goals weightedGoals; ///< every weight is above 0
    PerObjective<std::optional<double>> hardLimits;

    bool uses(Objective objective) const { return weightedGoals[objective] || hardLimits[objective]; }
    /// The worst value with which `objective` keeps its hard limit and attains `z`. It is infinite when any
    /// value does.
    double worstAllowed(Objective objective, double z) const;
    /// An estimated figure keeps a hard limit only if it does so with its error added.
    Score score(const Figures& figures, const Figures& errors = {}) const;
    /// The order in which the objectives break a tie between equal scores. Those in use come first.
    std::vector<Objective> tieOrder() const;
    /// Whether `one` is better than `other`: by the score, and then by tieOrder().
    bool prefers(const Figures& one, const Figures& other) const;
};

/// `goals` are normalised, as goalsInUse() gives them.
ObjectiveFunction objectiveFunctionOf(const Goals& goals);
/// The function that pursues `objective` alone.
ObjectiveFunction singleObjective(Objective objective);

} // namespace dynpert
