#pragma once

#include "core/model/project.h"

#include <cmath>

namespace dynpert {

inline bool isPositive(double value)
{
    return std::isfinite(value) && value > 0;
}

/// Finite, and 0 or more.
inline bool isAmount(double value)
{
    return std::isfinite(value) && value >= 0;
}

inline bool isServerCount(double value)
{
    return value >= 1 && value <= limits::servers && value == std::floor(value);
}

inline bool isChance(double value)
{
    return value >= 0 && value <= 1;
}

/// The largest coefficient of variation that may be entered.
constexpr double mostCv = 100;

inline bool isCv(double value)
{
    return value >= 0 && value <= mostCv;
}

} // namespace dynpert
