#include "core/insight/marginals.h"

#include "core/model/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// The work that the effects may take, and the effort beyond which more projects show nothing new.
constexpr double secondsForEffects = 0.5;
constexpr int mostUsefulEffort = 5;

Effect::Kind kindOfMove(const Response& response, double x)
{
    const Station station = response.station(x);
    if (response.isMilestone() || x <= 0 || !std::isfinite(station.meanTime) || station.meanTime <= 0 ||
        !std::isfinite(response.cost(x)))
        return Effect::Kind::Impossible;
    if (station.isOverloaded())
        return Effect::Kind::Overloads;
    const Range bounds = response.bounds();
    return x < bounds.low || x > bounds.high ? Effect::Kind::OutOfBounds : Effect::Kind::Possible;
}

} // namespace

Marginals marginals(const Model& model, const Allocation& allocation, const ForecastOptions& options,
                    const Control& control)
{
    refuseErrors(allocationProblems(model, allocation));
    const std::unique_ptr<Forecaster> forecaster = makeForecaster(model, options);
    Marginals result{.method = forecaster->trialMethod(),
                     .more = std::vector<Effect>(model.size()),
                     .less = std::vector<Effect>(model.size())};
    std::vector<Step> steps;
    std::vector<Effect*> effects;
    for (std::size_t activity = 0; activity < model.size(); ++activity) {
        for (const auto& [way, effect] :
             {std::pair(1, &result.more[activity]), std::pair(-1, &result.less[activity])}) {
            effect->kind = kindOfMove(model.response(activity), allocation[activity] + way);
            if (!effect->hasFigures())
                continue;
            steps.push_back({activity, allocation[activity] + way});
            effects.push_back(effect);
        }
    }

    const int effort = std::clamp(forecaster->effortForEffects(secondsForEffects), 1, mostUsefulEffort);
    if (result.method != Method::Exact)
        result.samples = static_cast<std::size_t>(projectsAt(effort));
    const std::vector<Trial> changes =
        steps.empty() ? std::vector<Trial>() : forecaster->effects(allocation, steps, effort, control);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const auto [activity, x] = steps[i];
        const Response& response = model.response(activity);
        Effect& effect = *effects[i];
        effect.change = changes[i].figures;
        effect.errors = changes[i].errors;
        effect.change[Objective::Cost] = response.cost(x) - response.cost(allocation[activity]);
        effect.change[Objective::Change] =
            model.changeCost(activity, x) - model.changeCost(activity, allocation[activity]);
    }
    return result;
}

std::vector<std::size_t> ranked(const std::vector<Effect>& effects, Objective objective)
{
    std::vector<std::size_t> activities;
    for (std::size_t activity = 0; activity < effects.size(); ++activity) {
        if (effects[activity].hasFigures())
            activities.push_back(activity);
    }
    std::ranges::stable_sort(activities, std::greater(), [&](std::size_t activity) {
        return std::abs(effects[activity].change[objective]);
    });
    return activities;
}

} // namespace dynpert
