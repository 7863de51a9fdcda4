#pragma once

#include "core/optimize/objective_ranges.h"

namespace dynpert::ui {

/// Maps a slider's positions, 0 to `steps`, to round numbers.
struct SliderScale {
    static constexpr int steps = 200;

    double low = 0;
    double high = 1;
    bool logarithmic = false;
    bool startsAtZero = false; ///< the first position stands for 0, whatever `low` is

    /// Rounded, but never so far as to belong to another position.
    double valueAt(int position) const;
    /// How far along `value` lies; beyond 0 to 1 where the scale does not hold it.
    double shareOf(double value) const;
    int positionOf(double value) const;
    bool holds(double value) const;
    /// This scale, stretched where it does not hold `value`.
    SliderScale including(double value) const;
};

/// For a goal (b_j): a little more than what the project can reach, or the surroundings of `target` without a
/// `reach`.
SliderScale goalScale(Objective objective, const std::optional<ObjectiveRanges>& ranges, double target);

/// For a weight (c_j): 0, and then from a hundredth of `typical` to a hundred times it. Each objective has
/// its own typical weight, so 0.02 is as easy to set as 6000.
SliderScale weightSliderScale(double typical, double weight);

} // namespace dynpert::ui
