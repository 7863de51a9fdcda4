#include "core/optimize/objective_function.h"

#include "core/optimize/numerical_tolerances.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// How far rounding may move z. Equivalent allocations, such as two that swap twin activities, add up the
/// chain's terms in another order, and must still tie.
double roundingOfZ(double figure, const Goal& goal)
{
    constexpr double figureRounding = 1e-11;
    return figureRounding * (std::abs(figure) + std::abs(goal.target)) / goal.weight + leastPositive;
}

} // namespace

bool Score::beats(const Score& other) const
{
    if (violation != other.violation)
        return violation < other.violation;
    return z < other.z - std::max(zRounding, other.zRounding);
}

double ObjectiveFunction::worstAllowed(Objective objective, double z) const
{
    // Multiplied by its sense, every objective is minimised.
    const double sense = senseOf(objective);
    double ceiling = unlimited;
    if (const std::optional<Goal>& goal = weightedGoals[objective])
        ceiling = sense * goal->target + goal->weight * z;
    if (const std::optional<double>& limit = hardLimits[objective])
        ceiling = std::min(ceiling, sense * *limit + hardLimitSlack(*limit));
    return sense * ceiling;
}

Score ObjectiveFunction::score(const Figures& figures, const Figures& errors) const
{
    Score score{.violation = 0, .z = -unlimited};
    for (const Objective objective : allObjectives) {
        if (const std::optional<double>& limit = hardLimits[objective]) {
            const double miss = shortfall(objective, figures[objective], *limit) + errors[objective];
            if (miss > hardLimitSlack(*limit))
                score.violation += miss / (*limit == 0 ? 1 : std::abs(*limit));
        }
        if (const std::optional<Goal>& goal = weightedGoals[objective]) {
            const double z = shortfall(objective, figures[objective], goal->target) / goal->weight;
            if (z > score.z) {
                score.z = z;
                score.zRounding = roundingOfZ(figures[objective], *goal);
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
    // Two allocations with no project on time miss an on-time limit equally. The mean tells which is closer.
    if (!first.keepsLimits() && first.violation == second.violation)
        return one[Objective::Mean] < other[Objective::Mean];
    if (!first.ties(second))
        return first.beats(second);
    for (const Objective objective : tieOrder()) {
        const double miss = shortfall(objective, one[objective], other[objective]);
        if (std::abs(miss) > hardLimitSlack(other[objective]))
            return miss < 0;
    }
    return false;
}

ObjectiveFunction objectiveFunctionOf(const Goals& goals)
{
    ObjectiveFunction function;
    for (const Objective objective : allObjectives) {
        const std::optional<Goal>& goal = goals[objective];
        if (goal && goal->weight > 0)
            function.weightedGoals[objective] = goal;
        else if (goal)
            function.hardLimits[objective] = goal->target;
    }
    return function;
}

ObjectiveFunction singleObjective(Objective objective)
{
    ObjectiveFunction function;
    function.weightedGoals[objective] = Goal{.target = 0, .weight = 1};
    return function;
}

} // namespace dynpert
