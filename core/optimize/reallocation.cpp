#include "core/optimize/reallocation.h"

#include "core/model/baseline.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace dynpert {
namespace {

Project withChangeGoal(Project project, std::optional<Goal> goal)
{
    project.goals[Objective::Change] = goal;
    return project;
}

/// Pursues the least change alone, within the hard limits on the other objectives.
Project forLeastChange(Project project)
{
    for (std::optional<Goal>& goal : project.goals.values) {
        if (goal && goal->weight > 0)
            goal.reset();
    }
    return withChangeGoal(std::move(project), Goal{0, 1});
}

/// Those that attain the goals better, beyond the error, than every plan with less change.
std::vector<ChangeStep> worthwhileSteps(std::vector<ChangeStep> steps)
{
    const auto exceeds = [](double a, double b) { return a > b + 1e-7 * (std::abs(a) + std::abs(b)); };
    const auto change = [](const ChangeStep& step) { return step.figures[Objective::Change]; };
    std::ranges::stable_sort(steps, {}, change);
    std::vector<ChangeStep> kept;
    for (ChangeStep& step : steps) {
        if (!kept.empty() && !exceeds(kept.back().z.value, step.z.value + step.z.error))
            continue;
        if (!kept.empty() && !exceeds(change(step), change(kept.back())))
            kept.pop_back();
        if (!kept.empty())
            step.gain = (kept.back().z.value - step.z.value) / (change(step) - change(kept.back()));
        kept.push_back(std::move(step));
    }
    return kept;
}

} // namespace

Forecast baselinePlan(const Project& project, const ForecastOptions& options, const Control& control)
{
    const Model pinned(pinnedProject(project));
    return evaluate(pinned, pinned.currentAllocation(), options, control);
}

Proposal freshPlan(const Project& project, const OptimizeOptions& options, const Control& control)
{
    return optimize(Model(withChangeGoal(project, {})), options, control);
}

bool overloadsStation(const Problems& refusal)
{
    return std::ranges::any_of(refusal, [](const Problem& problem) {
        return problem.severity == Severity::NoAnswer && !problem.activity.empty();
    });
}

Goals goalsBesidesChange(const Project& project)
{
    return goalsInUse({.goals = project.goals});
}

std::optional<Estimate> attainmentBesidesChange(const Project& project, const Forecast& forecast)
{
    const Attainment attained = attainment(goalsBesidesChange(project), forecast.figures, forecast.errors);
    return std::isfinite(attained.z) ? std::optional(Estimate{attained.z, attained.zError}) : std::nullopt;
}

Transfer transferTo(const Model& model, const Allocation& allocation)
{
    using Kind = Transfer::Move::Kind;
    const Project& project = model.project();
    const Disruption disruption = disruptionOf(project);
    const std::unordered_set<std::string> inserted(disruption.inserted.begin(), disruption.inserted.end());
    const std::unordered_set<std::string> deleted(disruption.deleted.begin(), disruption.deleted.end());

    Transfer transfer;
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = project.activities[a];
        transfer.moves.push_back(
            {activity.id, activity.label(), inserted.contains(activity.id) ? Kind::Inserted : Kind::Kept,
             model.baselineAllocation()[a], allocation[a], model.changeCost(a, allocation[a])});
    }
    for (const Activity& activity : project.baseline->activities) {
        if (deleted.contains(activity.id))
            transfer.moves.push_back(
                {activity.id, activity.label(), Kind::Deleted, amountHeld(project, activity).value_or(0)});
    }
    for (const Transfer::Move& move : transfer.moves) {
        (move.after < move.before ? transfer.freed : transfer.added) += std::abs(move.after - move.before);
        transfer.cost += move.cost;
    }
    return transfer;
}

std::vector<ChangeStep> changeSteps(const Project& project, int searches, const OptimizeOptions& options,
                                    const Control& control,
                                    const std::function<void(std::vector<ChangeStep>)>& onMore)
{
    std::vector<ChangeStep> steps;
    const auto search = [&](Project variant) {
        const Proposal best = optimize(Model(std::move(variant)), options, control.silent());
        const Figures& figures = best.forecast.figures;
        steps.push_back({best.forecast.allocation, figures, best.forecast.errors,
                         attainmentBesidesChange(project, best.forecast).value_or(Estimate()), best.status,
                         best.forecast.method});
        return figures[Objective::Change];
    };
    const double most = search(withChangeGoal(project, {}));
    const double least = search(forLeastChange(project));

    // Downwards, since a plan that stays well within its limit settles all limits down to its own change.
    double reached = most;
    for (int k = 1; k <= searches && reached > least + hardLimitSlack(least); ++k) {
        const double onGrid = std::lerp(most, least, static_cast<double>(k) / searches);
        const double limit = std::max(least, std::min(onGrid, reached - 1e-6 * most));
        if (onMore)
            onMore(worthwhileSteps(steps));
        control.report((most - limit) / (most - least));
        try {
            reached = search(withChangeGoal(project, Goal{limit, 0}));
        } catch (const Refusal&) {
            // Close to the least change, a search that is local or short of time may find nothing feasible.
            break;
        }
    }
    return worthwhileSteps(std::move(steps));
}

} // namespace dynpert
