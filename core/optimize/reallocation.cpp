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

std::vector<Transfer::Flow> flowsOf(const std::vector<Transfer::Move>& moves)
{
    // A continuous search leaves dust where it means no change.
    constexpr double dust = 1e-6;
    using Share = std::pair<double, std::string>;
    std::vector<Share> gifts;
    std::vector<Share> needs;
    for (const Transfer::Move& move : moves) {
        if (const double change = move.after - move.before; std::abs(change) > dust)
            (change < 0 ? gifts : needs).emplace_back(std::abs(change), move.label);
    }
    // What is left over on one side meets the world outside.
    const auto largest = [](std::vector<Share>& shares) {
        if (shares.empty())
            shares.emplace_back(unlimited, "");
        return std::ranges::max_element(shares, {}, &Share::first);
    };
    std::vector<Transfer::Flow> flows;
    while (true) {
        const auto gift = largest(gifts);
        const auto need = largest(needs);
        const double amount = std::min(gift->first, need->first);
        if (amount == unlimited)
            return flows;
        flows.push_back({gift->second, need->second, amount});
        if ((gift->first -= amount) <= dust)
            gifts.erase(gift);
        if ((need->first -= amount) <= dust)
            needs.erase(need);
    }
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
        return problem.severity == Severity::NoAnswer &&
               (!problem.activity.empty() || problem.field == Field::Cap || problem.field == Field::Rule);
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
    using enum Transfer::Move::Kind;
    const Project& project = model.project();
    const Project pinned = pinnedProject(project);
    const auto amounts = pinnedAmounts(project);
    const Staffing before = Staffing::ignoringCosts(pinned);
    const auto busyIn = [](const Staffing& staffing, std::size_t holder, std::size_t activities,
                           const Allocation& at) {
        return staffing.response(holder)
                   ? staffing.station(TeamIndex{holder - activities}, at).ownDemand().busy
                   : 0;
    };
    Transfer transfer;
    std::unordered_set<std::string_view> kept;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const std::string& id = holderId(project, holder);
        kept.insert(id);
        const double had = model.baselineAllocation()[holder];
        if (!model.isAllocated(holder) && had == 0)
            continue;
        Transfer::Move move{id,  holderLabel(project, holder), amounts.contains(id) ? Kept : Inserted,
                            had, allocation[holder],           model.changeCost(holder, allocation[holder])};
        if (holder >= model.size()) {
            const std::optional<std::size_t> was = findHolder(pinned, id);
            const bool wasTeam = was && *was >= pinned.activities.size();
            move.busy = {wasTeam ? busyIn(before, *was, pinned.activities.size(), before.current()) : 0,
                         busyIn(model.staffing(), holder, model.size(), allocation)};
        }
        transfer.moves.push_back(std::move(move));
    }
    for (std::size_t holder = 0; holder < holderCount(pinned); ++holder) {
        const std::string& id = holderId(pinned, holder);
        const double had = amounts.at(id).value_or(0);
        if (!kept.contains(id) && (had > 0 || pinned.teams.empty()))
            transfer.moves.push_back({id, holderLabel(pinned, holder), Deleted, had});
    }
    transfer.flows = flowsOf(transfer.moves);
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
