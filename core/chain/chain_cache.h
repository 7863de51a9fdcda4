#pragma once

#include "core/chain/chain.h"

#include <list>
#include <memory>
#include <mutex>

namespace dynpert {

/// Remembers the chains that were last used, so that changing a rate keeps the state space. Threads may
/// share it.
class ChainCache {
public:
    /// The number of states, unless it is above `mostStates`. This costs far less than the chain.
    std::optional<std::size_t> count(const ChainShape& shape, std::size_t mostStates, const Control& control);
    /// Null when it would have more than `mostStates` states.
    std::shared_ptr<const Chain> chain(const ChainShape& shape, std::size_t mostStates,
                                       const Control& control);

private:
    struct Entry {
        ChainShape shape;
        std::size_t states = 0; ///< the exact number if `counted`, and otherwise a lower bound
        bool counted = false;
        std::shared_ptr<const Chain> chain; ///< null where it was only counted, or was dropped to save memory
    };

    std::optional<Entry> find(const ChainShape& shape);
    void keep(Entry entry);

    std::mutex m_mutex;
    std::list<Entry> m_entries; ///< the last used first
};

} // namespace dynpert
