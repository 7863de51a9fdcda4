#include "core/simulate/simulation.h"

#include "core/model/diagnosis.h"
#include "core/simulate/events/backlog_problem.h"
#include "core/simulate/events/event_replication.h"
#include "core/simulate/events/pilot_run.h"
#include "core/simulate/summary.h"
#include "core/simulate/sweep_replication.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <thread>

namespace dynpert {
namespace {

/// The least station visits of the first round: a few milliseconds' work.
constexpr double firstRoundVisits = 1e6;
/// The first round measures at least this many projects in each group, so that their spread means something.
constexpr double fewestInFirstGroups = 100;
/// The least and the most by which a round multiplies the projects measured. The upper bound keeps previews
/// coming, and keeps a rough early error from ordering too long a run.
constexpr double leastGrowth = 1.3;
constexpr double mostGrowth = 5;
/// A round aims at this many times the projects that seem needed, which mostly saves a further round.
constexpr double growthMargin = 1.2;

constexpr std::size_t roughReplications = 2;
/// The warm-up of a rough run may take this many times the visits that it measures.
constexpr double roughWarmUpFactor = 5;

/// The warnings give shares as percentages with two decimals.
constexpr double hundredthsOfPercent = 1e4;

/// The most that a pilot run may take, in station visits: about two seconds.
constexpr double mostPilotVisits = 4e8;

/// Throws a Refusal where a station is overloaded.
Shop checkedShop(const Model& model, const Allocation& allocation)
{
    refuseErrors(allocationProblems(model, allocation));
    return {model, allocation};
}

/// A simulation of the steady state. It goes in rounds, each of which adds projects to every group. Lengths
/// are counted in projects, and effort in station visits.
class SteadyStateRun {
public:
    /// A round has `replications` replications, which share the groups equally. Together their warm-ups take
    /// at most `warmUpVisits`. It refers to its first four arguments.
    SteadyStateRun(const Model& model, const Routing& routing, const Allocation& allocation,
                   const SimulationOptions& options, std::size_t replications, double warmUpVisits,
                   const Control& control);

    /// Runs one round that measures `projects` projects. It reports its progress from `progress.low` to
    /// `progress.high`.
    void measure(std::uint64_t projects, const Control& control, Range progress);
    Forecast result() const;

    /// The projects that the first round should measure.
    double firstRound() const;
    /// How many projects should be measured in all, to judge by `result`, as far as the effort allows.
    double projectsWanted(const Forecast& result) const;
    /// The most projects that another round can measure.
    double affordable() const { return m_options.effort / visitsPerProject() - m_spent - warmUpOfRound(); }
    double warmUpOfRound() const { return static_cast<double>(m_warmUp * m_replicationsPerRound); }

    /// The warning that the run ended with `result`, short of its precision.
    Problem imprecision(const Forecast& result) const;

private:
    double visitsPerProject() const { return m_routing.effortPerProject; }
    double growthNeeded(const Forecast& result) const;
    TimeScales measuredScales(double visits, const Control& control) const;
    Refusal refusalFor(const BacklogGrows& growth, const Control& control) const;
    void replicateOnce(const Draws& draws, const ReplicationLength& length, std::span<Tally> batches,
                       const Control& control) const;
    Problem slownessWarning(const Message& consequence) const;

