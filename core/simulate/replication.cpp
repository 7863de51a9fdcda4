#include "core/simulate/replication.h"

#include "core/simulate/finish_table.h"
#include "core/simulate/longest_paths.h"
#include "core/simulate/servers.h"
#include "core/simulate/shadow_queue.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace dynpert {
namespace {

/// Each sweep lets a block of projects arrive, and then has each station in precedence order serve those that
/// reach it before the next block starts. None that comes later can get ahead of them. One that reaches a
/// station only after that is left for a later sweep, and its finish stays infinite until then.
class Replication {
public:
    Replication(const QueueNetwork& network, const Draws& draws, const RunLength& length,
                const std::vector<std::span<Tally>>& batches, const Control& control);
    void run();

private:
    /// A station has served all projects before `first`, and none from `end` on.
    struct ServedRange {
        std::uint64_t first = 0;
        std::uint64_t end = 0;
    };

    /// The shadow of one station, and the variants that have that station.
    struct Shadow {
        ShadowQueue queue;
        int node = 0;
        std::vector<std::pair<std::size_t, Surplus Tally::*>> users;
        std::uint64_t next = 0; ///< the first project that it has not served
    };

    void addShadows(std::size_t variant);
    std::size_t nextBlock() const;
    void admit(std::size_t count);
    std::size_t batchOf(std::uint64_t project) const
    {
        return (project - m_length.warmUp) / m_length.measured;
    }
    /// The first project after the warm-up or the batch that holds `project`.
    std::uint64_t batchEnd(std::uint64_t project) const;
    void serveActivity(std::size_t firstNode, std::size_t endNode, Tally* detailed);
    StationTally serve(std::size_t number);
    StationTally serveAtOnce(const VisitTimes& visits, std::size_t count, ServedRange& served) const;
    void serveShadow(Shadow& shadow);

    void retire();
    void record(std::size_t variant, std::uint64_t first, std::size_t count);

    const QueueNetwork& m_network;
    const Draws& m_draws;
    const RunLength& m_length;
    const std::vector<std::span<Tally>>& m_batches;
    const Control& m_control;

    std::size_t m_outside; ///< the table's row after the nodes', which holds the arrivals
    FinishTable m_table;
    std::vector<std::optional<Servers>> m_servers; ///< none where no project can have to wait
    std::vector<ServedRange> m_served;
    Period m_period;
    std::size_t m_spread = 0; ///< the most projects that a station has left between those it served
    ArrivalOrder m_order;

    std::uint64_t m_end;                        ///< the first project after the measured ones
    std::vector<std::vector<Shadow>> m_shadows; ///< by activity
    std::vector<double> m_work; ///< at the activity that is being served, for the projects in `m_drawn`
    ServedRange m_drawn;
    std::optional<LongestPaths> m_paths; ///< for detailed tallies
};

Replication::Replication(const QueueNetwork& network, const Draws& draws, const RunLength& length,
                         const std::vector<std::span<Tally>>& batches, const Control& control)
    : m_network(network), m_draws(draws), m_length(length), m_batches(batches), m_control(control),
      m_outside(network.nodes.size()), m_table(m_outside + 1), m_servers(m_outside), m_served(m_outside),
      m_end(length.warmUp + length.measured * batches.front().size()), m_shadows(network.routing.order.size())
{
    for (std::size_t number = 0; number < m_outside; ++number) {
        const Station& station = network.nodes[number].station;
        if (!station.isMilestone() && station.servers != unlimited)
            m_servers[number].emplace(station.servers);
    }
    for (std::size_t variant = 0; variant < batches.size(); ++variant) {
        if (batches[variant].front().scope != Tally::Scope::Plain)
            addShadows(variant);
    }
    if (batches.front().front().scope == Tally::Scope::Detailed)
        m_paths.emplace(network, draws, m_table, control);
}

void Replication::addShadows(std::size_t variant)
{
    const auto stationAt = [this](int node) { return m_network.nodes[node].station; };
    std::vector<int> busy = m_network.variants[variant].nodeOf;
    std::erase_if(busy, [&](int node) { return stationAt(node).load() < ShadowQueue::leastLoad; });
    const auto slowest =
        std::ranges::max_element(busy, {}, [&](int node) { return relaxationTime(stationAt(node)); });
    for (const int node : busy) {
        std::vector<Shadow>& shadows = m_shadows[m_network.nodes[node].activity];
        auto same = std::ranges::find(shadows, stationAt(node),
                                      [&](const Shadow& shadow) { return stationAt(shadow.node); });
        if (same == shadows.end())
            same = shadows.insert(same, {ShadowQueue(stationAt(node)), node});
        same->users.emplace_back(variant, node == *slowest ? &Tally::atSlowestQueue : &Tally::atOtherQueues);
    }
}

void Replication::run()
{
    const std::vector<QueueNetwork::Node>& nodes = m_network.nodes;
    while (m_table.begin() < m_end) {
        // Visits count toward the batch in which their sweep starts.
        const std::uint64_t start = m_table.end();
        const bool isDetailed = start >= m_length.warmUp && start < m_end && m_paths;
        admit(nextBlock());
        m_spread = 0;
        for (std::size_t first = 0, end = 0; first < m_outside; first = end) {
            while (end < m_outside && nodes[end].activity == nodes[first].activity)
                ++end;
            m_control.checkpoint();
            serveActivity(first, end, isDetailed ? &m_batches.front()[batchOf(start)] : nullptr);
        }
        retire();
    }
}

std::uint64_t Replication::batchEnd(std::uint64_t project) const
{
    return m_length.warmUp + (project < m_length.warmUp ? 0 : (batchOf(project) + 1) * m_length.measured);
}

/// Blocks end where the measured projects start and end. Later projects still arrive, since they can
/// overtake.
std::size_t Replication::nextBlock() const
{
    const std::size_t block = std::max(m_length.block, m_spread);
    for (const std::uint64_t edge : {m_length.warmUp, m_end}) {
        if (m_table.end() < edge)
            return std::min<std::uint64_t>(block, edge - m_table.end());
    }
    return std::min<std::uint64_t>(block, m_table.end() - m_table.begin());
}

void Replication::admit(std::size_t count)
{
    const std::uint64_t first = m_table.end();
    m_table.admit(count, m_control);
    const std::size_t underWay = m_table.end() - m_table.begin();
    if (m_work.size() < underWay)
        m_work.resize(underWay);

    const std::span arrivals(m_table.at(m_outside, first), count);
    m_draws.gaps(1, first, arrivals);
    const double meanGap = 1 / m_network.routing.arrivalRate;
    double clock = m_period.to;
    for (double& arrival : arrivals)
        clock += std::min(meanGap * std::exchange(arrival, clock), m_network.longestGap);
    m_period = {m_period.to, clock};
}

/// The nodes of one activity share its work times, which are drawn only as far as projects have come.
void Replication::serveActivity(std::size_t firstNode, std::size_t endNode, Tally* detailed)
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
    for (Shadow& shadow : m_shadows[activity])
        serveShadow(shadow);
}

