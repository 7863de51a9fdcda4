#include "core/chain/chain_forecaster.h"

#include "core/chain/euler.h"
#include "core/chain/exact.h"
#include "core/chain/sample_summary.h"
#include "core/chain/sampled_changes.h"
#include "core/chain/sampling.h"
#include "core/model/chain_limits.h"
#include "core/support/parallel.h"
#include "core/support/random.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

/// From here on the exact answer takes more than a moment.
constexpr std::size_t mostStatesAtOnce = 10'000;
/// The work that a sample may take, in projects times activities.
constexpr std::size_t roughSampleVisits = 8'000'000;
constexpr std::size_t fullSampleVisits = 128'000'000;

/// A sample grows for a hard limit's sake up to this many visits, and this many projects.
constexpr std::size_t mostVisits = 2'000'000'000;
constexpr std::size_t mostProjectsSampled = 32'000'000;
/// Trials are exact where a step up and down at every activity takes at most this many states in all.
constexpr std::size_t mostStatesForEffects = 1'000'000;
constexpr std::size_t mostActivitiesForExactTrials = 100;

/// All but what the method gives.
Forecast describeStations(const Model& model, const Allocation& allocation)
{
    Forecast result{.allocation = allocation};
    setCosts(result, model);
    for (StationForecast& each : result.stations)
        each.meanSojourn = sojourn(each.station, model.project().stationModel).mean();
    for (TeamForecast& team : result.teams) {
        team.wait = {markovianWait(team.station)};
        team.waiting = {team.wait.value * team.station.arrivalRate};
    }
    std::size_t ignored = 0;
    for (std::size_t a = 0; a < model.size(); ++a)
        ignored += model.project().activities[a].cv != 1 && !model.response(a).isMilestone() ? 1 : 0;
    if (ignored > 0)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The chain takes every work time as exponential, so it ignores the cv at %1 of the "
                         "stations. The real queues use it, and would answer better.")
                 .arg(ignored),
             Field::Model});
    if (std::vector<Message> leftOut = beyondChain(model.project()); !leftOut.empty())
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr(
                 "The chain takes each activity once, at the whole load of its team, and leaves out: %1. "
                 "The real queues would answer better.")
                 .arg(std::move(leftOut)),
             Field::Model});
    return result;
}

void setTimeFigures(Forecast& result, const Figures& figures)
{
    for (const Objective objective : timeObjectives)
        result.figures[objective] = figures[objective];
}

bool exceeds(const Figures& errors, const Figures& widest)
{
    return std::ranges::any_of(timeObjectives, [&](Objective objective) {
        return widest[objective] > 0 && errors[objective] > widest[objective];
    });
}

