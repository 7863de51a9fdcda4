#pragma once

#include "core/optimize/levels.h"
#include "core/optimize/proof/evaluator.h"

namespace dynpert {

/// A lower bound that is a sum over the activities: on the mean, the variance, or minus the logarithm of the
/// on-time probability. docs/optimisation.md has the proofs.
struct Bound {
    Objective objective = Objective::Mean;
    double constant = 0;
    std::vector<double> terms; ///< for each level of the levels

    double at(const Choice& choice) const { return constant + sumOver(choice, terms); }
};

/// The length, under any other choice, of the path that is longest under `choice`. It is exact at `choice`.
/// `probe` has the moments' slopes and the criticality.
Bound meanBound(const Levels& levels, const Choice& choice, const Probe& probe);

/// The tangent at `choice` to the logarithm of the on-time probability, which is concave in the right
/// coordinates. `probe` has that probability's slopes. There is none where it is too small to trust them.
std::optional<Bound> onTimeBound(const Levels& levels, const Choice& choice, const Probe& probe);

} // namespace dynpert
