#pragma once

#include "core/chain/chain.h"
#include "core/forecast/forecaster.h"

namespace dynpert {

struct DiscreteSolution {
    Figures figures;         ///< the mean, the variance and the on-time probability
    std::vector<double> cdf; ///< P_1(r), for r from 0 to R
};

/// The paper's model (18): P(r + 1) = P(r) + Q P(r) Δt. Throws a Refusal when the step makes it unstable.
DiscreteSolution solveEuler(const Chain& chain, const std::vector<Sojourn>& laws, const EulerScheme& scheme,
                            double deadline, const Control& control);

/// The whole chain, which the scheme needs. Throws a Refusal when it is too large.
std::shared_ptr<const Chain> eulerChain(const ChainShape& shape, ChainCache& cache, const Control& control);

Refusal unstableScheme(const EulerScheme& scheme, double stepsNeeded);

/// The least R at which no state's probability can turn negative.
double leastStableSteps(const Chain& chain, const std::vector<Sojourn>& laws, double horizon);

} // namespace dynpert
