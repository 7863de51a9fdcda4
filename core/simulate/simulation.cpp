#include "core/simulate/simulation.h"

#include "core/model/diagnosis.h"
#include "core/simulate/events/event_replication.h"
#include "core/simulate/events/settling.h"
#include "core/simulate/replication.h"
#include "core/simulate/summary.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <thread>

namespace dynpert {
namespace {

/// The least station visits of the first round: a few milliseconds' work.
constexpr double firstRoundVisits = 1e6;
/// By how much a round multiplies the projects measured.
constexpr double leastGrowth = 1.3;
constexpr double mostGrowth = 5;

constexpr std::size_t roughReplications = 2;
/// The warm-up of a rough run may take this many times the visits that it measures.
constexpr double roughWarmUpShare = 5;

/// The most that a pilot run may take, in station visits: about two seconds.
constexpr double mostPilotVisits = 4e8;

Shop unoverloadedShop(const Model& model, const Allocation& allocation)
{
    refuseErrors(allocationProblems(model, allocation));
    return {model, allocation};
}

/// A run goes in rounds, each of which adds projects to every group.
class Run {
public:
    /// Each of a round's `replications` fills as many groups. Their warm-ups take at most `warmUpVisits`.
    Run(const Model& model, const Allocation& allocation, const SimulationOptions& options,
        std::size_t replications, double warmUpVisits, const Control& control)
        : m_model(model), m_allocation(allocation), m_options(options), m_routing(model),
          m_shop(unoverloadedShop(model, allocation)), m_perRound(replications),
          m_pace(measuredPace(std::min(mostPilotVisits, warmUpVisits), control)),
          m_warmUp(static_cast<std::uint64_t>(std::min(
              m_pace.warmUp, warmUpVisits / visitsPerProject() / static_cast<double>(replications)))),
          m_groups(groupCount, Tally(Tally::Scope::Detailed, m_routing, m_pace))
    {
    }

    double visitsPerProject() const { return m_routing.effortPerProject; }

    /// The projects that the first round measures.
    double firstRound() const
    {
        const double least =
            std::max({firstRoundVisits / visitsPerProject(), warmUpOfRound(), 100.0 * groupCount});
        // Where no second round could follow, the first takes all.
        const bool isOnly = affordable() < least + 2 * warmUpOfRound();
        return std::max<double>(fewestProjects, isOnly ? affordable() : least);
    }

    /// The most projects that another round can measure.
    double affordable() const { return m_options.effort / visitsPerProject() - m_spent - warmUpOfRound(); }
    /// `wanted` projects in all, or fewer where the control variates start before and may do the rest. For
    /// the sweep, whose projects are cheap, that stop costs more than it saves.
    double stopForControls(double measured, double wanted) const
    {
        const double controlled = (std::ceil(m_pace.leastControlledGroup()) + 1) * groupCount;
        return m_routing.needsEvents && measured < controlled ? std::min(wanted, controlled) : wanted;
    }

    double warmUpOfRound() const { return static_cast<double>(m_warmUp * m_perRound); }

    /// The round takes the progress from `shares.low` to `shares.high`.
    void measure(std::uint64_t projects, const Control& control, Range shares)
    {
        const std::thread::id caller = std::this_thread::get_id();
        std::atomic<int> done = 0;
        const std::size_t batches = groupCount / m_perRound;
        const auto runOne = [&](std::size_t replication) {
            const RunLength length{m_warmUp, (projects + replication) / groupCount};
            replicateOnce(Draws(m_options.seed, m_replications + replication, m_warmUp), length,
                          std::span(m_groups).subspan(replication * batches, batches), control);
            const double share = ++done / static_cast<double>(m_perRound);
            if (std::this_thread::get_id() == caller)
                control.report(std::lerp(shares.low, shares.high, share));
        };
        try {
            parallelFor(m_perRound, control, runOne);
        } catch (const BacklogGrows& growth) {
            throw refusalFor(growth, control);
        }
        m_replications += m_perRound;
        m_spent += static_cast<double>(projects) + warmUpOfRound();
    }

