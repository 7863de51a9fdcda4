#include "core/insight/marginals.h"

#include "core/model/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr double secondsForMarginals = 0.5;
/// Beyond this effort, more projects show nothing new.
constexpr int mostUsefulEffort = 5;

MarginalEffect::Kind kindOfMove(Forecaster& forecaster, const Allocation& allocation, AllocationStep step,
                                const Control& control)
{
    const AllocationResponse& response = forecaster.model().response(step.holder);
    const double x = step.x;
    const Station station = response.station(x);
    if (!response.takesResource() || x <= 0)
        return MarginalEffect::Kind::Impossible;
    const bool hasMeanTime = std::isfinite(station.meanTime) && station.meanTime > 0;
    if (!hasMeanTime || !std::isfinite(response.cost(x)))
        return MarginalEffect::Kind::Impossible;
    if (station.isOverloaded() || overloadsTeam(forecaster.model(), allocation, step))
        return MarginalEffect::Kind::Overloads;
    if (x < allocation[step.holder] && forecaster.model().project().cap) {
        Allocation stepped = allocation;
        stepped[step.holder] = x;
        if (!forecaster.backlogProblems(stepped, control).empty())
            return MarginalEffect::Kind::Overloads;
    }
    const Range bounds = response.bounds();
    return x < bounds.low || x > bounds.high ? MarginalEffect::Kind::OutOfBounds
                                             : MarginalEffect::Kind::Possible;
}

} // namespace

Marginals marginals(const Model& model, const Allocation& allocation, const ForecastOptions& options,
                    const Control& control)
{
    refuseErrors(allocationProblems(model, allocation));
    const std::unique_ptr<Forecaster> forecaster = makeForecaster(model, options);
    refuseErrors(forecaster->backlogProblems(allocation, control.silent()));
    Marginals result{.method = forecaster->trialMethod(),
                     .more = std::vector<MarginalEffect>(model.holderCount()),
                     .less = std::vector<MarginalEffect>(model.holderCount())};
    std::vector<AllocationStep> steps;
    std::vector<MarginalEffect*> effectOfStep;
    const auto addStep = [&](AllocationStep step, MarginalEffect& effect) {
        effect.kind = kindOfMove(*forecaster, allocation, step, control.silent());
        if (effect.hasFigures()) {
            steps.push_back(step);
            effectOfStep.push_back(&effect);
        }
    };
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        addStep({holder, allocation[holder] + 1}, result.more[holder]);
        addStep({holder, allocation[holder] - 1}, result.less[holder]);
    }

    const int effort = std::clamp(forecaster->effortForEffects(secondsForMarginals), 1, mostUsefulEffort);
    if (result.method != Method::Exact)
        result.samples = static_cast<std::size_t>(projectsAt(effort));
    if (steps.empty())
        return result;
    const std::vector<Trial> changes = forecaster->effects(allocation, steps, effort, control);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const auto [holder, x] = steps[i];
        const AllocationResponse& response = model.response(holder);
        MarginalEffect& effect = *effectOfStep[i];
        effect.change = changes[i].figures;
        effect.errors = changes[i].errors;
        effect.change[Objective::Cost] = response.cost(x) - response.cost(allocation[holder]);
        effect.change[Objective::Change] =
            model.changeCost(holder, x) - model.changeCost(holder, allocation[holder]);
    }
    return result;
}

std::vector<std::size_t> rankedByEffect(const std::vector<MarginalEffect>& effects, Objective objective)
{
    std::vector<std::size_t> holders;
    for (std::size_t holder = 0; holder < effects.size(); ++holder) {
        if (effects[holder].hasFigures())
            holders.push_back(holder);
    }
    std::ranges::stable_sort(holders, std::greater(),
                             [&](std::size_t holder) { return std::abs(effects[holder].change[objective]); });
    return holders;
}

} // namespace dynpert
