#include "core/simulate/simulation.h"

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

/// A run goes in rounds, each of which adds a replication to every group.
class Run {
public:
    Run(const Model& model, const Allocation& allocation, const SimulationOptions& options)
        : m_model(model), m_allocation(allocation), m_options(options), m_network(model, allocation),
          m_warmUp(warmUpFor(m_network, options)),
          m_groups(groupCount, Tally(m_network.nodes.size(), typicalTime(m_network)))
    {
    }

    /// The projects that the first round measures.
    double firstRound() const
    {
        const double least = std::max({firstRoundVisits / stations(), warmUpOfRound(), 100.0 * groupCount});
        // Where no second round could follow, the first takes all.
        const bool isOnly = affordable() < least + 2 * warmUpOfRound();
        return std::max<double>(fewestProjects, isOnly ? affordable() : least);
    }

    /// The most projects that another round can measure.
    double affordable() const { return m_options.effort / stations() - m_spent - warmUpOfRound(); }
    double warmUpOfRound() const { return static_cast<double>(m_warmUp * groupCount); }

    /// The round takes the progress from `shares.low` to `shares.high`.
    void measure(std::uint64_t projects, const Control& control, Range shares)
    {
        const std::thread::id caller = std::this_thread::get_id();
        std::atomic<int> done = 0;
        parallelFor(groupCount, control, [&](std::size_t group) {
            const RunLength length{m_warmUp, (projects + group) / groupCount};
            replicate(m_network, Draws(m_options.seed, m_replications + group), length, m_groups[group],
                      control);
            const double share = ++done / static_cast<double>(groupCount);
            if (std::this_thread::get_id() == caller)
                control.report(std::lerp(shares.low, shares.high, share));
        });
        m_replications += groupCount;
        m_spent += static_cast<double>(projects) + warmUpOfRound();
    }

    /// How many times the projects of `result` it takes to reach the precision.
    double growthNeeded(const Forecast& result) const
    {
        const double mean = result.figures[Objective::Mean];
        const double error =
            std::max(mean > 0 ? result.errors[Objective::Mean] / mean : 0, result.errors[Objective::OnTime]);
        return std::pow(error / m_options.precision, 2);
    }

    Forecast result() const;
    Problem imprecision(const Forecast& result) const;

private:
    double stations() const { return static_cast<double>(m_network.nodes.size()); }
    /// A warning that names the station that is slowest to settle.
    Problem blameSlowest(const Message& consequence) const;

    const Model& m_model;
    const Allocation& m_allocation;
    const SimulationOptions& m_options;
    QueueNetwork m_network;
    std::uint64_t m_warmUp;
    std::vector<Tally> m_groups;
    std::uint64_t m_replications = 0;
    double m_spent = 0; ///< projects, those of the warm-up too
};

Forecast Run::result() const
{
    Forecast result = summarize(m_network, m_groups, forecastOfCosts(m_model, m_allocation));
    result.warmUp = m_warmUp;
    result.replications = m_replications;

    for (Figures& group : result.groups) {
        for (const Objective certain : {Objective::Cost, Objective::Change})
            group[certain] = result.figures[certain];
    }
    const bool isWarm = m_options.warmUp || static_cast<double>(m_warmUp) >= warmUpProjects(m_network);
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
    const QueueNetwork::Node& slowest = *std::ranges::max_element(
        m_network.nodes, {}, [](const QueueNetwork::Node& node) { return relaxationTime(node.station); });
    const Activity& activity = m_model.project().activities[slowest.activity];
    const Message cause =
        slowest.station.load() >= highLoad
            ? Message::tr("“%1” is near saturation, at a load of %2%")
                  .arg(activity.label())
                  .arg(std::floor(1e4 * slowest.station.load()) / 100)
            : Message::tr("The network is slow to settle, most of all at “%1”").arg(activity.label());
    return {Severity::Warning, consequence.at(cause), Field::Amount, activity.id};
}

} // namespace

std::uint64_t warmUpFor(const QueueNetwork& network, const SimulationOptions& options)
{
    const double affordable = options.effort / 2 / static_cast<double>(groupCount * network.nodes.size());
    return options.warmUp.value_or(static_cast<std::uint64_t>(std::min(warmUpProjects(network), affordable)));
}

Forecast simulate(const Model& model, const Allocation& allocation, const SimulationOptions& options,
                  const Control& control, const std::function<void(Forecast)>& onPreview)
{
    Run run(model, allocation, options);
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
        const double wanted = std::max(leastGrowth, 1.2 * run.growthNeeded(result)) * measured;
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
