#include "core/simulate/replication.h"

#include "core/simulate/finish_table.h"
#include "core/simulate/servers.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace dynpert {
namespace {

/// Times that differ by less than this share of the clock differ by rounding alone. It matters with fixed
/// work times, where a path can equal another, or the deadline.
constexpr double clockRounding = 0x1p-46;
/// Projects whose longest paths are traced together.
constexpr std::size_t traceLength = 1024;

DYNPERT_VECTORISED void laterOf(const double* one, const double* other, std::size_t count, double* later)
{
    for (std::size_t i = 0; i < count; ++i)
        later[i] = std::max(one[i], other[i]);
}

/// Marks the marked projects for which `finish` is the one that a join, passed at `ready`, waited for.
DYNPERT_VECTORISED void markLatest(const std::uint8_t* __restrict marked, const double* finish,
                                   const double* ready, double rounding, std::size_t count,
                                   std::uint8_t* __restrict marks)
{
    for (std::size_t i = 0; i < count; ++i)
        marks[i] |= marked[i] & static_cast<std::uint8_t>(finish[i] + rounding >= ready[i]);
}

DYNPERT_VECTORISED void markAll(const std::uint8_t* __restrict marked, std::size_t count,
                                std::uint8_t* __restrict marks)
{
    for (std::size_t i = 0; i < count; ++i)
        marks[i] |= marked[i];
}

/// `count` is at most traceLength.
DYNPERT_VECTORISED std::uint16_t countMarks(const std::uint8_t* marks, std::size_t count)
{
    std::uint16_t sum = 0;
    for (std::size_t i = 0; i < count; ++i)
        sum += marks[i];
    return sum;
}

/// Each sweep lets a block of projects arrive, and then has each station in precedence order serve those that
/// reach it before the next block starts. None that comes later can get ahead of them. One that reaches a
/// station only after that is left for a later sweep, and its finish stays infinite until then.
class Replication {
public:
    Replication(const QueueNetwork& network, const Draws& draws, const RunLength& length, Tally& tally,
                const Control& control);
    void run();

private:
    /// A station has served all projects before `first`, and none from `end` on.
    struct ServedRange {
        std::uint64_t first = 0;
        std::uint64_t end = 0;
    };

    std::size_t nextBlock() const;
    void admit(std::size_t count);
    StationTally serve(std::size_t number);
    StationTally serveAtOnce(const VisitTimes& visits, std::size_t count, ServedRange& served) const;
    const double* latestOf(const std::vector<int>& nodes, std::uint64_t first, std::size_t count);
    void retire();
    void record(std::uint64_t first, std::size_t count);
    void markPredecessors(const std::vector<int>& nodes, std::size_t marked, std::uint64_t first,
                          std::size_t count);
    std::uint8_t* marks(std::size_t row) { return m_marks.data() + row * traceLength; }

    const QueueNetwork& m_network;
    const Draws& m_draws;
    const RunLength& m_length;
    Tally& m_tally;
    const Control& m_control;

