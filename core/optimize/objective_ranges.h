#pragma once

#include "core/optimize/forecasters.h"

namespace dynpert {

/// The range of each objective over the sensible allocations: the ideal point, and the nadir point as a
/// payoff table estimates it. The table has a row for each objective, with the figures of the allocation that
/// is best for it alone. Its searches are short, so even the ideal point is not proven.
struct ObjectiveRanges {
    Figures best;  ///< each objective's value when it alone is pursued
    Figures worst; ///< its worst value when another objective alone is pursued
};

/// The project's goals play no part. Throws as optimize() does when no allocation is feasible.
ObjectiveRanges objectiveRanges(const Model& model, const ForecastOptions& options = {},
                                const Control& control = {});

/// The significant digits of a suggested target or weight.
constexpr int suggestedGoalDigits = 3;

/// Each goal at its objective's best value, weighted by the span from there to the worst value, so that all
/// goals count alike.
Goals suggestGoals(const ObjectiveRanges& ranges, bool withChange);

/// The goals of the cheapest allocation that has the share `onTime` of projects on time.
Goals cheapestOnTime(const ObjectiveRanges& ranges, double onTime);
/// The goals of the allocation with the least mean time that costs at most `cost`.
Goals quickestForCost(const ObjectiveRanges& ranges, double cost);

} // namespace dynpert
