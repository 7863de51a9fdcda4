#include "core/forecast/forecaster.h"

#include "core/support/random.h"

#include <algorithm>

namespace dynpert {

Forecaster::Forecaster(const Model& model, ForecastOptions options)
    : m_model(model), m_options(std::move(options))
{
    if (!m_options.store)
        m_options.store = std::make_shared<ResultStore>();
}

KnownResults& Forecaster::known()
{
    if (!m_known)
        m_known = m_options.store->resultsOf(m_model.project(), m_options.seed, m_options.method);
    return *m_known;
}

std::uint64_t Forecaster::trialSeed() const
{
    // The complement keeps these seeds apart from those that a first forecast derives from the seed itself.
    return derivedSeed(~m_options.seed, 0);
}

std::uint64_t Forecaster::forecastSeed(std::uint64_t attempt) const
{
    return attempt == 0 ? m_options.seed : derivedSeed(~m_options.seed, attempt);
}

std::vector<Trial> Forecaster::trials(const std::vector<Allocation>& allocations, int effort,
                                      const Control& control)
{
    // Trials are run and stored in batches, so that a search which is stopped leaves most of its work to the
    // next one. Those of effort 0 are too cheap to be worth storing.
    constexpr std::size_t batchSize = 48;
    const bool isKept = effort > 0;
    std::vector<Trial> results(allocations.size());
    std::vector<std::size_t> missing;
    for (std::size_t i = 0; i < allocations.size(); ++i) {
        if (std::optional<Trial> kept = isKept ? known().trial(allocations[i], effort) : std::nullopt)
            results[i] = std::move(*kept);
        else
            missing.push_back(i);
    }
    for (std::size_t first = 0; first < missing.size(); first += batchSize) {
        control.report(static_cast<double>(first) / static_cast<double>(missing.size()));
        std::vector<Allocation> batch;
        for (std::size_t i = first; i < std::min(missing.size(), first + batchSize); ++i)
            batch.push_back(allocations[missing[i]]);
        std::vector<Trial> found = runTrials(batch, effort, control.silent());
        for (std::size_t i = 0; i < batch.size(); ++i) {
            if (isKept)
                known().keep(batch[i], effort, found[i]);
            results[missing[first + i]] = std::move(found[i]);
        }
    }
    for (std::size_t i = 0; i < allocations.size(); ++i)
        setCosts(results[i].figures, m_model, allocations[i]);
    return results;
}

std::vector<Trial> Forecaster::effects(const Allocation& centre, const std::vector<AllocationStep>& steps,
                                       int effort, const Control& control)
{
    std::vector<Allocation> allocations{centre};
    for (const AllocationStep step : steps) {
        allocations.push_back(centre);
        allocations.back()[step.holder] = step.x;
    }
    const std::vector<Trial> tried = trials(allocations, effort, control);
    std::vector<Trial> changes;
    for (std::size_t i = 1; i < tried.size(); ++i)
        changes.push_back(changeBetween(tried.front(), tried[i]));
    return changes;
}

int Forecaster::effortForEffects(double seconds)
{
    int effort = 0;
    while (effort < mostEffort && secondsForEffects(effort + 1) <= seconds)
        ++effort;
    return effort;
}

} // namespace dynpert
