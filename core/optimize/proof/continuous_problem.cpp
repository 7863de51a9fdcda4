#include "core/optimize/proof/continuous_problem.h"

#include "core/optimize/holders.h"
#include "core/optimize/numerical_tolerances.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// The two x of a central difference, which stay within `range`.
Range differenceInterval(double x, Range range)
{
    // This share balances the error of truncation with that of rounding.
    constexpr double relativeStep = 1e-6;
    // A share of an x of 0 would be no step at all.
    constexpr double leastStepBase = 1e-3;
    const double step = relativeStep * (leastStepBase + std::abs(x));
    return {std::max(range.low, x - step), std::min(range.high, x + step)};
}

} // namespace

bool ContinuousProblem::isAffordable(const std::vector<double>& amounts) const
{
    return totalOf(amounts) <= budget() * (1 + sumRounding);
}

Gradients ContinuousProblem::gradientsAt(const std::vector<double>& amounts, bool withOnTime) const
{
    const auto lawAt = [&](std::size_t a, double x) {
        return sojourn(model.response(network.activities[a]).station(x), model.project().stationModel);
    };
    std::vector<Sojourn> laws;
    for (std::size_t a = 0; a < amounts.size(); ++a)
        laws.push_back(lawAt(a, amounts[a]));
    LawEvaluation evaluation;
    evaluator.complete(evaluation, laws, {.momentSlopes = true, .onTimeSlopes = withOnTime},
                       timeLimit.control());

    const Allocation allocation = allocationOf(model, network.activities, amounts);
    Gradients gradients{evaluation.figures};
    gradients.figures[Objective::Cost] = model.cost(allocation);
    gradients.figures[Objective::Change] = model.changeCost(allocation);
    for (std::size_t a = 0; a < amounts.size(); ++a) {
        const auto [low, high] = differenceInterval(amounts[a], ranges[a]);
        const double perUnit = high > low ? 1 / (high - low) : 0;
        const AllocationResponse& response = model.response(network.activities[a]);
        gradients.byAmount[Objective::Cost].push_back((response.cost(high) - response.cost(low)) * perUnit);
        const Sojourn from = lawAt(a, low);
        const Sojourn to = lawAt(a, high);
        for (const Objective objective : timeObjectives) {
            const Slopes& slopes = evaluation.slopes[objective];
            const Slope slope = slopes.empty() ? Slope() : slopes[a];
            const double change = slope.first * (to.first - from.first) +
                                  slope.continuation * (to.continuation - from.continuation) +
                                  slope.second * (to.second - from.second);
            gradients.byAmount[objective].push_back(change * perUnit);
        }
    }
    return gradients;
}

ScoredAmounts ContinuousProblem::score(const std::vector<double>& amounts,
                                       const ObjectiveFunction& function) const
{
    const Figures figures = gradientsAt(amounts, function.uses(Objective::OnTime)).figures;
    return {amounts, figures, function.score(figures)};
}

} // namespace dynpert
