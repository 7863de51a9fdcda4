#include "core/forecast/legendre.h"

#include <cmath>
#include <numbers>

namespace dynpert {
namespace {

/// P_0(s) to P_{Count-1}(s), by the three-term recurrence.
template <std::size_t Count>
std::array<double, Count> polynomialsAt(double s)
{
    std::array<double, Count> p{1, s};
#pragma GCC unroll 64
    for (std::size_t k = 2; k < Count; ++k)
        p[k] = (2 - 1.0 / k) * s * p[k - 1] - (1 - 1.0 / k) * p[k - 2];
    return p;
}

/// The `Count` nodes of Gauss-Legendre quadrature, with the matrices that turn coefficients into the values
/// at those nodes, and back.
template <std::size_t Count>
struct GaussLegendreTable {
    using Row = std::array<double, Count>;
    Row points{};
    std::array<Row, Count> values{};     ///< [k][i] = P_k at point i
    std::array<Row, Count> projection{}; ///< [i][k] = what the value at point i adds to coefficient k

    GaussLegendreTable()
    {
        // The nodes are the roots of P_Count. From the usual cosine guess, Newton's method reaches full
        // precision in about half this many iterations.
        constexpr int newtonIterations = 8;
        for (std::size_t i = 0; i < Count; ++i) {
            double s = -std::cos(std::numbers::pi * (i + 0.75) / (Count + 0.5));
            double slope = 0;
            for (int iteration = 0; iteration < newtonIterations; ++iteration) {
                const auto p = polynomialsAt<Count + 1>(s);
                slope = Count * (s * p[Count] - p[Count - 1]) / (s * s - 1);
                s -= p[Count] / slope;
            }
            points[i] = s;
            const double weight = 2 / ((1 - s * s) * slope * slope);
            const Row p = polynomialsAt<Count>(s);
            for (std::size_t k = 0; k < Count; ++k) {
                values[k][i] = p[k];
                projection[i][k] = (k + 0.5) * weight * p[k];
            }
        }
    }
};

template <std::size_t Count>
const GaussLegendreTable<Count>& gaussLegendreTable()
{
    static const GaussLegendreTable<Count> constant;
    return constant;
}

/// A row vector times a matrix. A vector that is shorter than the matrix counts as padded with zeros.
template <std::size_t Given, std::size_t Count>
std::array<double, Count> rowTimesMatrix(const std::array<double, Given>& vector,
                                         const std::array<std::array<double, Count>, Count>& matrix)
{
    std::array<double, Count> result{};
    for (std::size_t row = 0; row < Given; ++row) {
        for (std::size_t column = 0; column < Count; ++column)
            result[column] += vector[row] * matrix[row][column];
    }
    return result;
}

} // namespace

double valueAt(const LegendreSeries& series, double s)
{
    const LegendreSeries p = polynomialsAt<seriesTerms>(s);
    double sum = 0;
    for (std::size_t k = seriesTerms; k-- > 0;)
        sum += series[k] * p[k];
    return sum;
}

LegendreSeries derivative(const LegendreSeries& series)
{
    // Coefficient k of the derivative is (2k + 1) (c_{k+1} + c_{k+3} + …).
    LegendreSeries result{};
    std::array<double, 2> laterTerms{}; // that sum so far, for even and for odd k
    for (std::size_t k = seriesTerms - 1; k-- > 0;) {
        laterTerms[k % 2] += series[k + 1];
        result[k] = (2.0 * k + 1) * laterTerms[k % 2];
    }
    return result;
}

const GaussValues& gaussNodes()
{
    return gaussLegendreTable<seriesTerms>().points;
}

LegendreSeries interpolate(const GaussValues& values)
{
    return rowTimesMatrix(values, gaussLegendreTable<seriesTerms>().projection);
}

LegendreSeries restricted(const LegendreSeries& series, double from, double to)
{
    if (from == -1 && to == 1)
        return series;
    // Evaluates the series at the Gauss nodes of [from, to], by Clenshaw's recurrence, and interpolates.
    GaussValues points = gaussNodes();
    for (double& point : points)
        point = (from + to) / 2 + (to - from) / 2 * point;
    GaussValues next{};
    GaussValues afterNext{};
    for (std::size_t k = seriesTerms; k-- > 0;) {
        const double a = (2.0 * k + 1) / (k + 1.0);
        const double b = (k + 1.0) / (k + 2.0);
        for (std::size_t i = 0; i < seriesTerms; ++i) {
            const double value = series[k] + a * points[i] * next[i] - b * afterNext[i];
            afterNext[i] = next[i];
            next[i] = value;
        }
    }
    return interpolate(next);
}

LegendreSeries product(const LegendreSeries& a, const LegendreSeries& b, double& dropped)
{
    // The factors are multiplied pointwise at twice as many nodes, which determine the whole product. Their
    // constant terms are multiplied in afterwards, or the rounding of those would count as dropped terms.
    const GaussLegendreTable<2 * seriesTerms>& fine = gaussLegendreTable<2 * seriesTerms>();
    const auto varyingPart = [&](LegendreSeries series) {
        series[0] = 0;
        return rowTimesMatrix(series, fine.values);
    };
    auto values = varyingPart(a);
    const auto factor = varyingPart(b);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] *= factor[i];
    const auto terms = rowTimesMatrix(values, fine.projection);
    LegendreSeries result{};
    for (std::size_t k = 0; k < seriesTerms; ++k) {
        result[k] = terms[k] + a[0] * b[k] + (k > 0 ? a[k] * b[0] : 0);
        dropped += std::abs(terms[k + seriesTerms]);
    }
    return result;
}

} // namespace dynpert
