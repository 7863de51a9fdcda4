#include "core/optimize/reach.h"

#include "core/optimize/proof/descent.h"
#include "core/optimize/proof/search_space.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

Reach reach(const Model& model, const ForecastOptions& options, const Control& control)
{
    const SearchSpace space(model, options);
    SearchMemory memory;
    const Control silent = control.silent();
    TimeLimit timeLimit(unlimited, silent);
    Search search(space.levels(), space.quickEvaluator(silent), memory, timeLimit);

    std::vector<Figures> table;
    for (const Objective objective : allObjectives) {
        control.report(static_cast<double>(table.size()) / allObjectives.size());
        if (objective == Objective::Change && !model.project().baseline)
            continue;
        const ObjectiveFunction function = singleObjective(objective);
        const Choice best = descend(search, function, space.start(search, function), 8).choice;
        table.push_back(search.probe(best, {.onTime = true}).figures);
    }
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

} // namespace dynpert
