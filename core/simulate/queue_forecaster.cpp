#include "core/simulate/queue_forecaster.h"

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
        if (!sharpest)
            sharpest = simulateRoughly(model(), allocation, firstLookVisits, seed, control.silent());
        onPreview = [&](Forecast preview) {
            if (preview.projects <= previewed)
                return;
            previewed = preview.projects;
            // What a warning says of a preview need not hold for the answer.
            preview.warnings.clear();
            known().keep(unfinished, preview);
            request.onPreview(std::move(preview));
        };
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
    std::vector<Stations> variants;
    variants.reserve(allocations.size());
    for (const Allocation& allocation : allocations)
        variants.push_back(model().stations(allocation));
    if (effort > 0)
        return simulatedTrials(m_routing, variants, effort, trialSeed(), control);

    if (!m_approximation)
        m_approximation.emplace(m_routing, variants.front(), trialSeed());
    std::vector<Trial> trials(variants.size());
    parallelFor(trials.size(), control,
                [&](std::size_t i) { trials[i].figures = m_approximation->figures(variants[i]); });
    return trials;
}

double QueueForecaster::secondsForEffects(int effort)
{
    // Each of twice as many steps as activities changes about half of the network.
    constexpr double secondsPerVisit = 4e-9;
    const auto size = static_cast<double>(model().size());
    return secondsPerVisit * projectsAt(effort) * size * size;
}

} // namespace dynpert
