#include "ui/views/goals/slider_scale.h"

#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert::ui {

double SliderScale::valueAt(int position) const
{
    if (startsAtZero && position == 0)
        return 0;
    const auto exactAt = [this](double at) {
        return logarithmic ? low * std::pow(high / low, at / steps) : std::lerp(low, high, at / steps);
    };
    const double exact = exactAt(position);
    const double stride = exactAt(position + 1) - exact;
    return roundedAt(exact, magnitudeOf(0.9 * stride));
}

double SliderScale::shareOf(double value) const
{
    if (!logarithmic)
        return (value - low) / (high - low);
    return value > 0 ? std::log(value / low) / std::log(high / low) : -unlimited;
}

int SliderScale::positionOf(double value) const
{
    const double first = startsAtZero && value > 0 ? 1 : 0;
    return static_cast<int>(std::clamp<double>(std::round(steps * shareOf(value)), first, steps));
}

bool SliderScale::holds(double value) const
{
    return (startsAtZero && value == 0) || std::abs(shareOf(value) - 0.5) <= 0.5 + 0.5 / steps;
}

SliderScale SliderScale::including(double value) const
{
    if (holds(value) || (startsAtZero && value < 0))
        return *this;
    return {std::min(low, value), std::max(high, value), logarithmic && value > 0, startsAtZero};
}

SliderScale goalScale(Objective objective, const std::optional<Reach>& reach, double target)
{
    double least = reach ? std::min(reach->best[objective], reach->worst[objective]) : target;
    const double most = reach ? std::max(reach->best[objective], reach->worst[objective]) : target;
    if (objective == Objective::Change)
        least = 0;
    // Near overload, the mean and the variance are many times their best, and soon more than anyone aims for.
    const double widestRatio = objective == Objective::Cost ? unlimited : 20;
    if (objective != Objective::OnTime && least > 0 && most > 4 * least)
        return SliderScale{least / 1.25, std::min(most, widestRatio * least) * 1.25, true}.including(target);

    const bool varies = most - least > 1e-6 * std::abs(most);
    const double margin = varies ? 0.15 * (most - least) : most == 0 ? 1 : 0.5 * std::abs(most);
    SliderScale scale{least < 0 ? least - margin : std::max(0.0, least - margin), most + margin};
    if (objective == Objective::OnTime)
        scale = {std::clamp(scale.low, 0.0, 0.9), std::clamp(scale.high, 0.1, 1.0)};
    return scale.including(target);
}

SliderScale weightSliderScale(double typical, double weight)
{
    return SliderScale{typical / 100, typical * 100, true, true}.including(weight);
}

} // namespace dynpert::ui
