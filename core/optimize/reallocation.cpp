#include "core/optimize/reallocation.h"

#include "core/model/baseline.h"
#include "core/optimize/numerical_tolerances.h"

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
    return withChangeGoal(std::move(project), Goal{.target = 0, .weight = 1});
}

/// The resource that one holder has to give, or needs.
struct Imbalance {
    double amount = 0;
    std::string label;
};

/// Takes `amount` off an imbalance, which is removed when nothing is left of it.
void reduceImbalance(std::vector<Imbalance>& imbalances, std::vector<Imbalance>::iterator imbalance,
                     double amount)
{
    imbalance->amount -= amount;
    if (imbalance->amount <= continuousOptimumAccuracy)
        imbalances.erase(imbalance);
}

/// Greedily matches the largest surplus with the largest need.
std::vector<Transfer::Flow> flowsOf(const std::vector<Transfer::Move>& moves)
{
    std::vector<Imbalance> surpluses;
    std::vector<Imbalance> needs;
    for (const Transfer::Move& move : moves) {
        const double change = move.after - move.before;
        if (change < -continuousOptimumAccuracy)
            surpluses.push_back({-change, move.label});
        else if (change > continuousOptimumAccuracy)
            needs.push_back({change, move.label});
    }
    std::vector<Transfer::Flow> flows;
    while (true) {
        // When one side has run out, the world outside takes its place.
        const Imbalance outside{.amount = unlimited};
        if (surpluses.empty())
            surpluses.push_back(outside);
        if (needs.empty())
            needs.push_back(outside);
        const auto surplus = std::ranges::max_element(surpluses, {}, &Imbalance::amount);
        const auto need = std::ranges::max_element(needs, {}, &Imbalance::amount);
        const double amount = std::min(surplus->amount, need->amount);
        if (amount == unlimited)
            return flows;
        flows.push_back({surplus->label, need->label, amount});
        reduceImbalance(surpluses, surplus, amount);
        reduceImbalance(needs, need, amount);
    }
}

/// The servers that the work of the team `holder` keeps busy. It is 0 where the team's terms cannot be read.
double busyServersOf(const Project& project, const Staffing& staffing, std::size_t holder,
                     const Allocation& allocation)
{
    if (!staffing.response(holder))
        return 0;
    return staffing.station(TeamIndex{holder - project.activities.size()}, allocation).ownDemand().busy;
}

/// The steps that attain the goals better, beyond the error, than every step with less change.
std::vector<ChangeStep> undominatedSteps(std::vector<ChangeStep> steps)
{
    // Two searches that reach the same continuous optimum agree only to about this share.
    constexpr double repeatability = 1e-7;
    const auto exceeds = [](double a, double b) {
        return a > b + repeatability * (std::abs(a) + std::abs(b));
    };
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

Forecast evaluateBaseline(const Project& project, const ForecastOptions& options, const Control& control)
{
    const Model pinned(pinnedProject(project));
    return evaluate(pinned, pinned.currentAllocation(), options, control);
}

Proposal optimizeAfresh(const Project& project, const OptimizeOptions& options, const Control& control)
{
    return optimize(Model(withChangeGoal(project, {})), options, control);
}

bool isOverloadRefusal(const Problems& refusal)
{
    return std::ranges::any_of(refusal, [](const Problem& problem) {
        return problem.severity == Severity::NoAnswer &&
               (!problem.activity.empty() || problem.field == Field::Cap || problem.field == Field::Rule);
    });
}

Goals goalsBesidesChange(const Project& project)
{
    // A project without a baseline has no use for its change goal.
    return goalsInUse({.goals = project.goals});
}

std::optional<Estimate> attainmentBesidesChange(const Project& project, const Forecast& forecast)
{
    const Attainment attained = attainment(goalsBesidesChange(project), forecast.figures, forecast.errors);
    if (!std::isfinite(attained.z))
        return std::nullopt;
    return Estimate{attained.z, attained.zError};
}

Transfer transferTo(const Model& model, const Allocation& allocation)
{
    using enum Transfer::Move::Kind;
    const Project& project = model.project();
    const Project pinned = pinnedProject(project);
    const auto amounts = pinnedAmounts(project);
    const Staffing pinnedStaffing = Staffing::ignoringCosts(pinned);
    Transfer transfer;
    std::unordered_set<std::string_view> presentIds;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const std::string& id = holderId(project, holder);
        presentIds.insert(id);
        const double had = model.baselineAllocation()[holder];
        if (!model.reportsAllocation(holder) && had == 0)
            continue;
        Transfer::Move move{.id = id,
                            .label = holderLabel(project, holder),
                            .kind = amounts.contains(id) ? Kept : Inserted,
                            .before = had,
                            .after = allocation[holder],
                            .cost = model.changeCost(holder, allocation[holder])};
        const bool isTeam = holder >= model.size();
        if (isTeam) {
            const std::optional<std::size_t> pinnedHolder = findHolder(pinned, id);
            const bool wasTeam = pinnedHolder && *pinnedHolder >= pinned.activities.size();
            const double busyBefore =
                wasTeam ? busyServersOf(pinned, pinnedStaffing, *pinnedHolder, pinnedStaffing.current()) : 0;
            move.busy = {busyBefore, busyServersOf(project, model.staffing(), holder, allocation)};
        }
        transfer.moves.push_back(std::move(move));
    }
    for (std::size_t holder = 0; holder < holderCount(pinned); ++holder) {
        const std::string& id = holderId(pinned, holder);
        const double had = amounts.at(id).value_or(0);
        if (!presentIds.contains(id) && (had > 0 || pinned.teams.empty()))
            transfer.moves.push_back({id, holderLabel(pinned, holder), Deleted, had});
    }
    transfer.flows = flowsOf(transfer.moves);
    for (const Transfer::Move& move : transfer.moves) {
        if (move.after < move.before)
            transfer.freed += move.before - move.after;
        else
            transfer.added += move.after - move.before;
        transfer.cost += move.cost;
    }
    return transfer;
}

std::vector<ChangeStep> changeSteps(const Project& project, int searches, const OptimizeOptions& options,
                                    const Control& control,
                                    const std::function<void(std::vector<ChangeStep>)>& onMore)
{
    std::vector<ChangeStep> steps;
    // Returns the change cost of the step that it adds.
    const auto addStep = [&](Project variant) {
        const Proposal best = optimize(Model(std::move(variant)), options, control.silent());
        const Figures& figures = best.forecast.figures;
        steps.push_back({best.forecast.allocation, figures, best.forecast.errors,
                         attainmentBesidesChange(project, best.forecast).value_or(Estimate()), best.status,
                         best.forecast.method});
        return figures[Objective::Change];
    };
    const double most = addStep(withChangeGoal(project, {}));
    const double least = addStep(forLeastChange(project));

    // The limits descend, since an answer that stays well within its limit is also the answer for all limits
    // down to its own change cost.
    double reached = most;
    for (int k = 1; k <= searches && reached > least + hardLimitSlack(least); ++k) {
        const double onGrid = std::lerp(most, least, static_cast<double>(k) / searches);
        const double justBelowReached = reached - continuousOptimumAccuracy * most;
        const double limit = std::max(least, std::min(onGrid, justBelowReached));
        if (onMore)
            onMore(undominatedSteps(steps));
        control.report((most - limit) / (most - least));
        try {
            reached = addStep(withChangeGoal(project, Goal{.target = limit, .weight = 0}));
        } catch (const Refusal&) {
            // Close to the least change, a search that is local or short of time may find nothing feasible.
            break;
        }
    }
    return undominatedSteps(std::move(steps));
}

} // namespace dynpert
