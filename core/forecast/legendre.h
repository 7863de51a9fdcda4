#pragma once

#include <array>
#include <cstddef>

namespace dynpert {

/// Terms in a series: four AVX2 registers, and enough to follow a CDF to 1e-12 in a few dozen pieces.
constexpr std::size_t seriesTerms = 16;

/// A polynomial on [-1, 1], by its coefficients in Legendre's polynomials. As |P_k| ≤ 1 there, the sum of the
/// coefficients' sizes bounds it.
using Series = std::array<double, seriesTerms>;

double valueAt(const Series& series, double s);
Series derivative(const Series& series);

/// Gauss's points in [-1, 1], as many as a series has terms, and their weights.
struct GaussRule {
    Series points;
    Series weights;
};
const GaussRule& gaussRule();

/// The series that takes `values` at Gauss's points.
Series interpolate(const Series& values);

/// The same polynomial on the part [from, to] of [-1, 1], stretched to fill it.
Series restricted(const Series& series, double from, double to);

/// The product's leading terms. Adds the sizes of the others to `dropped`.
Series product(const Series& a, const Series& b, double& dropped);

} // namespace dynpert
