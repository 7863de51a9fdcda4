#pragma once

#include "core/optimize/levels.h"
#include "core/optimize/proof/evaluator.h"

namespace dynpert {

/// A lower bound on an objective that is a sum over the activities: a cut, in the sense of outer
/// approximation. For the on-time probability, it bounds minus the logarithm. docs/developers/proofs.md has
/// the proofs.
struct SeparableBound {
    Objective objective = Objective::Mean;
    double constant = 0;
    std::vector<double> terms; ///< one for each level

    double at(const LevelChoice& choice) const { return constant + sumOver(choice, terms); }
};

/// A coupling bound on the mean. Let two choices meet the same random numbers. The path that is longest under
/// `choice` is, under the other, no longer than the whole project. The expected length of that path is a sum
/// over the activities. The bound is exact at `choice`, and needs neither convexity nor monotonicity.
/// `evaluation` is that of `choice`, with the slopes of the moments and the criticality.
SeparableBound meanBound(const Levels& levels, const LevelChoice& choice, const LawEvaluation& evaluation);

/// The tangent plane at `choice` to the logarithm of the on-time probability. That logarithm is not concave
/// in x, but by Prékopa's theorem it is concave in three coordinates of each law: the logarithms of the means
/// of its two phases, and d = −second · log(continuation). `evaluation` is that of `choice`, with the
/// probability's slopes. There is no bound where the probability is too small for them to be trusted.
std::optional<SeparableBound> onTimeBound(const Levels& levels, const LevelChoice& choice,
                                          const LawEvaluation& evaluation);

} // namespace dynpert
