#include "ui/views/goals/slider_scale.h"

#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert::ui {
namespace {

/// A goal's slider is logarithmic where its worst value is more than this many times its best.
constexpr double ratioForLogarithmicScale = 4;
/// Near overload, the mean and the variance are many times their best, and soon more than anyone aims for.
constexpr double widestRatioOfTimes = 20;
/// A slider goes beyond what the project can attain: by a factor on a logarithmic scale, and on a linear one
/// by a share of the spread or, where all values are the same, of their size.
constexpr double logarithmicSliderMargin = 1.25;
constexpr double sliderMarginOfSpread = 0.15;
constexpr double sliderMarginOfSize = 0.5;
/// Values that are closer than this share of their size differ by rounding only.
constexpr double leastSliderSpread = 1e-6;
/// The slider for the on-time share starts at 90% or below, and ends at 10% or above.
constexpr Range onTimeSliderBounds{0.1, 0.9};
/// The weight's slider goes this factor below and above the typical weight.
constexpr double weightSliderFactor = 100;

} // namespace

double SliderScale::valueAt(int position) const
{
    if (startsAtZero && position == 0)
        return 0;
    const auto exactAt = [this](double at) {
        return logarithmic ? low * std::pow(high / low, at / steps) : std::lerp(low, high, at / steps);
    };
    const double exact = exactAt(position);
    const double stride = exactAt(position + 1) - exact;
    // Rounding to less than a stride keeps the number nearer to its own position than to the next.
    constexpr double coarsestShareOfStride = 0.9;
    return roundedAt(exact, magnitudeOf(coarsestShareOfStride * stride));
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
    if (startsAtZero && value == 0)
        return true;
    constexpr double halfStep = 0.5 / steps;
    const double share = shareOf(value);
    return share >= -halfStep && share <= 1 + halfStep;
}

SliderScale SliderScale::including(double value) const
{
    if (holds(value) || (startsAtZero && value < 0))
        return *this;
    return {std::min(low, value), std::max(high, value), logarithmic && value > 0, startsAtZero};
}

SliderScale goalScale(Objective objective, const std::optional<ObjectiveRanges>& ranges, double target)
{
    double least = ranges ? std::min(ranges->best[objective], ranges->worst[objective]) : target;
    const double most = ranges ? std::max(ranges->best[objective], ranges->worst[objective]) : target;
    if (objective == Objective::Change)
        least = 0;
    if (objective != Objective::OnTime && least > 0 && most > ratioForLogarithmicScale * least) {
        const double highest =
            objective == Objective::Cost ? most : std::min(most, widestRatioOfTimes * least);
        const SliderScale scale{.low = least / logarithmicSliderMargin,
                                .high = highest * logarithmicSliderMargin,
                                .logarithmic = true};
        return scale.including(target);
    }

    double margin = sliderMarginOfSpread * (most - least);
    if (most - least <= leastSliderSpread * std::abs(most))
        margin = most == 0 ? 1 : sliderMarginOfSize * std::abs(most);
    SliderScale scale{least < 0 ? least - margin : std::max(0.0, least - margin), most + margin};
    if (objective == Objective::OnTime)
        scale = {std::clamp(scale.low, 0.0, onTimeSliderBounds.high),
                 std::clamp(scale.high, onTimeSliderBounds.low, 1.0)};
    return scale.including(target);
}

SliderScale weightSliderScale(double typical, double weight)
{
    const SliderScale scale{.low = typical / weightSliderFactor,
                            .high = typical * weightSliderFactor,
                            .logarithmic = true,
                            .startsAtZero = true};
    return scale.including(weight);
}

} // namespace dynpert::ui