    /// How many times the projects of `result` it takes to reach the precision.
    double growthNeeded(const Forecast& result) const
    {
        const double mean = result.figures[Objective::Mean];
        const double error =
            std::max(mean > 0 ? result.errors[Objective::Mean] / mean : 0, result.errors[Objective::OnTime]);
        double excess = error / m_options.precision;
        for (const Objective objective : timeObjectives) {
            if (const double widest = m_options.widestErrors[objective]; widest > 0)
                excess = std::max(excess, result.errors[objective] / widest);
        }
        return excess * excess;
    }

    Forecast result() const;
    Problem imprecision(const Forecast& result) const;

private:
    /// Throws a Refusal where the backlog keeps growing.
    Pace measuredPace(double visits, const Control& control) const;
    Refusal refusalFor(const BacklogGrows& growth, const Control& control) const;
    void replicateOnce(const Draws& draws, const RunLength& length, std::span<Tally> batches,
                       const Control& control) const;
    /// A warning that names the station that is slowest to settle.
    Problem blameSlowest(const Message& consequence) const;

    const Model& m_model;
    const Allocation& m_allocation;
    const SimulationOptions& m_options;
    Routing m_routing;
    Shop m_shop;
    std::size_t m_perRound; ///< replications
    Pace m_pace;
    std::uint64_t m_warmUp;
    std::vector<Tally> m_groups;
    std::uint64_t m_replications = 0;
    double m_spent = 0; ///< projects, those of the warm-up too
};

Pace Run::measuredPace(double visits, const Control& control) const
{
    if (!mayNotKeepUp(m_routing))
        return paceOf(m_routing, m_shop);
    const Settling settling = settle(m_routing, m_shop, visits, control);
    // A short pilot run may end before a long line outside the cap has cleared.
    if (settling.growth && visits < mostPilotVisits)
        return measuredPace(mostPilotVisits, control);
    if (settling.growth)
        throw refusalFor(*settling.growth, control);
    return settling.pace;
}

Refusal Run::refusalFor(const BacklogGrows& growth, const Control& control) const
{
    // A rough run is one of many, of which the user sees only that some have no answer.
    const bool seeksCap = !growth.queue && m_perRound == groupCount;
    return Refusal({backlogProblem(m_model, m_routing, m_shop, growth,
                                   seeksCap ? leastCapThatKeepsUp(m_routing, m_shop, m_routing.cap, control)
                                            : std::nullopt)});
}

void Run::replicateOnce(const Draws& draws, const RunLength& length, std::span<Tally> batches,
                        const Control& control) const
{
    if (m_routing.needsEvents)
        replicateByEvents(m_routing, m_shop, draws, length, batches, control);
    else
        replicate(QueueNetwork(m_routing, {&m_shop.stations, 1}), draws, length, {batches}, control);
}

Forecast Run::result() const
{
    Forecast result = forecastOf(m_routing, m_shop.stations, m_pace, m_groups);
    result.allocation = m_allocation;
    setCosts(result, m_model);
    result.warmUp = m_warmUp;
    result.replications = m_replications;
    const bool isWarm = static_cast<double>(m_warmUp) >= m_pace.warmUp;
    result.isPrecise = isWarm && growthNeeded(result) <= 1;
    if (!isWarm)
        result.warnings.push_back(blameSlowest(
            Message::tr("the queues take longer to fill than can be simulated, so the real times may be "
                        "longer than the simulated ones.")));
    return result;
}

Problem Run::imprecision(const Forecast& result) const
{
    const auto percent = [](double share) { return std::ceil(1e4 * share) / 100; };
    return blameSlowest(
        Message::tr("the simulation ended short of ±%1%, at ±%2% on the mean and ±%3 points on time.")
            .arg(100 * m_options.precision)
            .arg(percent(result.errors[Objective::Mean] / result.figures[Objective::Mean]))
            .arg(percent(result.errors[Objective::OnTime])));
}

Problem Run::blameSlowest(const Message& consequence) const
{
    constexpr double highLoad = 0.9;
    const auto slowest = std::ranges::max_element(m_shop.stations, {}, relaxationTime);
    // The pilot run found the shop far slower than its loads explain.
    constexpr double timesSlower = 4;
    if (m_routing.cap < unlimited && m_pace.runLength > timesSlower * paceOf(m_routing, m_shop).runLength)
        return {Severity::Warning,
                consequence.at(Message::tr("The cap of %1 only just keeps up").arg(m_routing.cap)),
                Field::Cap};
    const auto activity = static_cast<std::size_t>(slowest - m_shop.stations.begin());
    const std::optional<TeamIndex> team = m_model.staffing().teamOf(activity);
    const std::size_t holder = team ? m_model.staffing().holderOf(*team) : activity;
    const std::string& label = holderLabel(m_model.project(), holder);
    const Message cause = slowest->load() >= highLoad
                              ? Message::tr("“%1” is near saturation, at a load of %2%")
                                    .arg(label)
                                    .arg(std::floor(1e4 * slowest->load()) / 100)
                              : Message::tr("The network is slow to settle, most of all at “%1”").arg(label);
    return {Severity::Warning, consequence.at(cause), Field::Amount, holderId(m_model.project(), holder)};
}

} // namespace

Forecast simulateRoughly(const Model& model, const Allocation& allocation, double visits, std::uint64_t seed,
                         const Control& control)
{
    const SimulationOptions options{.seed = seed};
    // A long network must at least fill with projects, however long that takes.
    constexpr double fillingProjects = 20; // for each activity
    const auto size = static_cast<double>(model.size());
    Run run(model, allocation, options, roughReplications,
            std::max(roughWarmUpShare * visits, fillingProjects * size * Routing(model).effortPerProject),
            control);
    const double projects = std::max({visits / run.visitsPerProject(), run.warmUpOfRound(), projectsAt(1)});
    run.measure(static_cast<std::uint64_t>(projects), control, {0, 1});
    return run.result();
}

Forecast simulate(const Model& model, const Allocation& allocation, const SimulationOptions& options,
                  const Control& control, const std::function<void(Forecast)>& onPreview)
{
    Run run(model, allocation, options, groupCount, options.effort / 2, control);
    if (options.projects) {
        if (*options.projects < fewestProjects || *options.projects > mostProjects)
            throw Refusal(Message::tr("A simulation takes from %1 to %2 projects.")
                              .arg(fewestProjects)
                              .arg(mostProjects));
        run.measure(*options.projects, control, {0, 1});
        return run.result();
    }

    double next = run.firstRound();
    for (Range shares{0, next / std::max(next, run.affordable())};;) {
        run.measure(static_cast<std::uint64_t>(next), control, shares);
        Forecast result = run.result();
        if (result.isPrecise || !result.warnings.empty())
            return result;

        // Aiming a little beyond what seems needed mostly saves a further round.
        const auto measured = static_cast<double>(result.projects);
        const double wanted = std::max(
            leastGrowth * measured, run.stopForControls(measured, 1.2 * run.growthNeeded(result) * measured));
        const double reachable = std::min(wanted, measured + run.affordable());
        next = std::min(reachable, mostGrowth * measured) - measured;
        if (next < std::max(0.1 * measured, run.warmUpOfRound() / 4)) {
            result.warnings.push_back(run.imprecision(result));
            return result;
        }
        shares = {shares.high, std::lerp(shares.high, 1.0, next / (reachable - measured + next / 10))};
        if (onPreview)
            onPreview(std::move(result));
    }
}

} // namespace dynpert
