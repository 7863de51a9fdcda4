#pragma once

#include "core/optimize/levels.h"

namespace dynpert {

// The separable min-max problem, to which every search here reduces its model of the objectives: choose one
// level for each holder so as to minimise v, subject to
//
//     constant + Σ terms[chosen level] ≤ weight · v     for each constraint.
//
// It is a multiple-choice knapsack problem with several constraints. What v means is up to the caller; often
// it is the change in z.

/// One constraint of that problem. With weight 0 it is a hard constraint, which does not involve v.
struct SeparableConstraint {
    const std::vector<double>* terms = nullptr; ///< one for each level
    double constant = 0;
    double weight = 0;

    double leftSideAt(const LevelChoice& choice) const { return constant + sumOver(choice, *terms); }
    /// The least and the most that the left side can be.
    Range leftSideRange(const Domain& domain) const;
};
using SeparableConstraints = std::vector<SeparableConstraint>;

/// A solution of the linear relaxation, in which a convex combination of choices stands in for one choice.
struct Relaxation {
    double bound = -unlimited; ///< no choice has a lower v
    /// For each level in the domain, by how much choosing it raises the bound.
    std::vector<double> reducedCosts;
    LevelChoice choice; ///< the choice with the largest share in the combination
};

/// Solves the relaxation by column generation (Dantzig–Wolfe decomposition). The choices are too many to
/// list, so a restricted master problem combines only a few, and puts a price on each constraint. At given
/// prices the cheapest of all choices is found one holder at a time. It enters the master problem, and its
/// priced value is a Lagrangian lower bound on v.
///
/// It departs from the textbook in three ways, none of which can make the bound invalid:
/// - The master problem keeps only its basis, and makes one simplex pivot for each new column.
/// - Hard constraints get a tiny weight, so every choice is feasible for some v and no first phase is needed.
/// - The count of pivots is limited, and constraints beyond a fixed count are dropped. The
///   bound is the best that was met on the way.
///
/// It stops as soon as the bound is above `cutOff`. The result's choice and reduced costs then mean nothing.
Relaxation solveRelaxation(const SeparableConstraints& constraints, const Domain& domain,
                           double cutOff = unlimited);

/// Removes levels from the ends of each holder's range that no choice with v ≤ 0 can have: first by each
/// constraint alone (bounds propagation), and then by reduced-cost fixing. Returns the relaxation, or nothing
/// when that proves that there is no such choice.
std::optional<Relaxation> tightenDomain(const SeparableConstraints& constraints, Domain& domain);

} // namespace dynpert
