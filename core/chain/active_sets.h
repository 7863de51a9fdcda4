#pragma once

#include "core/chain/sojourn.h"
#include "core/model/links.h"
#include "core/support/control.h"

#include <cstdint>
#include <span>

namespace dynpert {

/// All that a chain's states and transitions depend on. Rates play no part.
struct ChainShape {
    AdjacencyLists predecessors; ///< in topological order, with no redundant link
    std::vector<int> phases;     ///< 1 or 2 for each activity
    bool operator==(const ChainShape&) const = default;
};

ChainShape chainShape(AdjacencyLists predecessors, const std::vector<Sojourn>& laws);

/// How many of the activities `active` have two phases.
int twoPhaseCount(const ChainShape& shape, std::span<const std::uint16_t> active);

/// The sets of activities that can be in progress together. There is one for each precedence-closed set of
/// finished activities, that is, for each order ideal of the precedence order. They are found by
/// breadth-first search from the start of a project.
///
/// These are the chain's states without their phases: a set in which k activities have two phases stands for
/// 2^k states. So the states can be counted at a fraction of the cost of building the chain.
class ActiveSets {
public:
    /// Returns nothing as soon as the states are known to be more than `mostStates`.
    static std::optional<ActiveSets> enumerate(const ChainShape& shape, std::size_t mostStates,
                                               const Control& control);

    /// The number of sets. Each is numbered after the sets that lead to it, and the last one is empty.
    std::size_t size() const { return m_phasesDone.size(); }
    std::size_t states() const { return m_states; }

    /// The set's activities, ascending.
    std::span<const std::uint16_t> active(std::size_t set) const
    {
        return {m_active.data() + m_start[set], m_active.data() + m_start[set + 1]};
    }
    /// The set that follows when the activity `active(set)[place]` finishes.
    std::uint32_t next(std::size_t set, std::size_t place) const { return m_next[m_start[set] + place]; }
    /// The total number of phases of the activities that are finished.
    std::uint32_t phasesDone(std::size_t set) const { return m_phasesDone[set]; }

private:
    class Index;

    void add(std::span<const std::uint16_t> active, std::uint32_t phasesDone, const ChainShape& shape);

    std::vector<std::uint32_t> m_start{0}; ///< where each set starts in m_active and in m_next
    std::vector<std::uint16_t> m_active;
    std::vector<std::uint32_t> m_next;
    std::vector<std::uint32_t> m_phasesDone;
    std::size_t m_states = 0;
};

} // namespace dynpert
