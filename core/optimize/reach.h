#pragma once

#include "core/optimize/forecasters.h"

namespace dynpert {

/// What a project can reach: the payoff table of a short search for each objective alone.
struct Reach {
    Figures best;  ///< each objective's value when it alone is pursued
    Figures worst; ///< its worst value when one of the others is
};

/// The project's goals play no part. Throws as optimize() does when no allocation is feasible.
Reach reach(const Model& model, const ForecastOptions& options = {}, const Control& control = {});

/// Each goal at its objective's best value, weighted by the span to its worst, so that all count alike.
Goals suggestGoals(const Reach& reach, bool withChange);

/// The goals of the cheapest plan that has the share `onTime` of projects on time.
Goals cheapestOnTime(const Reach& reach, double onTime);
/// The goals of the plan with the least mean time that costs at most `cost`.
Goals quickestForCost(const Reach& reach, double cost);

} // namespace dynpert