void Replication::serveShadow(Shadow& shadow)
{
    for (const std::uint64_t end = std::min(m_drawn.end, m_end); shadow.next < end;) {
        const std::uint64_t first = shadow.next;
        shadow.next = std::min(end, batchEnd(first));
        const Surplus surplus =
            shadow.queue.serve(m_table.at(m_outside, first),
                               std::span(m_work).subspan(first - m_drawn.first, shadow.next - first));
        if (first < m_length.warmUp)
            continue;
        for (const auto& [variant, sum] : shadow.users)
            m_batches[variant][batchOf(first)].*sum += surplus;
    }
}

StationTally Replication::serve(std::size_t number)
{
    const QueueNetwork::Node& node = m_network.nodes[number];
    ServedRange& served = m_served[number];
    std::uint64_t known = m_table.end();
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

/// Where no project waits, their order is of no account.
StationTally Replication::serveAtOnce(const VisitTimes& visits, std::size_t count, ServedRange& served) const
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

void Replication::retire()
{
    std::uint64_t done = m_table.end();
    for (const QueueNetwork::Variant& variant : m_network.variants) {
        for (const int number : variant.last)
            done = std::min(done, m_served[number].first);
    }
    for (std::uint64_t first = std::max(m_table.begin(), m_length.warmUp); first < std::min(done, m_end);) {
        const std::uint64_t end = std::min({done, batchEnd(first), first + LongestPaths::mostProjects});
        for (std::size_t variant = 0; variant < m_batches.size(); ++variant)
            record(variant, first, end - first);
        first = end;
    }
    m_table.dropBefore(done);
}

void Replication::record(std::size_t variant, std::uint64_t first, std::size_t count)
{
    Tally& tally = m_batches[variant][batchOf(first)];
    const double* arrivals = m_table.at(m_outside, first);
    const double* ends = m_table.latestOf(m_network.variants[variant].last, first, count);
    const double deadline = *m_network.routing.kinds.front().deadline + clockRounding * m_period.to;
    const double typical = tally.typical;
    double excess = 0;
    double excessSquared = 0;
    std::uint64_t onTime = 0;
    for (std::size_t project = 0; project < count; ++project) {
        const double time = ends[project] - arrivals[project];
        excess += time - typical;
        excessSquared += (time - typical) * (time - typical);
        onTime += static_cast<std::uint64_t>(time <= deadline);
    }
    tally.projects += count;
    tally.onTime += onTime;
    tally.excess += excess;
    tally.excessSquared += excessSquared;
    if (!tally.times)
        return;
    for (std::size_t project = 0; project < count; ++project)
        tally.times->add(ends[project] - arrivals[project]);
    m_paths->trace(first, count, clockRounding * m_period.to, tally);
}

} // namespace

void replicate(const QueueNetwork& network, const Draws& draws, const RunLength& length,
               const std::vector<std::span<Tally>>& batches, const Control& control)
{
    Replication(network, draws, length, batches, control).run();
}

} // namespace dynpert
