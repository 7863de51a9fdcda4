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

/// With more states the exact answer takes more than a moment, so a rough answer or a preview is sampled.
constexpr std::size_t mostStatesAtOnce = 10'000;

// The sizes of samples. A visit is one activity of one project.
constexpr std::size_t roughSampleVisits = 8'000'000;
constexpr std::size_t fullSampleVisits = 128'000'000;
/// A sample grows to meet ForecastRequest::widestErrors, up to this many visits and this many projects.
constexpr std::size_t mostVisitsSampled = 2'000'000'000;
constexpr std::size_t mostProjectsSampled = 32'000'000;

/// Trials are exact where the centre and a step up and down at every activity take at most this many states
/// in all, and the network is no larger than this.
constexpr std::size_t mostStatesForEffects = 1'000'000;
constexpr std::size_t mostActivitiesForExactTrials = 100;

/// The projects in a sample of about `visits` visits.
std::size_t projectsForVisits(std::size_t visits, std::size_t activities)
{
    // A smaller network gets no more projects than one of this size, which already gives enough precision.
    constexpr std::size_t leastActivitiesCounted = 500;
    // Even the largest network gets enough projects for normal intervals and a smooth curve.
    constexpr std::size_t leastProjects = 2048;
    return std::max(leastProjects, visits / std::max(activities, leastActivitiesCounted));
}

/// The part of a forecast that is the same for every method: the costs, the stations, and the warnings about
/// what the chain leaves out.
Forecast describeStations(const Model& model, const Allocation& allocation)
{
    Forecast result{.allocation = allocation};
    setCosts(result, model);
    for (StationForecast& each : result.stations)
        each.meanSojourn = sojourn(each.station, model.project().stationModel).mean();
    for (TeamForecast& team : result.teams) {
        team.wait = {markovianWait(team.station)};
        team.waiting = {team.wait.value * team.station.arrivalRate}; // Little's law
    }
    std::size_t ignored = 0;
    for (std::size_t a = 0; a < model.size(); ++a) {
        if (model.project().activities[a].cv != 1 && !model.response(a).isMilestone())
            ++ignored;
    }
    if (ignored > 0)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The chain takes every work time as exponential, so it ignores the cv at %1 of the "
                         "stations. The real queues use it, and would answer better.")
                 .arg(ignored),
             Field::Model});
    if (std::vector<Message> leftOut = featuresBeyondChain(model.project()); !leftOut.empty())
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

bool exceedsWidestErrors(const Figures& errors, const Figures& widest)
{
    return std::ranges::any_of(timeObjectives, [&](Objective objective) {
        return widest[objective] > 0 && errors[objective] > widest[objective];
    });
}

Forecast bySampling(Forecast result, const WorkNetwork& network, const std::vector<Sojourn>& laws,
                    double deadline, SampleSpec draw, const Figures& widestErrors, const Control& control)
{
    constexpr std::size_t growth = 4; // halves the errors
    const std::size_t affordable = std::min(mostProjectsSampled, mostVisitsSampled / (1 + laws.size()));
    SampledTimes sample;
    SampleFigures summary;
    do {
        sample = sampleTimes(network, laws, draw, control);
        summary = summarise(sample, deadline);
        draw.count *= growth;
    } while (exceedsWidestErrors(summary.errors, widestErrors) && draw.count <= affordable);
    setTimeFigures(result, summary.figures);
    result.method = Method::Sampled;
    result.projects = sample.times.size();
    result.errors = summary.errors;
    // The confidence band of the Dvoretzky-Kiefer-Wolfowitz inequality.
    constexpr double chanceOutsideBand = 0.05;
    result.cdfError = std::sqrt(std::log(2 / chanceOutsideBand) / (2.0 * result.projects));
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
    constexpr int mostKnots = 10'000; // more than any plot shows
    const int knots = std::min(scheme.steps, mostKnots);
    for (std::int64_t knot = 0; knot <= knots; ++knot) {
        const std::int64_t r = knot * scheme.steps / knots;
        times.push_back(scheme.horizon * static_cast<double>(r) / scheme.steps);
        shares.push_back(solution.cdf[r]);
    }
    result.distribution = Distribution::through(times, shares);
    constexpr double negligibleCutOff = 1e-6; // far less than the error of Euler's method itself
    if (const double cutOff = 1 - solution.cdf.back(); cutOff > negligibleCutOff)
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

std::shared_ptr<ChainCache> makeChainCache()
{
    return std::make_shared<ChainCache>();
}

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
    const auto sample = [&](std::size_t visits, const Figures& widestErrors) {
        const SampleSpec draw{forecastSeed(request.attempt), projectsForVisits(visits, laws.size())};
        return bySampling(result, m_network, laws, deadline, draw, widestErrors, control);
    };
    const auto decomposeWithin = [&](std::size_t mostStates) {
        return options().method == Method::Sampled ? std::nullopt
                                                   : decomposeChain(shape, mostStates, cache, control);
    };
    std::optional<ChainDecomposition> decomposition;
    if (isRough || request.onPreview)
        decomposition = decomposeWithin(mostStatesAtOnce);
    if (!decomposition) {
        if (isRough)
            return sample(roughSampleVisits, {});
        if (request.onPreview)
            request.onPreview(sample(roughSampleVisits, {}));
        const bool mustSolve = options().method == Method::Exact;
        decomposition = decomposeWithin(mustSolve ? mostStatesOnRequest : mostStatesByDefault(laws.size()));
        if (!decomposition && mustSolve)
            throw tooManyStates();
        if (!decomposition)
            return sample(fullSampleVisits, request.widestErrors);
    }

    CompletionTime time = solveExact(*decomposition, laws, cache, control);
    setTimeFigures(result, time.figures(deadline));
    result.cdfError = time.distribution.error();
    result.distribution = std::move(time.distribution);
    result.states = decomposition->states;
    return result;
}

