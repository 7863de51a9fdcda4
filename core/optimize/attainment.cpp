#include "core/optimize/attainment.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

Goals goalsInUse(const Project& project)
{
    Goals goals = project.goals;
    if (!project.baseline)
        goals[Objective::Change].reset();
    double total = 0;
    for (const std::optional<Goal>& goal : goals.values)
        total += goal ? goal->weight : 0;
    for (std::optional<Goal>& goal : goals.values) {
        if (goal && total > 0)
            goal->weight /= total;
    }
    return goals;
}

double hardLimitSlack(double target)
{
    return target == 0 ? 1e-9 : 1e-9 * std::abs(target);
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
        else
            result.keepsHardLimits = result.keepsHardLimits && result.met[objective];
    }
    for (const Objective objective : allObjectives) {
        // A continuous optimum meets its active constraints only to the solver's tolerance.
        if (const std::optional<Goal>& goal = goals[objective]) {
            const double allowed = goal->weight > 0 ? goal->weight * result.z : 0;
            const double room = allowed - shortfall(objective, figures[objective], goal->target);
            result.binding[objective] =
                room <= errors[objective] + 1e-6 * (std::abs(figures[objective]) + std::abs(allowed));
            if (goal->weight > 0 && errors[objective] > 0)
                result.zError = std::max(result.zError, (errors[objective] - room) / goal->weight);
        }
    }
    return result;
}

} // namespace dynpert
