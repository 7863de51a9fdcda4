#include "core/optimize/local_model.h"

#include "core/model/diagnosis.h"
#include "core/optimize/attainment.h"
#include "core/optimize/objective_function.h"

#include <cmath>

namespace dynpert {
namespace {

/// The parts of the way that have been gone towards each probe.
using Steps = std::vector<int>;

struct Predicted {
    Allocation allocation;
    Figures figures;
};

/// Nothing where the steps pass a probe, or go both ways at one activity.
std::optional<Predicted> predict(const LocalModel& model, const Steps& steps)
{
    Predicted result{model.centre, model.figures};
    for (std::size_t number = 0; number < steps.size(); ++number) {
        if (steps[number] == 0)
            continue;
        const LocalModel::Probe& probe = model.probes[number];
        double& x = result.allocation[probe.activity];
        if (steps[number] < 0 || steps[number] > model.parts || x != model.centre[probe.activity])
            return std::nullopt;
        const double share = static_cast<double>(steps[number]) / model.parts;
        x = std::lerp(x, probe.x, share);
        for (const Objective objective : allObjectives)
            result.figures[objective] += share * (probe.figures[objective] - model.figures[objective]);
    }
    return result;
}

std::vector<Steps> neighbours(const Steps& steps)
{
    std::vector<Steps> result;
    for (std::size_t first = 0; first < steps.size(); ++first) {
        for (const int firstWay : {1, -1}) {
            Steps one = steps;
            one[first] += firstWay;
            result.push_back(one);
            for (std::size_t second = 0; second < first; ++second) {
                for (const int secondWay : {1, -1})
                    result.emplace_back(one)[second] += secondWay;
            }
        }
    }
    return result;
}

} // namespace

std::vector<Allocation> LocalModel::descent(const Project& project) const
{
    const ObjectiveFunction function = objectiveFunctionOf(goalsInUse(project));
    std::vector<Allocation> path;
    Score best = function.score(figures);
    for (std::optional<Steps> next = Steps(probes.size()); next;) {
        const std::vector<Steps> candidates = neighbours(*next);
        next.reset();
        Allocation reached;
        for (const Steps& steps : candidates) {
            std::optional<Predicted> predicted = predict(*this, steps);
            if (!predicted || !function.score(predicted->figures).beats(best) ||
                exceedsBudget(project, totalOf(predicted->allocation)))
                continue;
            best = function.score(predicted->figures);
            reached = std::move(predicted->allocation);
            next = steps;
        }
        if (next)
            path.push_back(std::move(reached));
    }
    return path;
}

} // namespace dynpert
