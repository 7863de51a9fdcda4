#include "core/chain/chain_forecaster.h"

#include "core/chain/euler.h"
#include "core/chain/exact.h"
#include "core/chain/sample_summary.h"
#include "core/chain/sampling.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// From here on the exact answer takes more than a moment.
constexpr std::size_t mostStatesAtOnce = 10'000;
/// The work that a sample may take, in projects times activities.
constexpr std::size_t roughVisits = 8'000'000;
constexpr std::size_t fullVisits = 128'000'000;

/// All but what the method gives.
Forecast describeStations(const Model& model, const Allocation& allocation)
{
    Forecast result = forecastOfCosts(model, allocation);
    for (StationForecast& each : result.stations)
        each.meanSojourn = sojourn(each.station, model.project().stationModel).mean();
    const auto ignored = std::ranges::count_if(result.stations, [](const StationForecast& each) {
        return each.station.cv != 1 && !each.station.isMilestone();
    });
    if (ignored > 0)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The chain takes every work time as exponential, so it ignores the cv at %1 of the "
                         "stations. The simulation uses it.")
                 .arg(ignored),
             Field::Cv});
    return result;
}

void setTimeFigures(Forecast& result, const Figures& figures)
{
    for (const Objective objective : timeObjectives)
        result.figures[objective] = figures[objective];
}

Forecast bySampling(Forecast result, const WorkNetwork& network, const std::vector<Sojourn>& laws,
                    double deadline, std::uint64_t seed, std::size_t visits, const Control& control)
{
    const std::size_t count =
        std::max<std::size_t>(2048, visits / std::max<std::size_t>(network.activities.size(), 500));
    std::vector<float> times = sampleTimes(network.predecessors, laws, {seed, count}, control);
    const SampleFigures sample = summarise(times, deadline);
    setTimeFigures(result, sample.figures);
    result.method = Method::Sampled;
    result.projects = times.size();
    result.errors = sample.errors;
    // The inequality of Dvoretzky, Kiefer and Wolfowitz.
    result.cdfError = std::sqrt(std::log(2 / 0.05) / (2.0 * times.size()));
    result.distribution = sampledDistribution(std::move(times));
    return result;
}

Forecast byEuler(Forecast result, const Chain& chain, const std::vector<Sojourn>& laws,
                 const EulerScheme& scheme, double deadline, const Control& control)
{
    const DiscreteSolution solution = solveEuler(chain, laws, scheme, deadline, control);
    setTimeFigures(result, solution.figures);
    result.method = Method::Discrete;
    result.states = chain.size();
    std::vector<double> times;
    std::vector<double> shares;
    const int knots = std::min(scheme.steps, 10'000);
    for (std::int64_t knot = 0; knot <= knots; ++knot) {
        const std::int64_t r = knot * scheme.steps / knots;
        times.push_back(scheme.horizon * static_cast<double>(r) / scheme.steps);
        shares.push_back(solution.cdf[r]);
    }
    result.distribution = Distribution::through(times, shares);
    if (const double cutOff = 1 - solution.cdf.back(); cutOff > 1e-6)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The horizon of %1 cuts off a probability of %2, which the mean and "
                         "the variance leave out. Lengthen the horizon.")
                 .arg(scheme.horizon)
                 .arg(cutOff)});
    if (deadline > scheme.horizon)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The deadline lies beyond the horizon, so the on-time probability is "
                         "read at the horizon."),
             Field::Deadline});
    return result;
}

} // namespace

ChainForecaster::ChainForecaster(const Model& model, ForecastOptions options)
    : m_model(model), m_options(std::move(options)), m_network(workNetwork(model))
{
    if (!m_options.cache)
        m_options.cache = makeChainCache();
}

Forecast ChainForecaster::forecast(const Allocation& allocation, const ForecastRequest& request,
                                   const Control& control)
{
    Forecast result = describeStations(m_model, allocation);
    const double deadline = m_model.project().deadline;
    const std::vector<Sojourn> laws =
        sojourns(m_network.pick(m_model.stations(allocation)), m_model.project().stationModel);
    const ChainShape shape = chainShape(m_network.predecessors, laws);
    const bool isRough = m_options.isRough || request.isRough;
    ChainCache& cache = *m_options.cache;

    if (m_options.euler)
        return byEuler(std::move(result), *eulerChain(shape, cache, control), laws, *m_options.euler,
                       deadline, control);
    const auto sample = [&](std::size_t visits) {
        return bySampling(result, m_network, laws, deadline, m_options.seed, visits, control);
    };
    const auto decomposeWithin = [&](std::size_t mostStates) {
        return m_options.method == Method::Sampled ? std::nullopt
                                                   : decomposeChain(shape, mostStates, cache, control);
    };
    std::optional<ChainDecomposition> decomposition;
    if (isRough || request.onPreview)
        decomposition = decomposeWithin(mostStatesAtOnce);
    if (!decomposition && isRough)
        return sample(roughVisits);
    if (!decomposition && request.onPreview)
        request.onPreview(sample(roughVisits));
    if (!decomposition)
        decomposition = decomposeWithin(m_options.method == Method::Exact ? mostStatesAsked
                                                                          : mostStatesUnasked(laws.size()));
    if (!decomposition && m_options.method == Method::Exact)
        throw tooManyStates();
    if (!decomposition)
        return sample(fullVisits);

    CompletionTime time = solveExact(*decomposition, laws, cache, control);
    result.figures[Objective::Mean] = time.mean;
    result.figures[Objective::Variance] = time.variance;
    result.figures[Objective::OnTime] = time.distribution.cdf(deadline);
    result.cdfError = time.distribution.error();
    result.distribution = std::move(time.distribution);
    result.states = decomposition->states;
    return result;
}

} // namespace dynpert
