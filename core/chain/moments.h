#pragma once

#include "core/chain/chain.h"

namespace dynpert {

/// The mean and the variance of the time to absorption, which has a phase-type distribution.
///
/// With T for Q without its absorbing state, the mean times left solve −T m = 1, and the second moments solve
/// −T s = 2m. T is triangular, so one pass of back substitution solves both, with no grid of times and no
/// error but rounding. It keeps a reference to `chain`.
class Moments {
public:
    Moments(const Chain& chain, std::vector<Sojourn> laws);

    double mean() const { return m_left.front().mean; }
    double variance() const { return m_left.front().square - mean() * mean(); }

    struct Derivatives {
        Slopes mean;
        Slopes variance;
    };
    /// By the adjoint method: one forward substitution gives the derivatives for all activities at once.
    Derivatives derivatives() const;

    /// For each activity, the probability that it is on the longest path, given that it ends with its first
    /// phase.
    std::vector<double> criticalityWithoutSecondPhase() const;

private:
    /// The moments of the time from a state until absorption.
    struct TimeToAbsorption {
        double mean = 0;
        double square = 0;      ///< the second moment
        double holdingTime = 0; ///< the mean holding time in the state itself
    };

    const Chain& m_chain;
    std::vector<Sojourn> m_laws;
    Rates m_rates;
    std::vector<TimeToAbsorption> m_left;
};

} // namespace dynpert
