#pragma once

#include "core/model/project.h"

namespace dynpert {

/// The goals that are pursued, with their weights normalised to sum to 1. Change needs a baseline.
Goals goalsInUse(const Project& project);

/// By how much `value` falls short of `target`; negative when it beats it. Only on-time is maximised.
constexpr double shortfall(Objective objective, double value, double target)
{
    return objective == Objective::OnTime ? target - value : value - target;
}

/// How well a set of figures attains the goals, by (24).
struct Attainment {
    double z = 0;                ///< the largest shortfall over weight; negative when every goal is beaten
    double zError = 0;           ///< how far the errors of the figures may move z
    bool keepsHardLimits = true; ///< z speaks only of the goals with a weight
    PerObjective<bool> met;      ///< the figure is at its goal or better
    PerObjective<bool> binding;  ///< the goal sets z, or is a hard limit that is reached
};

/// `goals` are normalised, as goalsInUse() gives them. A goal binds if it may do so within `errors`.
Attainment attainment(const Goals& goals, const Figures& figures, const Figures& errors = {});

/// How far a figure may pass a hard limit by rounding alone.
double hardLimitSlack(double target);

} // namespace dynpert
