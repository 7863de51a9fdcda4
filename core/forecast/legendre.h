#pragma once

#include <array>
#include <cstddef>

namespace dynpert {

// Arithmetic on polynomials in the Legendre basis, which is how a Distribution holds each piece of a CDF. The
// basis is orthogonal, so integrals are short sums, and the size of the last coefficients shows the error.

/// The terms in a series. They fill four AVX2 registers, and follow a CDF to 1e-12 in a few dozen pieces.
constexpr std::size_t seriesTerms = 16;

/// The polynomial Σ c_k P_k on [-1, 1], by its coefficients c_k. Since |P_k| ≤ 1 there, Σ |c_k| bounds it.
using LegendreSeries = std::array<double, seriesTerms>;

double valueAt(const LegendreSeries& series, double s);
LegendreSeries derivative(const LegendreSeries& series);

/// The nodes of Gauss-Legendre quadrature on [-1, 1], ascending. There are as many as a series has terms.
using GaussValues = std::array<double, seriesTerms>;
const GaussValues& gaussNodes();

/// The series that takes `values` at gaussNodes().
LegendreSeries interpolate(const GaussValues& values);

/// The polynomial on the part [from, to] of [-1, 1], rescaled so that this part becomes [-1, 1].
LegendreSeries restricted(const LegendreSeries& series, double from, double to);

/// The product, truncated to the length of a series. Adds to `dropped` the absolute values of the
/// coefficients that were cut off, which bound the error.
LegendreSeries product(const LegendreSeries& a, const LegendreSeries& b, double& dropped);

} // namespace dynpert