    std::size_t
        m_outside; ///< the row after the nodes': arrivals in the table, the project's end in the marks
    FinishTable m_table;
    std::vector<std::optional<Servers>> m_servers; ///< none where no project can have to wait
    std::vector<ServedRange> m_served;
    Period m_period;
    std::size_t m_spread = 0; ///< the most projects that a station has left between those it served
    ArrivalOrder m_order;
    std::vector<double> m_latest;
    std::vector<double> m_work;
    std::vector<std::uint8_t> m_marks; ///< for each node and traced project, 1 if it is on a longest path
};

Replication::Replication(const QueueNetwork& network, const Draws& draws, const RunLength& length,
                         Tally& tally, const Control& control)
    : m_network(network), m_draws(draws), m_length(length), m_tally(tally), m_control(control),
      m_outside(network.nodes.size()), m_table(m_outside + 1), m_servers(m_outside), m_served(m_outside),
      m_marks((m_outside + 1) * traceLength)
{
    for (std::size_t number = 0; number < m_outside; ++number) {
        const Station& station = network.nodes[number].station;
        if (!station.isMilestone() && station.servers != unlimited)
            m_servers[number].emplace(station.servers);
    }
    std::fill_n(marks(m_outside), traceLength, 1);
}

void Replication::run()
{
    const std::uint64_t end = m_length.warmUp + m_length.measured;
    while (m_table.begin() < end) {
        const bool isMeasured = m_table.end() >= m_length.warmUp && m_table.end() < end;
        admit(nextBlock());
        m_spread = 0;
        for (std::size_t number = 0; number < m_outside; ++number) {
            m_control.checkpoint();
            const StationTally visits = serve(number);
            if (isMeasured)
                m_tally.stations[number] += visits;
            m_spread = std::max<std::size_t>(m_spread, m_served[number].end - m_served[number].first);
        }
        retire();
    }
}

/// Blocks end where the measured projects start and end. Later projects still arrive, since they can
/// overtake.
std::size_t Replication::nextBlock() const
{
    const std::size_t block = std::max(m_length.block, m_spread);
    for (const std::uint64_t edge : {m_length.warmUp, m_length.warmUp + m_length.measured}) {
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
    if (m_work.size() < underWay) {
        m_work.resize(underWay);
        m_latest.resize(underWay);
    }

    const std::span arrivals(m_table.at(m_outside, first), count);
    m_draws.gaps(m_network.arrivalRate, first, arrivals);
    double clock = m_period.to;
    for (double& arrival : arrivals)
        clock += std::exchange(arrival, clock);
    m_period = {m_period.to, clock};
}

/// When the last of `nodes` is done with each project; with no nodes, when it arrived.
const double* Replication::latestOf(const std::vector<int>& nodes, std::uint64_t first, std::size_t count)
{
    const double* latest = m_table.at(nodes.empty() ? m_outside : nodes.front(), first);
    for (std::size_t next = 1; next < nodes.size(); ++next) {
        laterOf(latest, m_table.at(nodes[next], first), count, m_latest.data());
        latest = m_latest.data();
    }
    return latest;
}

StationTally Replication::serve(std::size_t number)
{
    const QueueNetwork::Node& node = m_network.nodes[number];
    ServedRange& served = m_served[number];
    std::uint64_t known = m_table.end();
    for (const int before : node.predecessors)
        known = std::min(known, m_served[before].end);

    const double* ready = latestOf(node.predecessors, served.first, known - served.first);
    std::size_t count = known - served.first;
    while (count > 0 && ready[count - 1] >= m_period.to)
        --count;
    m_draws.work(node.activity, node.station, served.first, {m_work.data(), count});
    const VisitTimes visits{ready, m_work.data(), m_table.at(number, served.first)};
    served.end = served.first + count;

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
            visits.finish[project] = ready + visits.work[project];
            tally.work += visits.work[project];
            ++tally.visits;
        }
    }
    served.first += firstLater;
    return tally;
}

void Replication::retire()
{
    std::uint64_t done = m_table.end();
    for (const int number : m_network.last)
        done = std::min(done, m_served[number].first);
    const std::uint64_t end = std::min(done, m_length.warmUp + m_length.measured);
    for (std::uint64_t first = std::max(m_table.begin(), m_length.warmUp); first < end; first += traceLength)
        record(first, std::min<std::uint64_t>(traceLength, end - first));
    m_table.dropBefore(done);
}

void Replication::record(std::uint64_t first, std::size_t count)
{
    const double* arrivals = m_table.at(m_outside, first);
    const double* ends = latestOf(m_network.last, first, count);
    const double deadline = m_network.deadline + clockRounding * m_period.to;
    const double typical = m_tally.typical;
    double excess = 0;
    double excessSquared = 0;
    std::uint64_t onTime = 0;
    for (std::size_t project = 0; project < count; ++project) {
        const double time = ends[project] - arrivals[project];
        excess += time - typical;
        excessSquared += (time - typical) * (time - typical);
        onTime += static_cast<std::uint64_t>(time <= deadline);
        m_tally.times.add(time);
    }
    m_tally.projects += count;
    m_tally.onTime += onTime;
    m_tally.excess += excess;
    m_tally.excessSquared += excessSquared;

    // Follow each project back from its end, at every join along the branch that it waited for.
    markPredecessors(m_network.last, m_outside, first, count);
    for (std::size_t number = m_outside; number-- > 0;) {
        m_control.checkpoint();
        if (const std::size_t critical = countMarks(marks(number), count); critical > 0) {
            m_tally.stations[number].critical += critical;
            markPredecessors(m_network.nodes[number].predecessors, number, first, count);
            std::fill_n(marks(number), count, 0);
        }
    }
}

void Replication::markPredecessors(const std::vector<int>& nodes, std::size_t marked, std::uint64_t first,
                                   std::size_t count)
{
    if (nodes.size() == 1) {
        markAll(marks(marked), count, marks(nodes.front()));
        return;
    }
    const double* ready = latestOf(nodes, first, count);
    for (const int node : nodes)
        markLatest(marks(marked), m_table.at(node, first), ready, clockRounding * m_period.to, count,
                   marks(node));
}

} // namespace

void replicate(const QueueNetwork& network, const Draws& draws, const RunLength& length, Tally& tally,
               const Control& control)
{
    Replication(network, draws, length, tally, control).run();
}

} // namespace dynpert
