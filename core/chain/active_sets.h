#pragma once

#include "core/chain/sojourn.h"
#include "core/model/links.h"
#include "core/support/control.h"

#include <cstdint>
#include <span>

namespace dynpert {

/// All that a chain's states and transitions depend on. Rates play no part.
struct ChainShape {
    Links predecessors;      ///< numbered predecessors first, with no redundant link
    std::vector<int> phases; ///< 1 or 2 for each activity
    bool operator==(const ChainShape&) const = default;
};

ChainShape chainShape(Links predecessors, const std::vector<Sojourn>& laws);

/// The sets of activities that can be active together: one for each precedence-closed set of finished ones.
/// A set with k activities of two phases stands for 2^k states.
class ActiveSets {
public:
    /// Gives up, early, once the states are known to be more than `mostStates`.
    static std::optional<ActiveSets> enumerate(const ChainShape& shape, std::size_t mostStates,
                                               const Control& control);

    /// Each comes after those that lead to it, and the last is empty.
    std::size_t size() const { return m_progress.size(); }
    std::size_t states() const { return m_states; }

    /// Ascending.
    std::span<const std::uint16_t> active(std::size_t set) const
    {
        return {m_active.data() + m_start[set], m_active.data() + m_start[set + 1]};
    }
    /// The set that follows when the one at `place` among the active finishes.
    std::uint32_t next(std::size_t set, std::size_t place) const { return m_next[m_start[set] + place]; }
    /// The phases of the finished activities, summed.
    std::uint32_t progress(std::size_t set) const { return m_progress[set]; }

private:
    class Index;

    void add(std::span<const std::uint16_t> active, std::uint32_t progress, const ChainShape& shape);

    std::vector<std::uint32_t> m_start{0};
    std::vector<std::uint16_t> m_active;
    std::vector<std::uint32_t> m_next;
    std::vector<std::uint32_t> m_progress;
    std::size_t m_states = 0;
};

} // namespace dynpert
