#include "core/simulate/local_model.h"

#include "core/model/diagnosis.h"
#include "core/optimize/attainment.h"

#include <algorithm>
#include <cmath>
#include <numeric>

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

Merit::Merit(const Goals& goals, const Figures& figures) : z(attainment(goals, figures).z)
{
    for (const Objective objective : allObjectives) {
        if (const std::optional<Goal>& goal = goals[objective]; goal && goal->weight == 0) {
            const double slack = hardLimitSlack(goal->target); // in proportion to the target
            breach += std::max(0.0, shortfall(objective, figures[objective], goal->target) / slack - 1);
        }
    }
}

std::vector<Allocation> LocalModel::descent(const Project& project) const
{
    const Goals goals = goalsInUse(project);
    std::vector<Allocation> path;
    Merit best(goals, figures);
    for (std::optional<Steps> next = Steps(probes.size()); next;) {
        const std::vector<Steps> candidates = neighbours(*next);
        next.reset();
        Allocation reached;
        for (const Steps& steps : candidates) {
            std::optional<Predicted> predicted = predict(*this, steps);
            if (!predicted || !(Merit(goals, predicted->figures) < best) ||
                exceedsBudget(project,
                              std::reduce(predicted->allocation.begin(), predicted->allocation.end())))
                continue;
            best = Merit(goals, predicted->figures);
            reached = std::move(predicted->allocation);
            next = steps;
        }
        if (next)
            path.push_back(std::move(reached));
    }
    return path;
}

} // namespace dynpert
