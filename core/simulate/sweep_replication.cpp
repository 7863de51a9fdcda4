#include "core/simulate/sweep_replication.h"

#include "core/simulate/finish_table.h"
#include "core/simulate/first_come_servers.h"
#include "core/simulate/longest_paths.h"
#include "core/simulate/reference_queue.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace dynpert {
namespace {

/// The state of replicateBySweep(). A project that a station has left for a later block has an infinite
/// finish time there until then.
class SweepReplication {
public:
    SweepReplication(const QueueNetwork& network, const Draws& draws, const ReplicationLength& length,
                     const std::vector<std::span<Tally>>& batches, const Control& control);
    void run();

private:
    /// A station has served all projects before `first`, and none from `end` on.
    struct ServedRange {
        std::uint64_t first = 0;
        std::uint64_t end = 0;
    };

    /// The source of one station's control variates.
    struct Reference {
        ReferenceQueue queue;
        int node = 0;
        /// The variants that have this station, and which sums of their tallies it adds to.
        std::vector<std::pair<std::size_t, ControlVariateSums Tally::*>> users;
        std::uint64_t next = 0; ///< the first project that it has not served
    };

    std::size_t arrivalRow() const { return m_network.nodes.size(); }
    void addReferences(std::size_t variant);
    std::size_t nextBlock() const;
    void admit(std::size_t count);
    std::size_t batchOf(std::uint64_t project) const
    {
        return (project - m_length.warmUp) / m_length.batchSize;
    }
    /// The first project after the warm-up or the batch that holds `project`.
    std::uint64_t batchEnd(std::uint64_t project) const;
    void serveActivity(std::size_t firstNode, std::size_t endNode, Tally* detailed);
    StationTally serve(std::size_t number);
    StationTally serveAtOnce(const VisitTimes& visits, std::size_t count, ServedRange& served) const;
    void serveReference(Reference& reference);

    void retire();
    void record(std::size_t variant, std::uint64_t first, std::size_t count);

    const QueueNetwork& m_network;
    const Draws& m_draws;
    const ReplicationLength& m_length;
    const std::vector<std::span<Tally>>& m_batches;
    const Control& m_control;

    FinishTable m_table;
    /// By node. Empty where no project can have to wait.
    std::vector<std::optional<FirstComeServers>> m_servers;
    std::vector<ServedRange> m_served; ///< by node
    Period m_period;          ///< from the first arrival of the current block to the first of the next
    std::size_t m_spread = 0; ///< the widest ServedRange that the latest block left
    ArrivalOrder m_order;

