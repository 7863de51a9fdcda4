#include "core/optimize/proof/stationarity.h"

#include "core/optimize/attainment.h"
#include "core/optimize/separable.h"

namespace dynpert {

bool isStationary(const ContinuousProblem& problem, const ObjectiveFunction& function, const Point& point)
{
    constexpr double relativeStep = 1e-3;
    constexpr double negligibleShare = 1e-3;
    const Model& model = problem.model;
    const Gradients gradients = gradientsAt(problem, point.amounts, function.uses(Objective::OnTime));
    Domain domain;
    std::vector<double> moves;
    PerObjective<std::vector<double>> losses;
    for (std::size_t a = 0; a < point.amounts.size(); ++a) {
        const double x = point.amounts[a];
        const int activity = problem.network.activities[a];
        domain.push_back({static_cast<int>(moves.size()), static_cast<int>(moves.size()) + 2});
        for (const double way : {-1, 0, 1}) {
            const double to =
                std::clamp(x + way * relativeStep * (1 + x), problem.ranges[a].low, problem.ranges[a].high);
            moves.push_back(to - x);
            for (const Objective objective : allObjectives)
                losses[objective].push_back(
                    objective == Objective::Change
                        ? model.changeCost(activity, to) - model.changeCost(activity, x)
                        : senseOf(objective) * gradients.byAmount[objective][a] * (to - x));
        }
    }
    Rows rows;
    if (const std::optional<double>& budget = model.project().budget)
        rows.push_back({&moves, std::min(0.0, totalOf(point.amounts) - *budget), 0});
    double possible = 0;
    for (const Objective objective : allObjectives) {
        const double figure = point.figures[objective];
        if (const std::optional<Goal>& goal = function.soft[objective]) {
            rows.push_back({&losses[objective],
                            shortfall(objective, figure, goal->target) - goal->weight * point.score.z,
                            goal->weight});
            possible = std::max(possible, rowRange(rows.back(), domain).high / goal->weight);
        }
        if (const std::optional<double>& limit = function.hard[objective])
            rows.push_back({&losses[objective], std::min(0.0, shortfall(objective, figure, *limit)), 0});
    }
    return relax(rows, domain).bound >= -negligibleShare * possible;
}

} // namespace dynpert
