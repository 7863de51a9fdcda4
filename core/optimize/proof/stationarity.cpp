#include "core/optimize/proof/stationarity.h"

#include "core/optimize/separable.h"

namespace dynpert {
namespace {

/// The moves are small enough for the gradients to hold, and large enough to meet a constraint that is all
/// but active.
constexpr double relativeMoveSize = 1e-3;
constexpr double negligibleShareOfMove = 1e-3;

/// Three levels for each activity: a small move down, none, and a small move up.
struct SmallMoves {
    Domain domain;
    std::vector<double> distances;
    PerObjective<std::vector<double>> losses; ///< how much worse each move makes the objective
};

SmallMoves smallMovesFrom(const ContinuousProblem& problem, const std::vector<double>& amounts,
                          const Gradients& gradients)
{
    const Model& model = problem.model;
    SmallMoves moves;
    for (std::size_t a = 0; a < amounts.size(); ++a) {
        const double x = amounts[a];
        const int activity = problem.network.activities[a];
        const int firstLevel = static_cast<int>(moves.distances.size());
        moves.domain.push_back({firstLevel, firstLevel + 2});
        for (const double direction : {-1, 0, 1}) {
            const double to = std::clamp(x + direction * relativeMoveSize * (1 + x), problem.ranges[a].low,
                                         problem.ranges[a].high);
            moves.distances.push_back(to - x);
            for (const Objective objective : allObjectives) {
                const double loss = objective == Objective::Change
                                        ? model.changeCost(activity, to) - model.changeCost(activity, x)
                                        : senseOf(objective) * gradients.byAmount[objective][a] * (to - x);
                moves.losses[objective].push_back(loss);
            }
        }
    }
    return moves;
}

} // namespace

bool isStationary(const ContinuousProblem& problem, const ObjectiveFunction& function,
                  const ScoredAmounts& point)
{
    const SmallMoves moves = smallMovesFrom(
        problem, point.amounts, problem.gradientsAt(point.amounts, function.uses(Objective::OnTime)));
    // Here v is the change in z. A hard constraint that the point breaks must only not get worse.
    SeparableConstraints constraints;
    if (problem.budget() < unlimited)
        constraints.push_back({.terms = &moves.distances,
                               .constant = std::min(0.0, totalOf(point.amounts) - problem.budget())});
    double largestRise = 0;
    for (const Objective objective : allObjectives) {
        const double figure = point.figures[objective];
        if (const std::optional<Goal>& goal = function.weightedGoals[objective]) {
            constraints.push_back(
                {.terms = &moves.losses[objective],
                 .constant = shortfall(objective, figure, goal->target) - goal->weight * point.score.z,
                 .weight = goal->weight});
            largestRise =
                std::max(largestRise, constraints.back().leftSideRange(moves.domain).high / goal->weight);
        }
        if (const std::optional<double>& limit = function.hardLimits[objective])
            constraints.push_back({.terms = &moves.losses[objective],
                                   .constant = std::min(0.0, shortfall(objective, figure, *limit))});
    }
    return solveRelaxation(constraints, moves.domain).bound >= -negligibleShareOfMove * largestRise;
}

} // namespace dynpert
