#include "core/simulate/longest_paths.h"

#include "core/support/vectorised.h"

namespace dynpert {
namespace {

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

/// `count` is at most LongestPaths::mostProjects.
DYNPERT_VECTORISED std::uint16_t countMarks(const std::uint8_t* marks, std::size_t count)
{
    std::uint16_t sum = 0;
    for (std::size_t i = 0; i < count; ++i)
        sum += marks[i];
    return sum;
}

} // namespace

LongestPaths::LongestPaths(const QueueNetwork& network, const Draws& draws, FinishTable& table,
                           const Control& control)
    : m_network(network), m_draws(draws), m_table(table), m_control(control),
      m_marks((network.nodes.size() + 1) * mostProjects)
{
    std::fill_n(marks(network.nodes.size()), mostProjects, 1);
}

void LongestPaths::trace(std::uint64_t first, std::size_t count, double rounding, Tally& tally)
{
    const std::size_t end = m_network.nodes.size();
    markPredecessors(m_network.variants.front().last, end, first, count, rounding);
    for (std::size_t number = end; number-- > 0;) {
        m_control.checkpoint();
        if (const std::size_t critical = countMarks(marks(number), count); critical > 0) {
            tally.stations[m_network.nodes[number].activity].critical += critical;
            markPredecessors(m_network.nodes[number].predecessors, number, first, count, rounding);
            std::fill_n(marks(number), count, 0);
        }
    }
    // The work times are not kept, and must be drawn again. So the parts come from one block in sixteen.
    if (m_sinceSample >= mostProjects || tally.projects == count) {
        addParts(first, std::min(count, Draws::blockSize - m_draws.placeInBlock(first)), tally);
        m_sinceSample = 0;
    }
    m_sinceSample += count;
}

void LongestPaths::markPredecessors(const std::vector<int>& nodes, std::size_t marked, std::uint64_t first,
                                    std::size_t count, double rounding)
{
    if (nodes.size() == 1) {
        markAll(marks(marked), count, marks(nodes.front()));
        return;
    }
    const double* ready = m_table.latestOf(nodes, first, count);
    for (const int node : nodes)
        markLatest(marks(marked), m_table.at(node, first), ready, rounding, count, marks(node));
}

/// Of equally long paths it follows one. `count` is at most a block of draws.
void LongestPaths::addParts(std::uint64_t first, std::size_t count, Tally& tally)
{
    constexpr int arrival = -1;
    const auto latest = [&](const std::vector<int>& nodes, std::size_t project) {
        return nodes.empty()
                   ? arrival
                   : std::ranges::max(nodes, {}, [&](int node) { return m_table.at(node, first)[project]; });
    };
    std::array<int, Draws::blockSize> reached{};
    for (std::size_t project = 0; project < count; ++project)
        reached[project] = latest(m_network.variants.front().last, project);
    std::array<double, Draws::blockSize> work{};
    const int outside = static_cast<int>(m_network.nodes.size());
    for (int number = outside - 1; number >= 0; --number) {
        if (std::count(reached.begin(), reached.begin() + count, number) == 0)
            continue;
        const QueueNetwork::Node& node = m_network.nodes[number];
        m_draws.work(m_network.routing.streams[node.activity], node.station.cv, first, {work.data(), count});
        for (std::size_t project = 0; project < count; ++project) {
            if (reached[project] != number)
                continue;
            const int before = reached[project] = latest(node.predecessors, project);
            const double sojourn = m_table.at(number, first)[project] -
                                   m_table.at(before == arrival ? outside : before, first)[project];
            const double working = node.station.servers == unlimited
                                       ? sojourn
                                       : std::min(sojourn, node.station.meanTime * work[project]);
            tally.parts[m_network.routing.isWait[node.activity] ? TimeUse::Waits : TimeUse::Work] += working;
            tally.parts[TimeUse::Queueing] += sojourn - working;
        }
    }
}

} // namespace dynpert
