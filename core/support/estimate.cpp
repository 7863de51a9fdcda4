#include "core/support/estimate.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace dynpert {
namespace {

/// A two-sided 95% interval ends at this quantile.
constexpr double upperQuantile = 0.975;
/// A control is left out when the part of it that the earlier controls do not explain is less than this share
/// of its length: so little is only rounding.
constexpr double leastNewShare = 1e-6;

/// The critical value of Student's t for a mean of the groups. Each control costs a degree of freedom.
double studentCriticalValue(std::size_t controls)
{
    static const auto points = [] {
        std::array<double, ControlVariates::mostControls + 1> each{};
        for (std::size_t used = 0; used < each.size(); ++used)
            each[used] =
                quantile(boost::math::students_t(static_cast<double>(groupCount - 1 - used)), upperQuantile);
        return each;
    }();
    return points.at(controls);
}

double averageOf(const PerGroup& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / groupCount;
}

double dotProduct(const PerGroup& a, const PerGroup& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// The Euclidean length of the deviations of `values` from `centre`. They are scaled before they are squared,
/// since the variance of the longest times that a project may have would otherwise overflow.
double distanceFrom(const PerGroup& values, double centre)
{
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value - centre));
    if (largest == 0)
        return 0;
    double squares = 0;
    for (const double value : values)
        squares += std::pow((value - centre) / largest, 2);
    return largest * std::sqrt(squares);
}

} // namespace

Estimate sampleMean(const std::vector<double>& values)
{
    const auto count = static_cast<double>(values.size());
    if (values.size() == 1)
        return {values.front(), std::numeric_limits<double>::infinity()};
    // The differences from the first value are summed, so that equal values have an error of exactly 0.
    double excess = 0;
    for (const double value : values)
        excess += value - values.front();
    const double mean = values.front() + excess / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    const double point = quantile(boost::math::students_t(count - 1), upperQuantile);
    return {mean, point * std::sqrt(squares / (count - 1) / count)};
}

void ControlledMean::add(double value, double control)
{
    // Welford's updates, which lose no digits to a large mean.
    ++m_count;
    const double valueStep = value - m_valueMean;
    const double controlStep = control - m_controlMean;
    m_valueMean += valueStep / m_count;
    m_controlMean += controlStep / m_count;
    m_valueSquares += valueStep * (value - m_valueMean);
    m_controlSquares += controlStep * (control - m_controlMean);
    m_products += controlStep * (value - m_valueMean);
}

Estimate ControlledMean::estimate() const
{
    // With fewer values the fitted slope is mostly noise, and the plain mean is better.
    constexpr double fewestForSlope = 100;
    const double slope =
        m_count >= fewestForSlope && m_controlSquares > 0 ? m_products / m_controlSquares : 0;
    const double unexplained = std::max(0.0, m_valueSquares - slope * m_products);
    return {m_valueMean - slope * m_controlMean,
            normalCriticalValue() * std::sqrt(unexplained / (m_count - 2) / m_count)};
}

std::optional<double> meanResidualOfGamma(double spent, double mean, double cv)
{
    // Further out in the tail, the quotient of the two tail probabilities below cannot be trusted.
    constexpr double leastSurvival = 1e-100;
    constexpr double mostShape = 1e6; // beyond it, Boost's series may not converge
    const double shape = 1 / (cv * cv);
    const double scaledSpent = spent / mean * shape;
    if (shape > mostShape || scaledSpent > mostShape)
        return std::nullopt;
    const double survival = boost::math::gamma_q(shape, scaledSpent);
    if (survival < leastSurvival)
        return std::nullopt;
    return mean * boost::math::gamma_q(shape + 1, scaledSpent) / survival - spent;
}

double normalCriticalValue()
{
    static const double point = quantile(boost::math::normal(), upperQuantile);
    return point;
}

Estimate meanOfGroups(const PerGroup& values)
{
    return ControlVariates().mean(values);
}

ControlVariates::ControlVariates(const std::vector<PerGroup>& controls)
{
    // The modified Gram-Schmidt process. Each control's offset goes through the same operations.
    for (const PerGroup& values : controls) {
        OrthonormalControl control{values, averageOf(values)};
        const double wholeLength = distanceFrom(values, 0);
        for (double& value : control.direction)
            value -= control.offset;
        for (const OrthonormalControl& earlier : m_controls) {
            const double overlap = dotProduct(control.direction, earlier.direction);
            for (std::size_t group = 0; group < groupCount; ++group)
                control.direction[group] -= overlap * earlier.direction[group];
            control.offset -= overlap * earlier.offset;
        }
        const double length = distanceFrom(control.direction, 0);
        if (!(length > leastNewShare * wholeLength))
            continue;
        for (double& value : control.direction)
            value /= length;
        control.offset /= length;
        m_controls.push_back(control);
    }
}

PerGroup ControlVariates::adjusted(const PerGroup& values) const
{
    // The slopes are fitted to the differences from the first value, so that equal values stay exactly equal.
    PerGroup departures = values;
    for (double& departure : departures)
        departure -= values.front();
    PerGroup result = values;
    for (const OrthonormalControl& control : m_controls) {
        const double slope = dotProduct(departures, control.direction);
        for (std::size_t group = 0; group < groupCount; ++group)
            result[group] -= slope * (control.direction[group] + control.offset);
    }
    return result;
}

Estimate ControlVariates::symmetricMean(const PerGroup& values) const
{
    const PerGroup left = adjusted(values);
    const bool areEqual = distanceFrom(left, left.front()) == 0;
    const double value = areEqual ? left.front() : averageOf(left);
    const auto freedom = static_cast<double>(groupCount - 1 - m_controls.size());
    // The further the controls lie from 0, the more an error in the slopes counts.
    double leverage = 1.0 / groupCount;
    for (const OrthonormalControl& control : m_controls)
        leverage += control.offset * control.offset;
    return {value, studentCriticalValue(m_controls.size()) * distanceFrom(left, value) *
                       std::sqrt(leverage / freedom)};
}

Estimate ControlVariates::mean(const PerGroup& values) const
{
    const auto [value, error] = symmetricMean(values);
    const PerGroup left = adjusted(values);
    const double distance = distanceFrom(left, value);
    const double point = studentCriticalValue(m_controls.size());
    // Times in queues are skewed, which makes one arm of the interval longer (Johnson's modified t, 1978).
    // Both arms get the longer length.
    double skewnessOfMean = 0;
    for (const double each : left)
        skewnessOfMean += distance > 0 ? std::pow((each - value) / distance, 3) : 0;
    const double lengthening = std::abs(skewnessOfMean) * (2 * point * point + 1) / 6;
    return {value, error * (1 + lengthening / point)};
}

Estimate ControlVariates::ratio(const PerGroup& sums, const PerGroup& counts) const
{
    const double meanCount = averageOf(counts);
    if (meanCount == 0)
        return {};
    const double plain = averageOf(sums) / meanCount;
    PerGroup linearised;
    for (std::size_t group = 0; group < groupCount; ++group)
        linearised[group] = plain + (sums[group] - plain * counts[group]) / meanCount;
    return mean(linearised);
}

double wilsonHalfWidth(double share, double symmetricError, double effectiveSize)
{
    // Wilson's interval is centred this far from `share`, towards 1/2.
    const double shift = std::pow(normalCriticalValue(), 2) / effectiveSize / 2 * std::abs(1 - 2 * share);
    const double toFartherEnd = std::max(share, 1 - share);
    return std::min(toFartherEnd, shift + std::hypot(symmetricError, shift));
}

} // namespace dynpert
