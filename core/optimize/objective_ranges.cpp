#include "core/optimize/objective_ranges.h"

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
    constexpr int descentRoundsForPayoff = 8;
    const SearchSpace space(model, options);
    SearchMemory memory;
    const Control silent = control.silent();
    TimeLimit timeLimit(unlimited, silent);
    ChoiceEvaluator choices(space.levels(), space.quickEvaluator(silent), memory, timeLimit);
    return payoffTable(model, control, [&](Objective objective) {
        const ObjectiveFunction function = singleObjective(objective);
        const LevelChoice start = space.bestStart(choices, function);
        const LevelChoice best = descend(choices, function, start, descentRoundsForPayoff).choice;
        return choices.evaluate(best, {.onTime = true}).figures;
    });
}

std::vector<Figures> payoffsOnQueues(const Model& model, const ForecastOptions& options,
                                     const Control& control)
{
    // The ranges only scale goals and sliders, so short runs will do.
    constexpr double secondsForEffects = 0.02;
    constexpr int mostPayoffEffort = 3;
    const std::unique_ptr<Forecaster> forecaster = makeForecaster(model, options);
    const int effort = std::clamp(forecaster->effortForEffects(secondsForEffects), 1, mostPayoffEffort);
    return payoffTable(model, control, [&](Objective objective) {
        const Allocation best = quickBestOnQueues(*forecaster, objective, control.silent());
        return forecaster->trials({best}, effort, control.silent()).front().figures;
    });
}

/// The span of an objective, as the weight of its goal.
double boundedSpan(Objective objective, double best, double worst)
{
    // An objective that hardly varies must not decide z by its rounding.
    constexpr double leastShare = 0.01;
    const double least = objective == Objective::OnTime ? leastShare : leastShare * std::abs(best);
    // The cheapest allocation is often all but overloaded, and its huge times must not make a long time look
    // harmless. At these spans the standard deviation, like the mean, is three times its best value.
    constexpr double mostTimesBestMean = 2;
    constexpr double mostTimesBestVariance = 8;
    double most = unlimited;
    if (objective == Objective::Mean)
        most = mostTimesBestMean * best;
    else if (objective == Objective::Variance)
        most = mostTimesBestVariance * best;
    return std::clamp(std::abs(worst - best), least, most);
}

} // namespace

ObjectiveRanges objectiveRanges(const Model& model, const ForecastOptions& options, const Control& control)
{
    const std::vector<Figures> table = model.project().timeModel == TimeModel::Queues
                                           ? payoffsOnQueues(model, options, control)
                                           : payoffsOnChain(model, options, control);
    ObjectiveRanges result;
    for (const Objective objective : allObjectives) {
        const auto [best, worst] = std::ranges::minmax(
            table, {}, [&](const Figures& row) { return senseOf(objective) * row[objective]; });
        result.best[objective] = best[objective];
        result.worst[objective] = worst[objective];
    }
    return result;
}

Goals suggestGoals(const ObjectiveRanges& ranges, bool withChange)
{
    Goals goals;
    for (const Objective objective : allObjectives) {
        if (objective == Objective::Change && !withChange)
            continue;
        const double best = ranges.best[objective];
        const double span = boundedSpan(objective, best, ranges.worst[objective]);
        Goal goal{.target = best, .weight = 1};
        // The target is rounded finely enough for both its own size and that of the span.
        if (const double scale = std::min(span, std::abs(best)); scale > 0)
            goal.target = roundedAt(best, magnitudeOf(scale) - (suggestedGoalDigits - 1));
        if (span > 0)
            goal.weight = toDigits(span, suggestedGoalDigits);
        goals[objective] = goal;
    }
    return goals;
}

Goals cheapestOnTime(const ObjectiveRanges& ranges, double onTime)
{
    Goals goals;
    goals[Objective::Cost] = suggestGoals(ranges, false)[Objective::Cost];
    goals[Objective::OnTime] = Goal{.target = onTime, .weight = 0};
    return goals;
}

Goals quickestForCost(const ObjectiveRanges& ranges, double cost)
{
    Goals goals;
    goals[Objective::Mean] = suggestGoals(ranges, false)[Objective::Mean];
    goals[Objective::Cost] = Goal{.target = cost, .weight = 0};
    return goals;
}

} // namespace dynpert
