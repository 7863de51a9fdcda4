#pragma once

#include "core/chain/chain_cache.h"
#include "core/forecast/forecaster.h"

namespace dynpert {

struct DiscreteSolution {
    Figures figures;         ///< the mean, the variance and the on-time probability
    std::vector<double> cdf; ///< the probability of completion after each number of steps, from 0 on
};

/// The explicit Euler method on Kolmogorov's backward equations: P(r + 1) = P(r) + Q P(r) Δt, where P(r)
/// holds each state's probability of absorption within r steps. It is the paper's model (18), and is here
/// only to reproduce published figures. Its error is of the order of Δt, and the mean and the variance leave
/// out whatever lies beyond the horizon.
///
/// The paper's Table 7 departs from its own equations by one step. It puts the probability gained in step r
/// at the time (r + 1) Δt, and reads the on-time probability at step ⌈deadline/Δt⌉ − 1. The equations have r
/// Δt and ⌊deadline/Δt⌋. EulerScheme::indexing chooses between the two.
///
/// Throws a Refusal when the steps are so long that the method is unstable.
DiscreteSolution solveEuler(const Chain& chain, const std::vector<Sojourn>& laws, const EulerScheme& scheme,
                            double deadline, const Control& control);

/// The whole chain, which the scheme needs. Throws a Refusal when it is too large.
std::shared_ptr<const Chain> eulerChain(const ChainShape& shape, ChainCache& cache, const Control& control);

Refusal unstableScheme(const EulerScheme& scheme, double stepsNeeded);

/// The least number of steps at which no probability can turn negative: Δt must not exceed the shortest mean
/// holding time of a state.
double leastStableSteps(const Chain& chain, const std::vector<Sojourn>& laws, double horizon);

} // namespace dynpert
