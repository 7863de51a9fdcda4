#pragma once

#include "core/simulate/draws.h"

#include <array>

namespace dynpert {

/// Draws what is left of gamma times that have already begun.
///
/// A time that has outlasted `spent` follows the gamma law cut off below that. It is drawn by rejection from
/// an envelope of two pieces, which takes a few attempts however far in the tail `spent` lies.
class RemainingTimes {
public:
    explicit RemainingTimes(const Draws& draws) : m_draws(draws) {}

    /// A fixed time that has run out has nothing left.
    double after(double spent, double mean, double cv);
    /// The time to the end of a gap that is met at a random moment, which is more often a long one.
    double ofGapInProgress(double mean, double cv);

private:
    /// Each gives the excess over `low` of a gamma time of scale 1.
    double excessOfPeaked(double shape, double low);
    double excessOfFalling(double shape, double low);
    double uniform();

    Draws m_draws;
    std::array<double, Draws::blockSize> m_uniforms{};
    std::uint64_t m_taken = 0;
};

} // namespace dynpert
