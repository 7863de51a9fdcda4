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
    // This far out the tail is exponential to a double's precision, so going further changes nothing.
    constexpr double farthest = 1e30;
    const double shape = 1 / (cv * cv);
    const double scale = mean / shape;
    const double low = std::min(spent / scale, farthest);
    return scale * (shape > 1 ? excessOfPeaked(shape, low) : excessOfFalling(shape, low));
}

double RemainingTimes::ofGapInProgress(double mean, double cv)
{
    // The gap that holds the moment is length-biased, which raises a gamma law's shape by 1. The moment lies
    // uniformly within it.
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
        const double place = uniform() * (flatArea + tailArea);
        if (place < flatArea) {
            if (std::log(uniform()) <= logRatio(peak, start + place - peak))
                return start + place - low;
        } else {
            const double step = -std::log(uniform()) / decay;
            if (std::log(uniform()) <= logRatio(knee, step) + decay * step)
                return knee - low + step;
        }
    }
}

/// For a shape below 1. It is algorithm GS of Ahrens and Dieter (1974), with its envelope cut off below
/// `low`. Up to 1 the envelope is the density's factor x^(shape − 1), and from there on its factor e^−x.
double RemainingTimes::excessOfFalling(double shape, double low)
{
    const double knee = std::max(low, 1.0);
    const double lowPower = std::pow(std::min(low, 1.0), shape);
    const double headArea = (1 - lowPower) / shape;
    const double tailArea = std::exp(-1);
    while (true) {
        const double place = uniform() * (headArea + tailArea);
        if (place < headArea) {
            const double x = std::pow(lowPower + shape * place, 1 / shape);
            if (uniform() <= std::exp(-x))
                return std::max(0.0, x - low);
        } else {
            const double step = -std::log(uniform());
            if (uniform() <= std::pow(1 + step / knee, shape - 1))
                return knee - low + step;
        }
    }
}

} // namespace dynpert
