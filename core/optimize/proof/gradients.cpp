#include "core/optimize/proof/gradients.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

Gradients gradientsAt(const ContinuousProblem& problem, const std::vector<double>& amounts, bool withOnTime)
{
    const Model& model = problem.model;
    const auto lawAt = [&](std::size_t a, double x) {
        return sojourn(model.response(problem.network.activities[a]).station(x),
                       model.project().stationModel);
    };
    std::vector<Sojourn> laws;
    for (std::size_t a = 0; a < amounts.size(); ++a)
        laws.push_back(lawAt(a, amounts[a]));
    Probe probe;
    problem.evaluator.fill(probe, laws, {.momentSlopes = true, .onTimeSlopes = withOnTime},
                           problem.timeLimit.control());

    const Allocation allocation = allocationOf(model, problem.network.activities, amounts);
    Gradients gradients{probe.figures};
    gradients.figures[Objective::Cost] = model.cost(allocation);
    gradients.figures[Objective::Change] = model.changeCost(allocation);
    for (std::size_t a = 0; a < amounts.size(); ++a) {
        const double step = 1e-6 * (1e-3 + std::abs(amounts[a]));
        const double low = std::max(problem.ranges[a].low, amounts[a] - step);
        const double high = std::min(problem.ranges[a].high, amounts[a] + step);
        const double perUnit = high > low ? 1 / (high - low) : 0;
        const Response& response = model.response(problem.network.activities[a]);
        gradients.byAmount[Objective::Cost].push_back((response.cost(high) - response.cost(low)) * perUnit);
        const Sojourn from = lawAt(a, low);
        const Sojourn to = lawAt(a, high);
        for (const Objective objective : timeObjectives) {
            const Slope slope = probe.slopes[objective].empty() ? Slope() : probe.slopes[objective][a];
            gradients.byAmount[objective].push_back((slope.first * (to.first - from.first) +
                                                     slope.onward * (to.onward - from.onward) +
                                                     slope.second * (to.second - from.second)) *
                                                    perUnit);
        }
    }
    return gradients;
}

} // namespace dynpert
