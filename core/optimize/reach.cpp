#include "core/optimize/reach.h"

#include "core/optimize/proof/descent.h"
#include "core/optimize/proof/search_space.h"
#include "core/optimize/queue_search.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

namespace {

/// A row for each objective: the figures of the allocation that is best for it alone.
std::vector<Figures> payoffTable(const Model& model, const Control& control,
                                 const std::function<Figures(Objective)>& bestFor)
{
    std::vector<Figures> table;
    for (const Objective objective : allObjectives) {
        control.report(static_cast<double>(table.size()) / allObjectives.size());
        if (objective != Objective::Change || model.project().baseline)
            table.push_back(bestFor(objective));
    }
    return table;
}

std::vector<Figures> payoffsOnChain(const Model& model, const ForecastOptions& options,
                                    const Control& control)
{
    constexpr int fewRounds = 8;
    const SearchSpace space(model, options);
    SearchMemory memory;
    const Control silent = control.silent();
    TimeLimit timeLimit(unlimited, silent);
    Search search(space.levels(), space.quickEvaluator(silent), memory, timeLimit);
    return payoffTable(model, control, [&](Objective objective) {
        const ObjectiveFunction function = singleObjective(objective);
        const Choice best = descend(search, function, space.start(search, function), fewRounds).choice;
        return search.probe(best, {.onTime = true}).figures;
    });
}

std::vector<Figures> payoffsOnQueues(const Model& model, const ForecastOptions& options,
                                     const Control& control)
{
    constexpr double secondsForEffects = 0.02;
    const std::unique_ptr<Forecaster> forecaster = makeForecaster(model, options);
    const int effort = std::clamp(forecaster->effortForEffects(secondsForEffects), 1, 3);
    return payoffTable(model, control, [&](Objective objective) {
        const Allocation best = quickBestOnQueues(*forecaster, objective, control.silent());
        return forecaster->trials({best}, effort, control.silent()).front().figures;
    });
}

} // namespace

Reach reach(const Model& model, const ForecastOptions& options, const Control& control)
{
    const auto payoffs = model.project().timeModel == TimeModel::Queues ? payoffsOnQueues : payoffsOnChain;
    const std::vector<Figures> table = payoffs(model, options, control);
    Reach result;
    for (const Objective objective : allObjectives) {
        const auto [best, worst] = std::ranges::minmax(
            table, {}, [&](const Figures& row) { return senseOf(objective) * row[objective]; });
        result.best[objective] = best[objective];
        result.worst[objective] = worst[objective];
    }
    return result;
}

Goals suggestGoals(const Reach& reach, bool withChange)
{
    Goals goals;
    for (const Objective objective : allObjectives) {
        if (objective == Objective::Change && !withChange)
            continue;
        // An objective that hardly varies must not decide z by its rounding. Nor may the cheapest plan, which
        // is often all but overloaded, make a long time look harmless.
        const double best = reach.best[objective];
        const double least = objective == Objective::OnTime ? 0.01 : 0.01 * std::abs(best);
        const double most = objective == Objective::Mean       ? 2 * best
                            : objective == Objective::Variance ? 8 * best
                                                               : unlimited;
        const double span = std::clamp(std::abs(reach.worst[objective] - best), least, most);
        const double size = std::min(span, std::abs(best));
        goals[objective] =
            Goal{size > 0 ? roundedAt(best, magnitudeOf(size) - 2) : best, span > 0 ? toDigits(span, 3) : 1};
    }
    return goals;
}

Goals cheapestOnTime(const Reach& reach, double onTime)
{
    Goals goals;
    goals[Objective::Cost] = suggestGoals(reach, false)[Objective::Cost];
    goals[Objective::OnTime] = Goal{onTime, 0};
    return goals;
}

Goals quickestForCost(const Reach& reach, double cost)
{
    Goals goals;
    goals[Objective::Mean] = suggestGoals(reach, false)[Objective::Mean];
    goals[Objective::Cost] = Goal{cost, 0};
    return goals;
}

} // namespace dynpert
