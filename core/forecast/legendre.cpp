#include "core/forecast/legendre.h"

#include <cmath>
#include <numbers>

namespace dynpert {
namespace {

/// P_0(s) to P_{Count-1}(s).
template <std::size_t Count>
std::array<double, Count> polynomialsAt(double s)
{
    std::array<double, Count> p{1, s};
#pragma GCC unroll 64
    for (std::size_t k = 2; k < Count; ++k)
        p[k] = (2 - 1.0 / k) * s * p[k - 1] - (1 - 1.0 / k) * p[k - 2];
    return p;
}

/// Gauss's rule of `Count` points, with the polynomials' values there.
template <std::size_t Count>
struct Table {
    using Row = std::array<double, Count>;
    Row points{};
    Row weights{};
    std::array<Row, Count> values{};     ///< [k][i] = P_k at point i
    std::array<Row, Count> projection{}; ///< [i][k] = what the value at point i adds to coefficient k

    Table()
    {
        for (std::size_t i = 0; i < Count; ++i) {
            double s = -std::cos(std::numbers::pi * (i + 0.75) / (Count + 0.5));
            double slope = 0;
            for (int newton = 0; newton < 8; ++newton) {
                const auto p = polynomialsAt<Count + 1>(s);
                slope = Count * (s * p[Count] - p[Count - 1]) / (s * s - 1);
                s -= p[Count] / slope;
            }
            points[i] = s;
            weights[i] = 2 / ((1 - s * s) * slope * slope);
            const Row p = polynomialsAt<Count>(s);
            for (std::size_t k = 0; k < Count; ++k) {
                values[k][i] = p[k];
                projection[i][k] = (k + 0.5) * weights[i] * p[k];
            }
        }
    }
};

template <std::size_t Count>
const Table<Count>& table()
{
    static const Table<Count> constant;
    return constant;
}

template <std::size_t Given, std::size_t Count>
std::array<double, Count> times(const std::array<double, Given>& vector,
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

double valueAt(const Series& series, double s)
{
    const Series p = polynomialsAt<seriesTerms>(s);
    double sum = 0;
    for (std::size_t k = seriesTerms; k-- > 0;)
        sum += series[k] * p[k];
    return sum;
}

Series derivative(const Series& series)
{
    Series result{};
    std::array<double, 2> laterTerms{}; // of even and of odd degree
    for (std::size_t k = seriesTerms - 1; k-- > 0;) {
        laterTerms[k % 2] += series[k + 1];
        result[k] = (2.0 * k + 1) * laterTerms[k % 2];
    }
    return result;
}

const GaussRule& gaussRule()
{
    static const GaussRule constant{table<seriesTerms>().points, table<seriesTerms>().weights};
    return constant;
}

Series interpolate(const Series& values)
{
    return times(values, table<seriesTerms>().projection);
}

Series restricted(const Series& series, double from, double to)
{
    if (from == -1 && to == 1)
        return series;
    // Clenshaw's recurrence at all points at once.
    Series points = gaussRule().points;
    for (double& point : points)
        point = (from + to) / 2 + (to - from) / 2 * point;
    Series next{};
    Series afterNext{};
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

Series product(const Series& a, const Series& b, double& dropped)
{
    // Twice the points hold the whole product. The constant terms are left out of it, or their rounding would
    // count as dropped terms.
    const Table<2 * seriesTerms>& fine = table<2 * seriesTerms>();
    const auto varyingPart = [&](Series series) {
        series[0] = 0;
        return times(series, fine.values);
    };
    auto values = varyingPart(a);
    const auto factor = varyingPart(b);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] *= factor[i];
    const auto terms = times(values, fine.projection);
    Series result{};
    for (std::size_t k = 0; k < seriesTerms; ++k) {
        result[k] = terms[k] + a[0] * b[k] + (k > 0 ? a[k] * b[0] : 0);
        dropped += std::abs(terms[k + seriesTerms]);
    }
    return result;
}

} // namespace dynpert
