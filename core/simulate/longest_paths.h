#pragma once

#include "core/simulate/draws.h"
#include "core/simulate/finish_table.h"
#include "core/simulate/queue_network.h"
#include "core/simulate/tally.h"

namespace dynpert {

/// Finds the critical path of each project that the sweep has finished. It is the backward pass of the
/// critical path method, on the times that the project really took, its queueing included: from the end, each
/// join leads back along the branch that finished last. Where branches tie, all of them are critical.
///
/// The paths give each activity's criticality index, and the split of the completion time into work, queueing
/// and waits. Many projects are traced at once, node by node, so that the loops are vectorised.
class LongestPaths {
public:
    /// The most projects that one call can trace.
    static constexpr std::size_t mostTraced = 1024;

    /// It refers to its arguments. `network` must have one variant.
    LongestPaths(const QueueNetwork& network, const Draws& draws, FinishTable& table, const Control& control);

    /// Adds to `tally` the criticality and the time's parts of `count` finished projects from `first` on.
    /// Times within `rounding` of each other are equal.
    void trace(std::uint64_t first, std::size_t count, double rounding, Tally& tally);

private:
    void markPredecessors(const std::vector<int>& predecessors, std::size_t successor, std::uint64_t first,
                          std::size_t count, double rounding);
    int lastToFinish(const std::vector<int>& nodes, std::uint64_t project);
    void addParts(std::uint64_t first, std::size_t count, Tally& tally);
    std::uint8_t* marks(std::size_t row) { return m_marks.data() + row * mostTraced; }

    const QueueNetwork& m_network;
    const Draws& m_draws;
    FinishTable& m_table;
    const Control& m_control;
    /// For each node and traced project, 1 if it is on a longest path. The last row is the project's end.
    std::vector<std::uint8_t> m_marks;
    std::size_t m_sinceSample = mostTraced; ///< projects traced since the parts were last sampled
};

} // namespace dynpert
