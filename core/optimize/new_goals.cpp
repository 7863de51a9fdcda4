#include "core/optimize/new_goals.h"

#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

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
    const Goal goal = known[objective].value_or(Goal{toDigits(now, 3), now > 0 ? now : 1});
    return {goal.target, toDigits(goal.weight * weightScale(project.goals, known), 3)};
}

Goal changeGoal(const Project& pinned, const std::optional<Reach>& reach)
{
    double whole = 0;
    for (const Activity& activity : pinned.baseline->activities)
        whole += activity.changeCost * activity.terms.allocation.value_or(0);
    for (const Team& team : pinned.baseline->teams)
        whole += pinned.mode == Mode::Servers ? team.changeCost * team.terms.allocation.value_or(0) : 0;
    const double span = whole > 0 ? whole / 2 : 1;
    return {0, toDigits(span * weightScale(pinned.goals, yardsticks(pinned, reach)), 3)};
}

} // namespace dynpert
