#include "core/support/estimate.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// A two-sided 95% interval ends at this quantile.
constexpr double upperQuantile = 0.975;
/// A control of which less than this share is new differs from the others by rounding alone.
constexpr double leastNewShare = 1e-6;

double studentPoint(std::size_t controls)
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

/// Its squares would overflow for the variance of the longest times that a project may have.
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
    // Summed from the first value on, so that equal values have exactly that mean and no error.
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
    const double valueStep = value - m_value;
    const double controlStep = control - m_control;
    m_value += valueStep / m_count;
    m_control += controlStep / m_count;
    m_valueSquares += valueStep * (value - m_value);
    m_controlSquares += controlStep * (control - m_control);
    m_products += controlStep * (value - m_value);
}

Estimate ControlledMean::estimate() const
{
    // On fewer, the slope is mostly noise.
    constexpr double fewestForSlope = 100;
    const double slope =
        m_count >= fewestForSlope && m_controlSquares > 0 ? m_products / m_controlSquares : 0;
    const double unexplained = std::max(0.0, m_valueSquares - slope * m_products);
    return {m_value - slope * m_control, normalPoint() * std::sqrt(unexplained / (m_count - 2) / m_count)};
}

std::optional<double> meanResidualOfGamma(double spent, double mean, double cv)
{
    constexpr double leastSurvival = 1e-100;
    constexpr double mostShape = 1e6; // beyond it, Boost's series may not converge
    const double shape = 1 / (cv * cv);
    const double low = spent / mean * shape;
    if (shape > mostShape || low > mostShape)
        return std::nullopt;
    const double survival = boost::math::gamma_q(shape, low);
    if (survival < leastSurvival)
        return std::nullopt;
    return mean * boost::math::gamma_q(shape + 1, low) / survival - spent;
}

double normalPoint()
{
    static const double point = quantile(boost::math::normal(), upperQuantile);
    return point;
}

Estimate pooled(const PerGroup& values)
{
    return ControlVariates().mean(values);
}

ControlVariates::ControlVariates(const std::vector<PerGroup>& controls)
{
    // The modified Gram-Schmidt process, which carries the means along.
    for (const PerGroup& values : controls) {
        Control control{values, averageOf(values)};
        const double wholeLength = distanceFrom(values, 0);
        for (double& value : control.direction)
            value -= control.offset;
        for (const Control& earlier : m_controls) {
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
    // Measured from one of them, equal values stay exactly as they are.
    PerGroup departures = values;
    for (double& departure : departures)
        departure -= values.front();
    PerGroup result = values;
    for (const Control& control : m_controls) {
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
    for (const Control& control : m_controls)
        leverage += control.offset * control.offset;
    return {value,
            studentPoint(m_controls.size()) * distanceFrom(left, value) * std::sqrt(leverage / freedom)};
}

Estimate ControlVariates::mean(const PerGroup& values) const
{
    const auto [value, error] = symmetricMean(values);
    const PerGroup left = adjusted(values);
    const double distance = distanceFrom(left, value);
    const double point = studentPoint(m_controls.size());
    // Times in queues are skewed, which makes one arm of the interval longer (Johnson, 1978). Both get its
    // length.
    double cubes = 0;
    for (const double each : left)
        cubes += distance > 0 ? std::pow((each - value) / distance, 3) : 0;
    const double lengthening = std::abs(cubes) * (2 * point * point + 1) / 6;
    return {value, error * (1 + lengthening / point)};
}

Estimate ControlVariates::ratio(const PerGroup& sums, const PerGroup& counts) const
{
    const double usualCount = averageOf(counts);
    if (usualCount == 0)
        return {};
    const double plain = averageOf(sums) / usualCount;
    PerGroup linearised;
    for (std::size_t group = 0; group < groupCount; ++group)
        linearised[group] = plain + (sums[group] - plain * counts[group]) / usualCount;
    return mean(linearised);
}

double shareError(double share, double spread, double independent)
{
    const double pull = std::pow(normalPoint(), 2) / independent;
    const double shift = pull / 2 * std::abs(1 - 2 * share);
    return std::min(std::max(share, 1 - share), shift + std::hypot(spread, shift));
}

} // namespace dynpert
