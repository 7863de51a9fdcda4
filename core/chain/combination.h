#pragma once

#include "core/forecast/distribution.h"
#include "core/support/control.h"

namespace dynpert {

/// The CDF of the maximum of two independent times, which is the product of their CDFs. The polynomials are
/// multiplied piece by piece, and a piece is halved where the product does not fit into a series. The error
/// bound is the sum of the two bounds, plus about `tolerance`.
Distribution maxOfIndependent(const Distribution& a, const Distribution& b, double tolerance);

/// The most by which sumOfIndependent() can magnify errors: the Lebesgue constant of interpolation at 16
/// Gauss nodes, rounded up.
constexpr double convolutionMagnification = 7;

/// The CDF of the sum of two independent phase-type times, by convolution. `phases` is the number of phases
/// that both have together.
///
/// There is no grid and no Fourier transform. The convolution integral of the polynomials is exact, and is
/// evaluated at the Gauss nodes of each new piece. The pieces grow geometrically, slowly enough that the
/// error of interpolating between those nodes is provably below `tolerance`. So the error bound is
/// `convolutionMagnification` times the sum of the two bounds, plus `tolerance`.
Distribution sumOfIndependent(const Distribution& a, const Distribution& b, int phases, double tolerance,
                              const Control& control);

struct MeanAndVariance {
    double mean = 0;
    double variance = 0;
};
/// The moments from a CDF, by integrating its polynomials exactly.
MeanAndVariance momentsOf(const Distribution& distribution);

} // namespace dynpert