    std::uint64_t m_end;                              ///< the first project after the measured ones
    std::vector<std::vector<Reference>> m_references; ///< by activity
    std::vector<double> m_work; ///< at the activity that is being served, for the projects in `m_drawn`
    ServedRange m_drawn;
    std::optional<LongestPaths> m_paths; ///< for detailed tallies
};

SweepReplication::SweepReplication(const QueueNetwork& network, const Draws& draws,
                                   const ReplicationLength& length,
                                   const std::vector<std::span<Tally>>& batches, const Control& control)
    : m_network(network), m_draws(draws), m_length(length), m_batches(batches), m_control(control),
      m_table(network.nodes.size() + 1), m_servers(network.nodes.size()), m_served(network.nodes.size()),
      m_end(length.warmUp + length.batchSize * batches.front().size()),
      m_references(network.routing.order.size())
{
    for (std::size_t number = 0; number < network.nodes.size(); ++number) {
        const Station& station = network.nodes[number].station;
        if (!station.isMilestone() && station.servers != unlimited)
            m_servers[number].emplace(station.servers);
    }
    for (std::size_t variant = 0; variant < batches.size(); ++variant) {
        if (batches[variant].front().scope != Tally::Scope::Plain)
            addReferences(variant);
    }
    if (batches.front().front().scope == Tally::Scope::Detailed)
        m_paths.emplace(network, draws, m_table, control);
}

/// Gives each busy station of `variant` a reference queue. Variants with the same station share one.
void SweepReplication::addReferences(std::size_t variant)
{
    const auto stationAt = [this](int node) { return m_network.nodes[node].station; };
    std::vector<int> busy = m_network.variants[variant].nodeOf;
    std::erase_if(busy, [&](int node) { return stationAt(node).load() < ReferenceQueue::leastLoad; });
    const auto slowest =
        std::ranges::max_element(busy, {}, [&](int node) { return relaxationTime(stationAt(node)); });
    for (const int node : busy) {
        std::vector<Reference>& references = m_references[m_network.nodes[node].activity];
        auto same = std::ranges::find(references, stationAt(node),
                                      [&](const Reference& reference) { return stationAt(reference.node); });
        if (same == references.end())
            same = references.insert(same, {ReferenceQueue(stationAt(node)), node});
        same->users.emplace_back(variant, node == *slowest ? &Tally::atSlowestQueue : &Tally::atOtherQueues);
    }
}

void SweepReplication::run()
{
    const std::vector<QueueNetwork::Node>& nodes = m_network.nodes;
    while (m_table.begin() < m_end) {
        // The visits of a block count toward the batch of the first project that arrives in it.
        const std::uint64_t start = m_table.end();
        const bool isDetailed = start >= m_length.warmUp && start < m_end && m_paths;
        admit(nextBlock());
        m_spread = 0;
        for (std::size_t first = 0, end = 0; first < nodes.size(); first = end) {
            while (end < nodes.size() && nodes[end].activity == nodes[first].activity)
                ++end;
            m_control.checkpoint();
            serveActivity(first, end, isDetailed ? &m_batches.front()[batchOf(start)] : nullptr);
        }
        retire();
    }
}

std::uint64_t SweepReplication::batchEnd(std::uint64_t project) const
{
    if (project < m_length.warmUp)
        return m_length.warmUp;
    return m_length.warmUp + (batchOf(project) + 1) * m_length.batchSize;
}

/// The count of projects in the next block. It is no less than the spread, which each station has to scan
/// anyway. Blocks end where the measured projects start and end. Projects still arrive after those, since
/// they can overtake them.
std::size_t SweepReplication::nextBlock() const
{
    const std::size_t block = std::max(m_length.block, m_spread);
    for (const std::uint64_t edge : {m_length.warmUp, m_end}) {
        if (m_table.end() < edge)
            return std::min<std::uint64_t>(block, edge - m_table.end());
    }
    return std::min<std::uint64_t>(block, m_table.end() - m_table.begin());
}

void SweepReplication::admit(std::size_t count)
{
    const std::uint64_t first = m_table.end();
    m_table.admit(count, m_control);
    const std::size_t underWay = m_table.end() - m_table.begin();
    if (m_work.size() < underWay)
        m_work.resize(underWay);

    // The row first takes the gap after each project, and then the arrival times in their place.
    const std::span arrivals(m_table.at(arrivalRow(), first), count);
    m_draws.gaps(1, first, arrivals);
    const double meanGap = 1 / m_network.routing.arrivalRate;
    double clock = m_period.to;
    for (double& arrival : arrivals) {
        const double gap = meanGap * arrival;
        arrival = clock;
        clock += std::min(gap, m_network.longestGap);
    }
    m_period = {m_period.to, clock};
}

/// The nodes of one activity share its work times, which are drawn only as far as projects have come.
void SweepReplication::serveActivity(std::size_t firstNode, std::size_t endNode, Tally* detailed)
{
    const int activity = m_network.nodes[firstNode].activity;
    m_drawn.first = m_served[firstNode].first;
    for (std::size_t number = firstNode; number < endNode; ++number)
        m_drawn.first = std::min(m_drawn.first, m_served[number].first);
    m_drawn.end = m_drawn.first;
    for (std::size_t number = firstNode; number < endNode; ++number) {
        const StationTally visits = serve(number);
        if (detailed)
            detailed->stations[activity] += visits;
        m_spread = std::max<std::size_t>(m_spread, m_served[number].end - m_served[number].first);
    }
    for (Reference& reference : m_references[activity])
        serveReference(reference);
}

/// Feeds the work times that have just been drawn to a reference queue, batch by batch.
void SweepReplication::serveReference(Reference& reference)
{
    const std::uint64_t end = std::min(m_drawn.end, m_end);
    while (reference.next < end) {
        const std::uint64_t first = reference.next;
        reference.next = std::min(end, batchEnd(first));
        const ControlVariateSums found =
            reference.queue.serve(m_table.at(arrivalRow(), first),
                                  std::span(m_work).subspan(first - m_drawn.first, reference.next - first));
        if (first < m_length.warmUp)
            continue;
        for (const auto& [variant, sums] : reference.users)
            m_batches[variant][batchOf(first)].*sums += found;
    }
}

/// Has the node `number` serve the projects that reach it within the current period.
StationTally SweepReplication::serve(std::size_t number)
{
    const QueueNetwork::Node& node = m_network.nodes[number];
    ServedRange& served = m_served[number];
    std::uint64_t known = m_table.end(); // no project from here on has left all the predecessors
    for (const int before : node.predecessors)
        known = std::min(known, m_served[before].end);

    const double* ready = m_table.latestOf(node.predecessors, served.first, known - served.first);
    std::size_t count = known - served.first;
    while (count > 0 && ready[count - 1] >= m_period.to)
        --count;
    served.end = served.first + count;
    if (served.end > m_drawn.end) {
        m_draws.work(m_network.routing.streams[node.activity],
                     node.station.isMilestone() ? 0 : node.station.cv, m_drawn.end,
                     std::span(m_work).subspan(m_drawn.end - m_drawn.first, served.end - m_drawn.end));
        m_drawn.end = served.end;
    }
    const VisitTimes visits{ready, m_work.data() + (served.first - m_drawn.first),
                            m_table.at(number, served.first), node.station.meanTime};

    if (!m_servers[number])
        return serveAtOnce(visits, count, served);
    if (node.inOrder) {
        served.first = served.end;
        return m_servers[number]->serve(visits, count);
    }
    m_order.sort({ready, count}, m_period);
    served.first += m_order.firstLater();
    return m_servers[number]->serve(visits, m_order);
}

/// Serves a milestone or a station with unlimited servers. No project waits there, so they need no sorting.
StationTally SweepReplication::serveAtOnce(const VisitTimes& visits, std::size_t count,
                                           ServedRange& served) const
{
    StationTally tally;
    std::size_t firstLater = count;
    for (std::size_t project = count; project-- > 0;) {
        const double ready = visits.ready[project];
        if (ready >= m_period.to) {
            firstLater = project;
        } else if (ready >= m_period.from) {
            const double work = visits.meanTime * visits.work[project];
            visits.finish[project] = ready + work;
            tally.work += work;
            ++tally.visits;
        }
    }
    served.first += firstLater;
    return tally;
}

/// Records the measured projects that every variant has finished, and drops all finished ones from the table.
void SweepReplication::retire()
{
    std::uint64_t done = m_table.end();
    for (const QueueNetwork::Variant& variant : m_network.variants) {
        for (const int number : variant.last)
            done = std::min(done, m_served[number].first);
    }
    std::uint64_t first = std::max(m_table.begin(), m_length.warmUp);
    while (first < std::min(done, m_end)) {
        const std::uint64_t end = std::min({done, batchEnd(first), first + LongestPaths::mostTraced});
        for (std::size_t variant = 0; variant < m_batches.size(); ++variant)
            record(variant, first, end - first);
        first = end;
    }
    m_table.dropBefore(done);
}

void SweepReplication::record(std::size_t variant, std::uint64_t first, std::size_t count)
{
    Tally& tally = m_batches[variant][batchOf(first)];
    const double* arrivals = m_table.at(arrivalRow(), first);
    const double* ends = m_table.latestOf(m_network.variants[variant].last, first, count);
    const double deadline = *m_network.routing.kinds.front().deadline + clockRounding * m_period.to;
    // This is TimeTally::add() for many projects at once, with the sums kept in registers.
    const double typical = tally.typical;
    double excess = 0;
    double excessSquared = 0;
    std::uint64_t onTime = 0;
    for (std::size_t project = 0; project < count; ++project) {
        const double time = ends[project] - arrivals[project];
        excess += time - typical;
        excessSquared += (time - typical) * (time - typical);
        onTime += time <= deadline ? 1 : 0;
    }
    tally.projects += count;
    tally.onTime += onTime;
    tally.excess += excess;
    tally.excessSquared += excessSquared;
    if (tally.scope != Tally::Scope::Detailed)
        return;
    for (std::size_t project = 0; project < count; ++project)
        tally.times->add(ends[project] - arrivals[project]);
    m_paths->trace(first, count, clockRounding * m_period.to, tally);
}

} // namespace

void replicateBySweep(const QueueNetwork& network, const Draws& draws, const ReplicationLength& length,
                      const std::vector<std::span<Tally>>& batches, const Control& control)
{
    SweepReplication(network, draws, length, batches, control).run();
}

} // namespace dynpert
