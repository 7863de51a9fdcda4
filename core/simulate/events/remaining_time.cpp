#include "core/simulate/events/remaining_time.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

double RemainingTimes::uniform()
{
    const std::size_t place = m_taken % Draws::blockSize;
    if (place == 0)
        m_draws.uniforms(0, Draws::Decision::Remaining, m_taken, m_uniforms);
    ++m_taken;
    return m_uniforms[place];
}

double RemainingTimes::after(double spent, double mean, double cv)
{
    if (cv < Draws::leastCv || mean <= 0)
        return std::max(0.0, mean - spent);
    if (cv == 1)
        return -mean * std::log(uniform());
    // So far out, the tail is exponential in all its digits.
    constexpr double farthest = 1e30;
    const double shape = 1 / (cv * cv);
    const double scale = mean / shape;
    const double low = std::min(spent / scale, farthest);
    return scale * (shape > 1 ? excessOfPeaked(shape, low) : excessOfFalling(shape, low));
}

double RemainingTimes::ofGapInProgress(double mean, double cv)
{
    // Weighted by its length, a gamma time is one of the next higher shape.
    const double gap = cv < Draws::leastCv ? mean : mean * cv * cv * excessOfPeaked(1 / (cv * cv) + 1, 0);
    return uniform() * gap;
}

/// For a shape above 1. The envelope is flat up to one standard deviation past the mode. From there on it is
/// the tangent of the density's logarithm, which is concave.
double RemainingTimes::excessOfPeaked(double shape, double low)
{
    constexpr double deviationsBelowMode = 9; // less than 10⁻¹⁸ of the law lies further down
    const double mode = shape - 1;
    const double deviation = std::sqrt(shape);
    const double start = std::max(low, mode - deviationsBelowMode * deviation);
    const double peak = std::max(low, mode);
    const double knee = std::max(low, mode + deviation);
    // The logarithm of the density at `x` + `step`, less that at `x`.
    const auto logRatio = [mode](double x, double step) { return mode * std::log1p(step / x) - step; };
    const double decay = 1 - mode / knee;
    const double flatArea = knee - start;
    const double tailArea = std::exp(logRatio(peak, knee - peak)) / decay;
    while (true) {
        if (const double place = uniform() * (flatArea + tailArea); place < flatArea) {
            if (std::log(uniform()) <= logRatio(peak, start + place - peak))
                return start + place - low;
        } else if (const double step = -std::log(uniform()) / decay;
                   std::log(uniform()) <= logRatio(knee, step) + decay * step) {
            return knee - low + step;
        }
    }
}

/// For a shape below 1, as Ahrens and Dieter (1974) draw the whole law. The envelope is the density's power
/// up to 1, and its exponential from there on.
double RemainingTimes::excessOfFalling(double shape, double low)
{
    const double knee = std::max(low, 1.0);
    const double lowPower = std::pow(std::min(low, 1.0), shape);
    const double headArea = (1 - lowPower) / shape;
    const double tailArea = std::exp(-1);
    while (true) {
        if (const double place = uniform() * (headArea + tailArea); place < headArea) {
            if (const double x = std::pow(lowPower + shape * place, 1 / shape); uniform() <= std::exp(-x))
                return std::max(0.0, x - low);
        } else if (const double step = -std::log(uniform());
                   uniform() <= std::pow(1 + step / knee, shape - 1)) {
            return knee - low + step;
        }
    }
}

} // namespace dynpert
