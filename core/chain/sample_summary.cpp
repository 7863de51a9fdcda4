#include "core/chain/sample_summary.h"

#include "core/support/estimate.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dynpert {

SampleFigures summarise(const SampledTimes& sample, double deadline)
{
    const auto& [times, unit] = sample;
    const auto n = static_cast<double>(times.size());
    double mean = 0;
    double onTime = 0;
    for (const double time : times) {
        mean += time;
        onTime += time * unit <= deadline ? 1 : 0;
    }
    mean /= n;
    double second = 0;
    double fourth = 0;
    for (const double time : times) {
        const double square = (time - mean) * (time - mean);
        second += square;
        fourth += square * square;
    }
    const double z = normalCriticalValue();
    const double variance = second / (n - 1);
    const double share = onTime / n;
    SampleFigures result;
    result.figures[Objective::Mean] = mean * unit;
    result.figures[Objective::Variance] = variance * unit * unit;
    result.figures[Objective::OnTime] = share;
    result.errors[Objective::Mean] = z * std::sqrt(variance / n) * unit;
    result.errors[Objective::Variance] =
        z * std::sqrt(std::max(0.0, fourth / n - variance * variance) / n) * unit * unit;
    result.errors[Objective::OnTime] = wilsonHalfWidth(share, z * std::sqrt(share * (1 - share) / n), n);
    return result;
}

Distribution sampledDistribution(SampledTimes sample)
{
    std::vector<float>& times = sample.times;
    std::ranges::sort(times);
    // The knots are the quantiles at the normal scores −4.0, −3.9, … 4.0, and then the maximum. They follow
    // the tails closely, and in the middle are far enough apart to keep the density's noise low.
    constexpr int lastScoreInTenths = 40;
    std::vector<double> knots{times.front() * sample.unit};
    std::vector<double> shares{0};
    for (int tenths = -lastScoreInTenths; tenths <= lastScoreInTenths + 1; ++tenths) {
        const double share =
            tenths > lastScoreInTenths ? 1 : std::erfc(-tenths / 10.0 / std::numbers::sqrt2) / 2;
        const auto rank = static_cast<std::size_t>(share * static_cast<double>(times.size() - 1));
        if (const double time = times[rank] * sample.unit; time > knots.back()) {
            knots.push_back(time);
            shares.push_back(static_cast<double>(rank + 1) / static_cast<double>(times.size()));
        }
    }
    // The slope at a knot is the harmonic mean of the chords on its two sides, which keeps the spline
    // monotone.
    const auto chord = [&](std::size_t i) { return (shares[i] - shares[i - 1]) / (knots[i] - knots[i - 1]); };
    const auto slope = [&](std::size_t i) {
        return 2 / (1 / chord(std::max<std::size_t>(i, 1)) + 1 / chord(std::min(i + 1, knots.size() - 1)));
    };
    std::vector<Distribution::Piece> pieces;
    for (std::size_t i = 1; i < knots.size(); ++i) {
        // The Hermite cubic in the Legendre basis: `square` and `cubic` are the coefficients of P_2 and P_3.
        const double half = (knots[i] - knots[i - 1]) / 2;
        const double rise = (shares[i] - shares[i - 1]) / 2;
        const double square = (slope(i) - slope(i - 1)) * half / 6;
        const double cubic = ((slope(i) + slope(i - 1)) * half / 2 - rise) / 5;
        pieces.push_back({knots[i - 1], knots[i], {shares[i] - rise - square, rise - cubic, square, cubic}});
    }
    return {std::move(pieces), 0};
}

} // namespace dynpert