/// All trials share one chain, so a law must have the same number of phases under every allocation.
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

void ChainForecaster::chooseTrialMethod()
{
    const std::size_t size = m_network.activities.size();
    const bool mustSolve = options().method == Method::Exact;
    const bool maySolve = !options().method && size <= mostActivitiesForExactTrials;
    if (!mustSolve && !maySolve)
        return;
    ChainShape shape{m_network.predecessors};
    // The phases are those of trialLaw(). A wait has one in either mode: with a second phase that it never
    // enters and never leaves, the moments would not be defined.
    for (const Station& station : m_network.pick(model().stations(model().currentAllocation()))) {
        const bool hasCountedServers =
            model().project().mode == Mode::Servers && station.servers != unlimited;
        shape.phases.push_back(hasCountedServers ? 2 : phaseCount(station));
    }
    const std::size_t trialsForEffects = 1 + 2 * size;
    m_forTrials = decomposeChain(
        shape, mustSolve ? mostStatesOnRequest : mostStatesForEffects / trialsForEffects, *m_cache, {});
    if (mustSolve && !m_forTrials)
        throw tooManyStates();
}

std::optional<std::size_t> ChainForecaster::statesPerTrial()
{
    if (!m_hasChosenTrialMethod) {
        m_hasChosenTrialMethod = true;
        chooseTrialMethod();
    }
    return m_forTrials ? std::optional(m_forTrials->states) : std::nullopt;
}

Trial ChainForecaster::sampledTrial(const std::vector<Sojourn>& laws, int effort,
                                    const Control& control) const
{
    std::vector<Figures> groups(groupCount);
    for (std::size_t group = 0; group < groupCount; ++group) {
        const SampleSpec draw{derivedSeed(trialSeed(), group), groupSizeAt(effort)};
        groups[group] =
            summarise(sampleTimes(m_network, laws, draw, control), model().project().deadline).figures;
    }
    Trial trial{.groups = std::move(groups)};
    for (const Objective objective : timeObjectives) {
        const PerGroup values = trial.groupsOf(objective);
        Estimate estimate = meanOfGroups(values);
        if (objective == Objective::OnTime)
            estimate.error = wilsonHalfWidth(estimate.value, estimate.error, projectsAt(effort));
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
    // The threads share out the trials, so each trial runs on one.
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

std::vector<Trial> ChainForecaster::effects(const Allocation& centre,
                                            const std::vector<AllocationStep>& steps, int effort,
                                            const Control& control)
{
    // An exact trial is the same at every effort. Asking always for 1 lets the store find it again.
    if (statesPerTrial())
        return Forecaster::effects(centre, steps, 1, control);
    // sampleChanges() replaces one law at a time, but a step at a team changes the laws of all its
    // activities.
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
    // Each sampled project passes over every activity and every link a few times.
    constexpr double secondsPerActivityOrLink = 5e-9;
    if (statesPerTrial())
        return 0;
    std::size_t activitiesAndLinks = m_network.predecessors.size();
    for (const std::vector<int>& before : m_network.predecessors)
        activitiesAndLinks += before.size();
    return secondsPerActivityOrLink * projectsAt(effort) * static_cast<double>(activitiesAndLinks);
}

} // namespace dynpert
