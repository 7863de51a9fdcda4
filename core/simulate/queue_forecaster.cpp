#include "core/simulate/queue_forecaster.h"

#include "core/simulate/simulated_trials.h"
#include "core/simulate/simulation.h"
#include "core/support/parallel.h"

namespace dynpert {

QueueForecaster::QueueForecaster(const Model& model, ForecastOptions options)
    : Forecaster(model, std::move(options)), m_routing(model)
{
}

Forecast QueueForecaster::forecast(const Allocation& allocation, const ForecastRequest& request,
                                   const Control& control)
{
    const KnownResults::Run run{options().precision, request.attempt, request.widestErrors};
    if (std::optional<Forecast> kept = known().forecast(allocation, run)) {
        setCosts(*kept, model());
        return std::move(*kept);
    }
    const SimulationOptions simulation{
        .seed = forecastSeed(request.attempt), .precision = run.precision, .widestErrors = run.widestErrors};
    if (request.isRough || options().isRough)
        return simulateRoughly(model(), allocation, simulation.seed, control);
    Forecast result = simulate(model(), allocation, simulation, control, request.onPreview);
    // A warning calls an activity by its name, which may change.
    if (result.warnings.empty())
        known().keep(run, result);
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
