#include "core/optimize/new_goals.h"

#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

/// Goals whose weights are the spans of their objectives. Without `ranges`, the size of each target stands in
/// for the span.
Goals goalsWeightedBySpan(const Project& project, const std::optional<ObjectiveRanges>& ranges)
{
    if (ranges)
        return suggestGoals(*ranges, false);
    Goals goals = project.goals;
    for (std::optional<Goal>& goal : goals.values) {
        if (goal)
            goal->weight = std::abs(goal->target);
    }
    return goals;
}

} // namespace

double weightScale(const Goals& goals, const Goals& suggested)
{
    double logSum = 0;
    int count = 0;
    for (const Objective objective : allObjectives) {
        const std::optional<Goal>& goal = goals[objective];
        const std::optional<Goal>& suggestion = suggested[objective];
        if (goal && suggestion && goal->weight > 0 && suggestion->weight > 0) {
            logSum += std::log(goal->weight) - std::log(suggestion->weight);
            ++count;
        }
    }
    return count == 0 ? 1 : std::exp(logSum / count);
}

Goal initialGoal(const Project& project, Objective objective, const std::optional<ObjectiveRanges>& ranges,
                 double currentValue)
{
    if (objective == Objective::Change)
        return initialChangeGoal(project, ranges);
    const Goals bySpan = goalsWeightedBySpan(project, ranges);
    const Goal fromCurrentValue{.target = toDigits(currentValue, suggestedGoalDigits),
                                .weight = currentValue > 0 ? currentValue : 1};
    const Goal goal = bySpan[objective].value_or(fromCurrentValue);
    return {goal.target, toDigits(goal.weight * weightScale(project.goals, bySpan), suggestedGoalDigits)};
}

Goal initialChangeGoal(const Project& project, const std::optional<ObjectiveRanges>& ranges)
{
    double costOfMovingAll = 0;
    for (const Activity& activity : project.baseline->activities)
        costOfMovingAll += activity.changeCost * activity.terms.allocation.value_or(0);
    // In speed mode a team has no x.
    if (project.mode == Mode::Servers) {
        for (const Team& team : project.baseline->teams)
            costOfMovingAll += team.changeCost * team.terms.allocation.value_or(0);
    }
    const double span = costOfMovingAll > 0 ? costOfMovingAll / 2 : 1;
    return {0, toDigits(span * weightScale(project.goals, goalsWeightedBySpan(project, ranges)),
                        suggestedGoalDigits)};
}

} // namespace dynpert
