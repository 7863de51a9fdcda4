#include "core/support/rounding.h"

#include <charconv>
#include <cmath>
#include <string>

namespace dynpert {

int magnitudeOf(double value)
{
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

double roundedAt(double value, int exponent, Rounding way)
{
    // With this many units, a double has next to no digits below the unit, and nothing is left to round.
    constexpr double mostUnits = 1e15;
    // Covers the rounding of `value`, of the power and of their quotient.
    constexpr double quotientError = 1e-14;
    const double units = value / std::pow(10, exponent);
    if (!(std::abs(units) < mostUnits))
        return value;
    double whole = std::round(units);
    if (way != Rounding::Nearest && std::abs(units - whole) > quotientError * std::abs(units))
        whole = way == Rounding::Up ? std::ceil(units) : std::floor(units);
    const std::string text = std::to_string(std::llround(whole)) + 'e' + std::to_string(exponent);
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

double toDigits(double value, int digits, Rounding way)
{
    return std::isnormal(value) ? roundedAt(value, magnitudeOf(value) - digits + 1, way) : value;
}

} // namespace dynpert
