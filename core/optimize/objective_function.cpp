#include "core/optimize/objective_function.h"

#include "core/optimize/attainment.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

bool Score::beats(const Score& other) const
{
    if (violation != other.violation)
        return violation < other.violation;
    return z < other.z - std::max(rounding, other.rounding);
}

double ObjectiveFunction::limit(Objective objective, double z) const
{
    const double sense = senseOf(objective);
    double least = unlimited;
    if (const std::optional<Goal>& goal = soft[objective])
        least = sense * goal->target + goal->weight * z;
    if (const std::optional<double>& bound = hard[objective])
        least = std::min(least, sense * *bound + hardLimitSlack(*bound));
    return sense * least;
}

Score ObjectiveFunction::score(const Figures& figures, const Figures& errors) const
{
    Score score{0, -unlimited};
    for (const Objective objective : allObjectives) {
        if (const std::optional<double>& bound = hard[objective]) {
            const double miss = shortfall(objective, figures[objective], *bound) + errors[objective];
            if (miss > hardLimitSlack(*bound))
                score.violation += miss / (*bound == 0 ? 1 : std::abs(*bound));
        }
        if (const std::optional<Goal>& goal = soft[objective]) {
            const double z = shortfall(objective, figures[objective], goal->target) / goal->weight;
            if (z > score.z) {
                score.z = z;
                score.rounding =
                    1e-11 * (std::abs(figures[objective]) + std::abs(goal->target)) / goal->weight + 1e-300;
            }
        }
    }
    return score;
}

ObjectiveFunction objectiveFunctionOf(const Goals& goals)
{
    ObjectiveFunction function;
    for (const Objective objective : allObjectives) {
        if (const std::optional<Goal>& goal = goals[objective]; goal && goal->weight > 0)
            function.soft[objective] = goal;
        else if (goal)
            function.hard[objective] = goal->target;
    }
    return function;
}

ObjectiveFunction singleObjective(Objective objective)
{
    ObjectiveFunction function;
    function.soft[objective] = Goal{0, 1};
    return function;
}

} // namespace dynpert
