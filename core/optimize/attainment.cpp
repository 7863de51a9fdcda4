#include "core/optimize/attainment.h"

#include "core/optimize/numerical_tolerances.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

Goals goalsInUse(const Project& project)
{
    Goals goals = project.goals;
    if (!project.baseline)
        goals[Objective::Change].reset();
    double totalWeight = 0;
    for (const std::optional<Goal>& goal : goals.values) {
        if (goal)
            totalWeight += goal->weight;
    }
    for (std::optional<Goal>& goal : goals.values) {
        if (goal && totalWeight > 0)
            goal->weight /= totalWeight;
    }
    return goals;
}

double hardLimitSlack(double target)
{
    return target == 0 ? exactFigureAccuracy : exactFigureAccuracy * std::abs(target);
}

Attainment attainment(const Goals& goals, const Figures& figures, const Figures& errors)
{
    Attainment result{.z = -unlimited};
    for (const Objective objective : allObjectives) {
        const std::optional<Goal>& goal = goals[objective];
        if (!goal)
            continue;
        const double miss = shortfall(objective, figures[objective], goal->target);
        result.met[objective] = miss <= hardLimitSlack(goal->target);
        if (goal->weight > 0)
            result.z = std::max(result.z, miss / goal->weight);
        else if (!result.met[objective])
            result.keepsHardLimits = false;
    }
    for (const Objective objective : allObjectives) {
        const std::optional<Goal>& goal = goals[objective];
        if (!goal)
            continue;
        const double allowedMiss = goal->weight > 0 ? goal->weight * result.z : 0;
        const double slack = allowedMiss - shortfall(objective, figures[objective], goal->target);
        const double solverError =
            continuousOptimumAccuracy * (std::abs(figures[objective]) + std::abs(allowedMiss));
        result.binding[objective] = slack <= errors[objective] + solverError;
        if (goal->weight > 0 && errors[objective] > 0)
            result.zError = std::max(result.zError, (errors[objective] - slack) / goal->weight);
    }
    return result;
}

} // namespace dynpert