    const Model& m_model;
    const Routing& m_routing;
    const Allocation& m_allocation;
    const SimulationOptions& m_options;
    Shop m_shop;
    std::size_t m_replicationsPerRound;
    TimeScales m_scales;
    std::uint64_t m_warmUp; ///< of one replication
    std::vector<Tally> m_groups;
    std::uint64_t m_replications = 0;
    double m_spent = 0; ///< the projects simulated so far, with the warm-ups
};

SteadyStateRun::SteadyStateRun(const Model& model, const Routing& routing, const Allocation& allocation,
                               const SimulationOptions& options, std::size_t replications,
                               double warmUpVisits, const Control& control)
    : m_model(model), m_routing(routing), m_allocation(allocation), m_options(options),
      m_shop(checkedShop(model, allocation)), m_replicationsPerRound(replications),
      m_scales(measuredScales(std::min(mostPilotVisits, warmUpVisits), control)),
      m_warmUp(static_cast<std::uint64_t>(
          std::min(m_scales.warmUp, warmUpVisits / visitsPerProject() / static_cast<double>(replications)))),
      m_groups(groupCount, Tally(Tally::Scope::Detailed, m_routing, m_scales))
{
}

void SteadyStateRun::measure(std::uint64_t projects, const Control& control, Range progress)
{
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<int> done = 0;
    const std::size_t batches = groupCount / m_replicationsPerRound;
    const auto runOne = [&](std::size_t replication) {
        // Adding the replication's number deals out the remainder of the division.
        const ReplicationLength length{m_warmUp, (projects + replication) / groupCount};
        replicateOnce(Draws(m_options.seed, m_replications + replication, m_warmUp), length,
                      std::span(m_groups).subspan(replication * batches, batches), control);
        const int doneSoFar = ++done;
        const double share = doneSoFar / static_cast<double>(m_replicationsPerRound);
        if (std::this_thread::get_id() == caller)
            control.report(std::lerp(progress.low, progress.high, share));
    };
    try {
        parallelFor(m_replicationsPerRound, control, runOne);
    } catch (const BacklogGrows& growth) {
        throw refusalFor(growth, control);
    }
    m_replications += m_replicationsPerRound;
    m_spent += static_cast<double>(projects) + warmUpOfRound();
}

double SteadyStateRun::firstRound() const
{
    const double least =
        std::max({firstRoundVisits / visitsPerProject(), warmUpOfRound(), fewestInFirstGroups * groupCount});
    // Where no second round could follow, the first takes all the effort.
    const bool isOnlyRound = affordable() < least + 2 * warmUpOfRound();
    return std::max<double>(fewestProjects, isOnlyRound ? affordable() : least);
}

/// How many times the projects of `result` it takes to reach the precision. An error falls with the square
/// root of the projects.
double SteadyStateRun::growthNeeded(const Forecast& result) const
{
    const double mean = result.figures[Objective::Mean];
    const double relativeError = mean > 0 ? result.errors[Objective::Mean] / mean : 0;
    double excess = std::max(relativeError, result.errors[Objective::OnTime]) / m_options.precision;
    for (const Objective objective : timeObjectives) {
        if (const double widest = m_options.widestErrors[objective]; widest > 0)
            excess = std::max(excess, result.errors[objective] / widest);
    }
    return excess * excess;
}

double SteadyStateRun::projectsWanted(const Forecast& result) const
{
    const auto measured = static_cast<double>(result.projects);
    double wanted = growthMargin * growthNeeded(result) * measured;
    // The errors drop once the groups are long enough for control variates, so the event simulator stops
    // there and looks again. The sweep's projects are so cheap that this stop would cost more than it saves.
    const double controlsStartAt = (std::ceil(m_scales.leastControlledGroup()) + 1) * groupCount;
    if (m_routing.needsEvents && measured < controlsStartAt)
        wanted = std::min(wanted, controlsStartAt);
    return std::min(std::max(leastGrowth * measured, wanted), measured + affordable());
}

/// The time scales, from a pilot run of up to `visits` where the loads do not tell them. Throws a Refusal
/// where the backlog keeps growing.
TimeScales SteadyStateRun::measuredScales(double visits, const Control& control) const
{
    if (!mayNotKeepUp(m_routing))
        return timeScalesOf(m_routing, m_shop);
    const PilotResult pilot = runPilot(m_routing, m_shop, visits, control);
    // A short pilot run may end before a long line outside the cap has cleared.
    if (pilot.growth && visits < mostPilotVisits)
        return measuredScales(mostPilotVisits, control);
    if (pilot.growth)
        throw refusalFor(*pilot.growth, control);
    return pilot.scales;
}

Refusal SteadyStateRun::refusalFor(const BacklogGrows& growth, const Control& control) const
{
    // Finding a cap that keeps up takes many pilot runs. A rough run goes without: it is one of many, and the
    // user sees only that it has no answer.
    const bool isRough = m_replicationsPerRound == roughReplications;
    std::optional<double> enoughCap;
    if (!growth.queue && !isRough)
        enoughCap = leastCapThatKeepsUp(m_routing, m_shop, m_routing.cap, control);
    return Refusal({backlogProblem(m_model, m_routing, m_shop, growth, enoughCap)});
}

void SteadyStateRun::replicateOnce(const Draws& draws, const ReplicationLength& length,
                                   std::span<Tally> batches, const Control& control) const
{
    if (m_routing.needsEvents)
        replicateByEvents(m_routing, m_shop, draws, length, batches, control);
    else
        replicateBySweep(QueueNetwork(m_routing, {&m_shop.stations, 1}), draws, length, {batches}, control);
}

Forecast SteadyStateRun::result() const
{
    Forecast result = forecastOf(m_routing, m_shop.stations, m_scales, m_groups);
    result.allocation = m_allocation;
    setCosts(result, m_model);
    result.warmUp = m_warmUp;
    result.replications = m_replications;
    const bool isWarm = static_cast<double>(m_warmUp) >= m_scales.warmUp;
    result.isPrecise = isWarm && growthNeeded(result) <= 1;
    if (!isWarm)
        result.warnings.push_back(slownessWarning(
            Message::tr("the queues take longer to fill than can be simulated, so the real times may be "
                        "longer than the simulated ones.")));
    return result;
}

Problem SteadyStateRun::imprecision(const Forecast& result) const
{
    const auto percent = [](double share) { return std::ceil(hundredthsOfPercent * share) / 100; };
    return slownessWarning(
        Message::tr("the simulation ended short of ±%1%, at ±%2% on the mean and ±%3 points on time.")
            .arg(100 * m_options.precision)
            .arg(percent(result.errors[Objective::Mean] / result.figures[Objective::Mean]))
            .arg(percent(result.errors[Objective::OnTime])));
}

/// A warning that names what makes the queues slow to settle: the cap, or else the slowest station.
Problem SteadyStateRun::slownessWarning(const Message& consequence) const
{
    // The cap is the cause where the pilot run found the shop this much slower than its loads explain.
    constexpr double timesSlower = 4;
    if (m_routing.cap < unlimited &&
        m_scales.correlationLength > timesSlower * timeScalesOf(m_routing, m_shop).correlationLength)
        return {Severity::Warning,
                consequence.at(Message::tr("The cap of %1 only just keeps up").arg(m_routing.cap)),
                Field::Cap};

    constexpr double highLoad = 0.9;
    const auto slowest = std::ranges::max_element(m_shop.stations, {}, relaxationTime);
    const std::size_t holder = serverHolderOf(m_model.staffing(), slowest - m_shop.stations.begin());
    const std::string& label = holderLabel(m_model.project(), holder);
    const Message cause = slowest->load() >= highLoad
                              ? Message::tr("“%1” is near saturation, at a load of %2%")
                                    .arg(label)
                                    .arg(std::floor(hundredthsOfPercent * slowest->load()) / 100)
                              : Message::tr("The network is slow to settle, most of all at “%1”").arg(label);
    return {Severity::Warning, consequence.at(cause), Field::Amount, holderId(m_model.project(), holder)};
}

} // namespace

Forecast simulateRoughly(const Model& model, const Allocation& allocation, double visits, std::uint64_t seed,
                         const Control& control)
{
    const SimulationOptions options{.seed = seed};
    const Routing routing(model);
    // A long network must at least fill with projects, however long that takes.
    constexpr double fillingProjectsPerActivity = 20;
    const double fillingVisits =
        fillingProjectsPerActivity * static_cast<double>(model.size()) * routing.effortPerProject;
    SteadyStateRun run(model, routing, allocation, options, roughReplications,
                       std::max(roughWarmUpFactor * visits, fillingVisits), control);
    const double projects = std::max({visits / routing.effortPerProject, run.warmUpOfRound(), projectsAt(1)});
    run.measure(static_cast<std::uint64_t>(projects), control, {0, 1});
    return run.result();
}

Forecast simulate(const Model& model, const Allocation& allocation, const SimulationOptions& options,
                  const Control& control, const std::function<void(Forecast)>& onPreview)
{
    const Routing routing(model);
    SteadyStateRun run(model, routing, allocation, options, groupCount, options.effort / 2, control);
    if (options.projects) {
        if (*options.projects < fewestProjects || *options.projects > mostProjects)
            throw Refusal(Message::tr("A simulation takes from %1 to %2 projects.")
                              .arg(fewestProjects)
                              .arg(mostProjects));
        run.measure(*options.projects, control, {0, 1});
        return run.result();
    }

    // A round is not worth running if it adds less than these shares of what is measured, and of its own
    // warm-up.
    constexpr double leastShareOfMeasured = 0.1;
    constexpr double leastShareOfWarmUp = 0.25;
    // The progress keeps this share of a round in hand, in case the round turns out not to be the last.
    constexpr double progressReserve = 0.1;
    double next = run.firstRound();
    Range progress{0, next / std::max(next, run.affordable())};
    while (true) {
        run.measure(static_cast<std::uint64_t>(next), control, progress);
        Forecast result = run.result();
        if (result.isPrecise || !result.warnings.empty())
            return result;

        const auto measured = static_cast<double>(result.projects);
        const double wanted = run.projectsWanted(result);
        next = std::min(wanted, mostGrowth * measured) - measured;
        if (next < std::max(leastShareOfMeasured * measured, leastShareOfWarmUp * run.warmUpOfRound())) {
            result.warnings.push_back(run.imprecision(result));
            return result;
        }
        const double shareOfRest = next / (wanted - measured + progressReserve * next);
        progress = {progress.high, std::lerp(progress.high, 1.0, shareOfRest)};
        if (onPreview)
            onPreview(std::move(result));
    }
}

} // namespace dynpert
