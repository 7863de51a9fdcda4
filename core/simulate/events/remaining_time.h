#pragma once

#include "core/simulate/draws.h"

#include <array>

namespace dynpert {

/// Draws the residual life of gamma times that have already begun.
///
/// A time that has outlasted `spent` follows the gamma law truncated on the left at `spent`. Drawing whole
/// times until one is long enough would take too long in the tail. So it is drawn by rejection from an
/// envelope of two pieces, which takes a few attempts however far out `spent` lies.
class RemainingTimes {
public:
    explicit RemainingTimes(const Draws& draws) : m_draws(draws) {}

    /// What is left of a time after `spent`. A fixed time that has run out has nothing left.
    double after(double spent, double mean, double cv);
    /// The time from a random moment to the next arrival: the forward recurrence time of a renewal process. A
    /// random moment is more likely to fall into a long gap.
    double ofGapInProgress(double mean, double cv);

private:
    // Each of these two draws a gamma time of scale 1 that is above `low`, and returns its excess over `low`.
    double excessOfPeaked(double shape, double low);
    double excessOfFalling(double shape, double low);
    double uniform();

    Draws m_draws;
    std::array<double, Draws::blockSize> m_uniforms{};
    std::uint64_t m_taken = 0;
};

} // namespace dynpert
