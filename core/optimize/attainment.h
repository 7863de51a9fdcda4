#pragma once

#include "core/model/project.h"

namespace dynpert {

// Goal attainment (Gembicki's method; equation (24) of the paper) turns several objectives into one number.
// Each goal has a target and a weight. Its shortfall is divided by its weight, and z is the largest of those
// ratios. The best allocation has the least z. A goal of weight 0 has no part in z: it is a hard limit.

/// The goals that are pursued, with their weights normalised to sum to 1. The goal for the change cost is
/// pursued only where there is a baseline.
Goals goalsInUse(const Project& project);

/// By how much `value` falls short of `target`; negative when it beats it. Only the on-time probability is
/// maximised.
constexpr double shortfall(Objective objective, double value, double target)
{
    return objective == Objective::OnTime ? target - value : value - target;
}

/// 1 for an objective that is minimised, −1 for the one that is maximised.
constexpr double senseOf(Objective objective)
{
    return objective == Objective::OnTime ? -1 : 1;
}

/// How well a set of figures attains the goals.
struct Attainment {
    double z = 0;                ///< negative when every goal is beaten
    double zError = 0;           ///< how far the errors of the figures may move z
    bool keepsHardLimits = true; ///< z speaks only of the goals with a weight
    PerObjective<bool> met;      ///< the figure is at its goal or better
    PerObjective<bool> binding;  ///< the goal sets z, or is a hard limit that is reached
};

/// `goals` are normalised, as goalsInUse() gives them. A goal counts as binding if it could be binding within
/// the `errors` of the figures.
Attainment attainment(const Goals& goals, const Figures& figures, const Figures& errors = {});

/// How far a figure may pass the hard limit `target` by numerical error alone.
double hardLimitSlack(double target);

} // namespace dynpert
