#pragma once

#include "core/simulate/draws.h"
#include "core/simulate/finish_table.h"
#include "core/simulate/queue_network.h"
#include "core/simulate/tally.h"

namespace dynpert {

/// Follows the projects of a sweep back from their ends, at every join along the branch that they waited for.
class LongestPaths {
public:
    /// The most that are traced together.
    static constexpr std::size_t mostProjects = 1024;

    /// It refers to all four. `network` has one variant, and `table` a row for each node and then the
    /// arrivals.
    LongestPaths(const QueueNetwork& network, const Draws& draws, FinishTable& table, const Control& control);

    /// Adds to `tally` the criticality and the time's parts of `count` finished projects from `first` on.
    /// Times within `rounding` of each other are equal.
    void trace(std::uint64_t first, std::size_t count, double rounding, Tally& tally);

private:
    void markPredecessors(const std::vector<int>& nodes, std::size_t marked, std::uint64_t first,
                          std::size_t count, double rounding);
    void addParts(std::uint64_t first, std::size_t count, Tally& tally);
    std::uint8_t* marks(std::size_t row) { return m_marks.data() + row * mostProjects; }

    const QueueNetwork& m_network;
    const Draws& m_draws;
    FinishTable& m_table;
    const Control& m_control;
    /// For each node and traced project, 1 if it is on a longest path. The last row is the project's end.
    std::vector<std::uint8_t> m_marks;
    std::size_t m_sinceSample = mostProjects; ///< projects traced since the parts were last sampled
};

} // namespace dynpert
