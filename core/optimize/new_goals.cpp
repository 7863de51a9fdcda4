#include "core/optimize/new_goals.h"

#include <charconv>
#include <cmath>

namespace dynpert {
namespace {

double toThreeDigits(double value)
{
    const std::string text = plainNumber(value, 3);
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

/// Without a reach, the size of a goal stands in for its objective's span.
Goals yardsticks(const Project& project, const std::optional<Reach>& reach)
{
    if (reach)
        return suggestGoals(*reach, false);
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
        const std::optional<Goal>& yardstick = suggested[objective];
        if (goal && yardstick && goal->weight > 0 && yardstick->weight > 0) {
            logSum += std::log(goal->weight) - std::log(yardstick->weight);
            ++count;
        }
    }
    return count == 0 ? 1 : std::exp(logSum / count);
}

Goal joiningGoal(const Project& project, Objective objective, const std::optional<Reach>& reach, double now)
{
    if (objective == Objective::Change)
        return changeGoal(project, reach);
    const Goals known = yardsticks(project, reach);
    const Goal goal = known[objective].value_or(Goal{toThreeDigits(now), now > 0 ? now : 1});
    return {goal.target, toThreeDigits(goal.weight * weightScale(project.goals, known))};
}

Goal changeGoal(const Project& pinned, const std::optional<Reach>& reach)
{
    double whole = 0;
    for (const Activity& activity : pinned.baseline->activities)
        whole += activity.changeCost * activity.terms.allocation.value_or(0);
    const double span = whole > 0 ? whole / 2 : 1;
    return {0, toThreeDigits(span * weightScale(pinned.goals, yardsticks(pinned, reach)))};
}

} // namespace dynpert
