#pragma once

#include "core/chain/chain.h"

namespace dynpert {

/// The moments of the time to absorption, by back-substitution on Q, and their derivatives by one pass of the
/// adjoint. It refers to `chain`.
class Moments {
public:
    Moments(const Chain& chain, std::vector<Sojourn> laws);

    double mean() const { return m_left.front().mean; }
    double variance() const { return m_left.front().square - mean() * mean(); }

    struct Derivatives {
        Slopes mean;
        Slopes variance;
    };
    Derivatives derivatives() const;

    /// For each activity, the probability that it is on the longest path, given that it has no second phase.
    std::vector<double> criticalityWithoutSecondPhase() const;

private:
    /// Of the time that is left in a state.
    struct Left {
        double mean = 0;
        double square = 0;
        double stay = 0; ///< the mean length of a visit
    };

    const Chain& m_chain;
    std::vector<Sojourn> m_laws;
    Rates m_rates;
    std::vector<Left> m_left;
};

} // namespace dynpert
