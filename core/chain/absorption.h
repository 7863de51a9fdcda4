#pragma once

#include "core/chain/chain.h"
#include "core/forecast/distribution.h"

namespace dynpert {

// The transient solution of the chain: the probability that it has been absorbed by each time.
//
// The usual method is uniformisation, whose work grows with the fastest rate times the horizon. That is too
// slow where rates differ by 10^6, so it is not used here. Kolmogorov's forward equations are integrated
// instead, by an implicit method with adaptive steps (see TimeStep). Two things depart from a textbook
// solver:
//
// - The error is bounded, and not only estimated. A Markov chain never magnifies an error, measured as the
//   sum of the absolute errors of its probabilities. So the defects of all steps add up to a bound on the
//   error of the CDF at every time. Rounding is not counted.
// - Each step solves only a sliding window of levels: those that hold more than a negligible probability. The
//   probability that is dropped behind the window, or that flows out ahead of it, is added to the bound.

/// The CDF of the sum of two independent times: one with the CDF `delay`, and then the chain's time to
/// absorption. Its error bound is that of `delay` plus, as a rule, less than `tolerance`.
Distribution absorptionTime(const Chain& chain, const std::vector<Sojourn>& laws, const Distribution& delay,
                            double tolerance, const Control& control);

struct AbsorptionProbability {
    double probability = 0;
    Slopes slopes; ///< empty unless asked for
};

/// The probability of absorption by `deadline`, to within about `tolerance`.
///
/// The slopes come from the discrete adjoint: the backward equations are solved over the same steps in
/// reverse order. That gives the slopes of all activities at once, for about three times the work.
AbsorptionProbability absorbedBy(const Chain& chain, const std::vector<Sojourn>& laws, double deadline,
                                 double tolerance, bool withSlopes, const Control& control);

} // namespace dynpert
