#include "core/simulate/queue_forecaster.h"

#include "core/simulate/events/settling.h"
#include "core/simulate/simulated_trials.h"
#include "core/simulate/simulation.h"
#include "core/support/parallel.h"

namespace dynpert {
namespace {

/// The station visits of a rough answer, and of the first look while a full one is under way.
constexpr double roughVisits = 4e6;
constexpr double firstLookVisits = 3e5;

} // namespace

QueueForecaster::QueueForecaster(const Model& model, ForecastOptions options)
    : Forecaster(model, std::move(options)), m_routing(model)
{
}

Forecast QueueForecaster::forecast(const Allocation& allocation, const ForecastRequest& request,
                                   const Control& control)
{
    const std::uint64_t seed = forecastSeed(request.attempt);
    if (options().isRough)
        return simulateRoughly(model(), allocation, roughVisits, seed, control);
    const auto recall = [&](const KnownResults::Run& run) {
        std::optional<Forecast> kept = known().forecast(allocation, run);
        if (kept)
            setCosts(*kept, model());
        return kept;
    };
    const KnownResults::Run whole{options().precision, request.attempt, request.widestErrors};
    if (std::optional<Forecast> kept = recall(whole))
        return std::move(*kept);

    // The sharpest preview is kept too, so that figures do not blur again when their run is started anew.
    const KnownResults::Run unfinished{.attempt = request.attempt};
    std::optional<Forecast> sharpest = recall(unfinished);
    if (request.isRough) {
        if (!sharpest)
            known().keep(unfinished, sharpest.emplace(simulateRoughly(model(), allocation, firstLookVisits,
                                                                      seed, control)));
        return std::move(*sharpest);
    }
    std::uint64_t previewed = 0;
    std::function<void(Forecast)> onPreview;
    if (request.onPreview) {
        try {
            if (!sharpest)
                sharpest = simulateRoughly(model(), allocation, firstLookVisits, seed, control.silent());
        } catch (const Refusal&) {
            // The whole run refuses too, and can say more of the mend.
        }
        onPreview = [&](Forecast preview) {
            if (preview.projects <= previewed)
                return;
            previewed = preview.projects;
            // What a warning says of a preview need not hold for the answer.
            preview.warnings.clear();
            known().keep(unfinished, preview);
            request.onPreview(std::move(preview));
        };
        if (sharpest)
            onPreview(std::move(*sharpest));
    }
    Forecast result = simulate(
        model(), allocation, {.seed = seed, .precision = whole.precision, .widestErrors = whole.widestErrors},
        control, onPreview);
    // A warning calls an activity by its name, which may change.
    if (result.warnings.empty())
        known().keep(whole, result);
    return result;
}

std::vector<Trial> QueueForecaster::runTrials(const std::vector<Allocation>& allocations, int effort,
                                              const Control& control)
{
    std::vector<Shop> variants;
    variants.reserve(allocations.size());
    for (const Allocation& allocation : allocations)
        variants.emplace_back(model(), allocation);
    if (effort > 0)
        return simulatedTrials(m_routing, variants, effort, trialSeed(), control);

    if (!m_approximation)
        m_approximation.emplace(m_routing, variants.front(), trialSeed());
    std::vector<Trial> trials(variants.size());
    parallelFor(trials.size(), control,
                [&](std::size_t i) { trials[i].figures = m_approximation->figures(variants[i].stations); });
    return trials;
}

Problems QueueForecaster::backlogProblems(const Allocation& allocation, const Control& control)
{
    // An allocation that takes longer than this to show that its cap keeps up is of no use to a search.
    constexpr double pilotVisits = 2e7;
    if (!mayNotKeepUp(m_routing))
        return {};
    if (const auto known = m_backlogs.find(allocation); known != m_backlogs.end())
        return known->second;
    const Shop shop(model(), allocation);
    const Settling settling = settle(m_routing, shop, pilotVisits, control);
    Problems problems;
    if (settling.growth || (m_routing.cap < unlimited && !settling.hasSettled && settling.isHeldByCap))
        problems.push_back(
            backlogProblem(model(), m_routing, shop, settling.growth.value_or(BacklogGrows()), std::nullopt));
    return m_backlogs[allocation] = problems;
}

double QueueForecaster::secondsForEffects(int effort)
{
    // There are twice as many steps as holders. In the sweep each changes about half of the network.
    constexpr double secondsPerVisit = 4e-9;
    auto steps = static_cast<double>(model().size());
    if (m_routing.needsEvents) {
        steps = 0;
        for (std::size_t holder = 0; holder < model().holderCount(); ++holder)
            steps += model().response(holder).takesResource() ? 2 : 0;
    }
    return secondsPerVisit * projectsAt(effort) * m_routing.effortPerProject * steps;
}

} // namespace dynpert
