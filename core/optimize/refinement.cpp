#include "core/optimize/refinement.h"

#include "core/optimize/objective_function.h"

#include <cmath>

namespace dynpert {
namespace {

/// The figures that the other groups give together.
Figures withoutGroup(const Forecast& forecast, std::size_t group)
{
    Figures figures = forecast.figures;
    for (const Objective objective : timeObjectives)
        figures[objective] += (figures[objective] - forecast.groups[group][objective]) / (groupCount - 1);
    return figures;
}

/// z is not an average over projects, so its error comes from the jackknife, which leaves out one group at a
/// time. The values that this gives vary (groups − 1) times less than the groups do.
Estimate fallInZ(const Goals& goals, const Forecast& from, const Forecast& to)
{
    PerGroup falls;
    for (std::size_t group = 0; group < groupCount; ++group)
        falls[group] =
            attainment(goals, withoutGroup(from, group)).z - attainment(goals, withoutGroup(to, group)).z;
    return {attainment(goals, from.figures).z - attainment(goals, to.figures).z,
            meanOfGroups(falls).error * (groupCount - 1)};
}

} // namespace

Refinement refine(Project project, const Allocation& start, const OptimizeOptions& options,
                  const Control& control)
{
    project.timeModel = TimeModel::Queues;
    setAllocation(project, start);
    const Model model(std::move(project));
    const Goals goals = goalsInUse(model.project());

    Proposal found = optimize(model, options, control);
    Refinement result{.allocationsTried = found.allocationsTried, .isSettled = found.isSettled};
    if (found.forecast.allocation == start) {
        result.start = std::move(found);
        return result;
    }
    result.start = proposalOf(evaluate(model, start, options.forecasting, control.silent()), goals);
    const Forecast& before = result.start.forecast;
    result.gain = fallInZ(goals, before, found.forecast);
    const Score startScore = objectiveFunctionOf(goals).score(before.figures, before.errors);
    if (!startScore.keepsLimits() || result.gain.value > result.gain.error)
        result.better = std::move(found);
    return result;
}

} // namespace dynpert
