#include "core/simulate/longest_paths.h"

#include "core/support/vectorised.h"

namespace dynpert {
namespace {

/// Passes the marks of a join back to one of its branches, for the projects in which that branch finished
/// last. `finish` is when the branch ended, and `ready` when all of them had.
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

/// `count` is at most LongestPaths::mostTraced.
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
      m_marks((network.nodes.size() + 1) * mostTraced)
{
    std::fill_n(marks(network.nodes.size()), mostTraced, 1);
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
    // The split of the time needs the work times, which are not kept and must be drawn again. So it is
    // measured on about one block of draws in sixteen, and at least once for each tally.
    const bool isFirstOfTally = tally.projects == count;
    if (m_sinceSample >= mostTraced || isFirstOfTally) {
        addParts(first, std::min(count, Draws::blockSize - m_draws.placeInBlock(first)), tally);
        m_sinceSample = 0;
    }
    m_sinceSample += count;
}

void LongestPaths::markPredecessors(const std::vector<int>& predecessors, std::size_t successor,
                                    std::uint64_t first, std::size_t count, double rounding)
{
    if (predecessors.size() == 1) {
        markAll(marks(successor), count, marks(predecessors.front()));
        return;
    }
    const double* ready = m_table.latestOf(predecessors, first, count);
    for (const int node : predecessors)
        markLatest(marks(successor), m_table.at(node, first), ready, rounding, count, marks(node));
}

/// The one of `nodes` that `project` left last. With no nodes, it is the table's row of arrival times.
int LongestPaths::lastToFinish(const std::vector<int>& nodes, std::uint64_t project)
{
    if (nodes.empty())
        return static_cast<int>(m_network.nodes.size());
    return std::ranges::max(nodes, {}, [&](int node) { return *m_table.at(node, project); });
}

/// Splits the time along each project's critical path by its use. Of equally long paths it follows one.
/// `count` is at most a block of draws.
void LongestPaths::addParts(std::uint64_t first, std::size_t count, Tally& tally)
{
    std::array<int, Draws::blockSize> reached{}; // the node that each project has been traced back to
    for (std::size_t project = 0; project < count; ++project)
        reached[project] = lastToFinish(m_network.variants.front().last, first + project);
    std::array<double, Draws::blockSize> work{};
    for (int number = static_cast<int>(m_network.nodes.size()) - 1; number >= 0; --number) {
        if (std::count(reached.begin(), reached.begin() + count, number) == 0)
            continue;
        const QueueNetwork::Node& node = m_network.nodes[number];
        const TimeUse useOfWork = m_network.routing.isWait[node.activity] ? TimeUse::Waits : TimeUse::Work;
        m_draws.work(m_network.routing.streams[node.activity], node.station.cv, first, {work.data(), count});
        for (std::size_t project = 0; project < count; ++project) {
            if (reached[project] != number)
                continue;
            const int before = lastToFinish(node.predecessors, first + project);
            reached[project] = before;
            const double sojourn = m_table.at(number, first)[project] - m_table.at(before, first)[project];
            const double working = node.station.servers == unlimited
                                       ? sojourn
                                       : std::min(sojourn, node.station.meanTime * work[project]);
            tally.parts[useOfWork] += working;
            tally.parts[TimeUse::Queueing] += sojourn - working;
        }
    }
}

} // namespace dynpert