Forecast bySampling(Forecast result, const WorkNetwork& network, const std::vector<Sojourn>& laws,
                    double deadline, Draw draw, const Figures& widestErrors, const Control& control)
{
    constexpr std::size_t growth = 4;
    const std::size_t affordable = std::min(mostProjectsSampled, mostVisits / (1 + laws.size()));
    Sample sample;
    SampleFigures summary;
    do {
        sample = sampleTimes(network, laws, draw, control);
        summary = summarise(sample, deadline);
        draw.count *= growth;
    } while (exceeds(summary.errors, widestErrors) && draw.count <= affordable);
    setTimeFigures(result, summary.figures);
    result.method = Method::Sampled;
    result.projects = sample.times.size();
    result.errors = summary.errors;
    // The inequality of Dvoretzky, Kiefer and Wolfowitz.
    result.cdfError = std::sqrt(std::log(2 / 0.05) / (2.0 * result.projects));
    result.distribution = sampledDistribution(std::move(sample));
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

ChainForecaster::ChainForecaster(const Model& model, const ForecastOptions& options)
    : Forecaster(model, options), m_cache(options.cache ? options.cache : makeChainCache()),
      m_network(workNetwork(model))
{
}

Forecast ChainForecaster::forecast(const Allocation& allocation, const ForecastRequest& request,
                                   const Control& control)
{
    Forecast result = describeStations(model(), allocation);
    const double deadline = model().project().deadline;
    const std::vector<Sojourn> laws =
        sojourns(m_network.pick(model().stations(allocation)), model().project().stationModel);
    const ChainShape shape = chainShape(m_network.predecessors, laws);
    const bool isRough = options().isRough || request.isRough;
    ChainCache& cache = *m_cache;

    if (options().euler)
        return byEuler(std::move(result), *eulerChain(shape, cache, control), laws, *options().euler,
                       deadline, control);
    const auto sample = [&](std::size_t visits) {
        const std::size_t count =
            std::max<std::size_t>(2048, visits / std::max<std::size_t>(laws.size(), 500));
        return bySampling(result, m_network, laws, deadline, {forecastSeed(request.attempt), count},
                          visits == roughSampleVisits ? Figures() : request.widestErrors, control);
    };
    const auto decomposeWithin = [&](std::size_t mostStates) {
        return options().method == Method::Sampled ? std::nullopt
                                                   : decomposeChain(shape, mostStates, cache, control);
    };
    std::optional<ChainDecomposition> decomposition;
    if (isRough || request.onPreview)
        decomposition = decomposeWithin(mostStatesAtOnce);
    if (!decomposition && isRough)
        return sample(roughSampleVisits);
    if (!decomposition && request.onPreview)
        request.onPreview(sample(roughSampleVisits));
    if (!decomposition)
        decomposition = decomposeWithin(options().method == Method::Exact ? mostStatesAsked
                                                                          : mostStatesUnasked(laws.size()));
    if (!decomposition && options().method == Method::Exact)
        throw tooManyStates();
    if (!decomposition)
        return sample(fullSampleVisits);

    CompletionTime time = solveExact(*decomposition, laws, cache, control);
    setTimeFigures(result, time.figures(deadline));
    result.cdfError = time.distribution.error();
    result.distribution = std::move(time.distribution);
    result.states = decomposition->states;
    return result;
}

Sojourn ChainForecaster::trialLaw(const Station& station) const
{
    const Project& project = model().project();
    return project.mode == Mode::Servers ? sojournInTwoPhases(station, project.stationModel)
                                         : sojourn(station, project.stationModel);
}

std::vector<Sojourn> ChainForecaster::trialLaws(const Allocation& allocation) const
{
    std::vector<Sojourn> laws;
    for (const Station& station : m_network.pick(model().stations(allocation)))
        laws.push_back(trialLaw(station));
    return laws;
}

std::optional<std::size_t> ChainForecaster::statesPerTrial()
{
    const std::size_t size = m_network.activities.size();
    const bool mustSolve = options().method == Method::Exact;
    if (!std::exchange(m_isDecomposed, true) &&
        (mustSolve || (!options().method && size <= mostActivitiesForExactTrials))) {
        ChainShape shape{m_network.predecessors};
        for (const Station& station : m_network.pick(model().stations(model().currentAllocation())))
            shape.phases.push_back(model().project().mode == Mode::Servers ? 2 : phaseCount(station));
        m_forTrials = decomposeChain(
            shape, mustSolve ? mostStatesAsked : mostStatesForEffects / (1 + 2 * size), *m_cache, {});
        if (mustSolve && !m_forTrials)
            throw tooManyStates();
    }
    return m_forTrials ? std::optional(m_forTrials->states) : std::nullopt;
}

Trial ChainForecaster::sampledTrial(const std::vector<Sojourn>& laws, int effort,
                                    const Control& control) const
{
    std::vector<Figures> groups(groupCount);
    for (std::size_t group = 0; group < groupCount; ++group) {
        const Draw draw{derivedSeed(trialSeed(), group), groupSizeAt(effort)};
        groups[group] =
            summarise(sampleTimes(m_network, laws, draw, control), model().project().deadline).figures;
    }
    Trial trial{.groups = std::move(groups)};
    for (const Objective objective : timeObjectives) {
        const PerGroup values = trial.groupsOf(objective);
        Estimate estimate = pooled(values);
        if (objective == Objective::OnTime)
            estimate.error = shareError(estimate.value, estimate.error, projectsAt(effort));
        trial.set(objective, values, estimate);
    }
    return trial;
}

std::vector<Trial> ChainForecaster::runTrials(const std::vector<Allocation>& allocations, int effort,
                                              const Control& control)
{
    const bool isExact = statesPerTrial().has_value();
    std::vector<std::vector<Sojourn>> laws;
    laws.reserve(allocations.size());
    for (const Allocation& allocation : allocations)
        laws.push_back(trialLaws(allocation));
    Control forEach = control;
    if (allocations.size() > 1)
        forEach.threads = 1;
    std::vector<Trial> trials(allocations.size());
    parallelFor(trials.size(), control, [&](std::size_t i) {
        if (isExact)
            trials[i].figures =
                solveExact(*m_forTrials, laws[i], *m_cache, forEach).figures(model().project().deadline);
        else
            trials[i] = sampledTrial(laws[i], effort, forEach);
    });
    return trials;
}

std::vector<Trial> ChainForecaster::effects(const Allocation& centre, const std::vector<Step>& steps,
                                            int effort, const Control& control)
{
    if (statesPerTrial())
        return Forecaster::effects(centre, steps, 1, control);
    // A step at a team changes more than one law.
    if (!model().project().teams.empty())
        return Forecaster::effects(centre, steps, effort, control);
    std::vector<std::size_t> placeOf(model().size());
    for (std::size_t place = 0; place < m_network.activities.size(); ++place)
        placeOf[m_network.activities[place]] = place;
    std::vector<Replacement> replacements;
    replacements.reserve(steps.size());
    for (const auto [activity, x] : steps)
        replacements.push_back({placeOf[activity], trialLaw(model().response(activity).station(x))});
    return sampleChanges(m_network, trialLaws(centre), replacements, model().project().deadline,
                         {trialSeed(), groupSizeAt(effort)}, control);
}

double ChainForecaster::secondsForEffects(int effort)
{
    // Each project passes over every activity and link a few times.
    constexpr double secondsPerPart = 5e-9;
    if (statesPerTrial())
        return 0;
    std::size_t parts = m_network.predecessors.size();
    for (const std::vector<int>& before : m_network.predecessors)
        parts += before.size();
    return secondsPerPart * projectsAt(effort) * static_cast<double>(parts);
}

} // namespace dynpert
