#pragma once

#include "core/forecast/distribution.h"
#include "core/support/control.h"

namespace dynpert {

/// The CDF of the later of two independent times. Its error bound is theirs plus about `tolerance`.
Distribution laterOf(const Distribution& a, const Distribution& b, double tolerance);

/// By how much sumOf() can magnify errors: the Lebesgue constant of 16 Gauss points, rounded up.
constexpr double sumMagnifies = 7;

/// The CDF of the sum of two independent times, whose chains have `phases` levels between them. Its error
/// bound is `sumMagnifies` times theirs, plus `tolerance`.
Distribution sumOf(const Distribution& a, const Distribution& b, int phases, double tolerance,
                   const Control& control);

struct MeanAndVariance {
    double mean = 0;
    double variance = 0;
};
/// By integrating the polynomials.
MeanAndVariance momentsOf(const Distribution& distribution);

} // namespace dynpert
