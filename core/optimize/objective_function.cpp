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

std::vector<Objective> ObjectiveFunction::tieOrder() const
{
    std::vector order{Objective::Mean, Objective::Cost, Objective::OnTime, Objective::Variance,
                      Objective::Change};
    std::stable_partition(order.begin(), order.end(), [&](Objective objective) { return uses(objective); });
    return order;
}

bool ObjectiveFunction::prefers(const Figures& one, const Figures& other) const
{
    const Score first = score(one);
    const Score second = score(other);
    // Where no project is on time, the mean still tells which is closer to a limit on that.
    if (first.violation > 0 && first.violation == second.violation)
        return one[Objective::Mean] < other[Objective::Mean];
    if (!first.ties(second))
        return first.beats(second);
    for (const Objective objective : tieOrder()) {
        if (const double miss = shortfall(objective, one[objective], other[objective]);
            std::abs(miss) > hardLimitSlack(other[objective]))
            return miss < 0;
    }
    return false;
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
