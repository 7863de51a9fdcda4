#include "core/simulate/queue_forecaster.h"

#include "core/simulate/events/backlog_problem.h"
#include "core/simulate/events/pilot_run.h"
#include "core/simulate/simulated_trials.h"
#include "core/simulate/simulation.h"
#include "core/support/parallel.h"

namespace dynpert {
namespace {

/// The station visits of a rough forecast, and of the first preview of a full one.
constexpr double roughVisits = 4e6;
constexpr double firstPreviewVisits = 3e5;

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
    const auto recall = [&](const KnownResults::ForecastKey& run) {
        std::optional<Forecast> kept = known().forecast(allocation, run);
        if (kept)
            setCosts(*kept, model());
        return kept;
    };
    const KnownResults::ForecastKey whole{options().precision, request.attempt, request.widestErrors};
    if (std::optional<Forecast> kept = recall(whole))
        return std::move(*kept);

    // The most precise preview is stored too, so that the figures shown do not get less precise when a run is
    // cancelled and started again.
    const KnownResults::ForecastKey unfinished{.attempt = request.attempt};
    std::optional<Forecast> mostPrecise = recall(unfinished);
    if (request.isRough) {
        if (!mostPrecise) {
            mostPrecise = simulateRoughly(model(), allocation, firstPreviewVisits, seed, control);
            known().keep(unfinished, *mostPrecise);
        }
        return std::move(*mostPrecise);
    }
    std::uint64_t previewed = 0;
    std::function<void(Forecast)> onPreview;
    if (request.onPreview) {
        try {
            if (!mostPrecise)
                mostPrecise =
                    simulateRoughly(model(), allocation, firstPreviewVisits, seed, control.silent());
        } catch (const Refusal&) {
            // The full run will refuse too, and can suggest a better mend.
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
        if (mostPrecise)
            onPreview(std::move(*mostPrecise));
    }
    Forecast result = simulate(
        model(), allocation, {.seed = seed, .precision = whole.precision, .widestErrors = whole.widestErrors},
        control, onPreview);
    // A result with warnings is not stored: they name activities, and renaming one does not clear the store.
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
    const PilotResult pilot = runPilot(m_routing, shop, pilotVisits, control);
    Problems problems;
    const bool isCapInDoubt = m_routing.cap < unlimited && !pilot.hasSettled && pilot.isHeldByCap;
    if (pilot.growth || isCapInDoubt)
        problems.push_back(
            backlogProblem(model(), m_routing, shop, pilot.growth.value_or(BacklogGrows()), std::nullopt));
    m_backlogs[allocation] = problems;
    return problems;
}

double QueueForecaster::secondsForEffects(int effort)
{
    constexpr double secondsPerVisit = 4e-9;
    // Each holder takes a step up and a step down. The event simulator needs a whole run for each step. The
    // sweep shares what lies upstream of the step, which leaves about half a run.
    auto runs = static_cast<double>(model().size());
    if (m_routing.needsEvents) {
        runs = 0;
        for (std::size_t holder = 0; holder < model().holderCount(); ++holder) {
            if (model().response(holder).takesResource())
                runs += 2;
        }
    }
    return secondsPerVisit * projectsAt(effort) * m_routing.effortPerProject * runs;
}

} // namespace dynpert
