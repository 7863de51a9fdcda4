#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

namespace dynpert {

/// The future events of a simulation, the earliest first.
///
/// It is a tournament tree. Each event has a leaf, and each node holds the least key below it. So an update
/// is one pass up the tree with no branch that depends on the times, which a binary heap would mispredict at
/// every level. A key is the bits of the time, whose lowest ones give way to the number of the leaf. So
/// events whose times differ only in those bits may change places.
template <typename Event>
class Calendar {
public:
    Calendar() { grow(); }

    /// Infinite when there is no event.
    [[gnu::always_inline]] double firstTime()
    {
        if (m_taken != noLeaf) {
            setKey(m_taken, never);
            m_free.push_back(m_taken);
            m_taken = noLeaf;
        }
        return m_tree[1] == never ? std::numeric_limits<double>::infinity() : m_leaves[firstLeaf()].time;
    }

    /// Removes the event whose time firstTime() has just given.
    Event takeFirst()
    {
        m_taken = firstLeaf();
        return m_leaves[m_taken].event;
    }

    /// `time` is finite, and not negative.
    [[gnu::always_inline]] void add(double time, Event event)
    {
        // Most events follow from the one just taken, and one update then does for both.
        std::size_t leaf = m_taken;
        m_taken = noLeaf;
        if (leaf == noLeaf) {
            if (m_free.empty())
                grow();
            leaf = m_free.back();
            m_free.pop_back();
        }
        m_leaves[leaf] = {time, event};
        setKey(leaf, keyOf(time, leaf));
    }

    void clear()
    {
        std::ranges::fill(m_tree, never);
        m_free.clear();
        for (std::size_t leaf = m_width; leaf-- > 0;)
            m_free.push_back(leaf);
        m_taken = noLeaf;
    }

private:
    struct Leaf {
        double time = 0;
        Event event;
    };

    static constexpr std::uint64_t never = std::numeric_limits<std::uint64_t>::max();
    static constexpr std::size_t noLeaf = std::numeric_limits<std::size_t>::max();

    std::size_t firstLeaf() const { return m_tree[1] & (m_width - 1); }
    std::uint64_t keyOf(double time, std::size_t leaf) const
    {
        return (std::bit_cast<std::uint64_t>(time) & ~(m_width - 1)) | leaf;
    }

    void setKey(std::size_t leaf, std::uint64_t key)
    {
        std::uint64_t* const tree = m_tree.data();
        std::size_t node = m_width + leaf;
        tree[node] = key;
        for (; node > 1; node /= 2) {
            key = std::min(key, tree[node ^ 1U]);
            tree[node / 2] = key;
        }
    }

    /// Every leaf holds an event.
    [[gnu::noinline]] void grow()
    {
        const std::size_t used = m_width;
        m_width = std::max<std::size_t>(4, 2 * used);
        m_leaves.resize(m_width);
        m_tree.assign(2 * m_width, never);
        for (std::size_t leaf = 0; leaf < used; ++leaf)
            setKey(leaf, keyOf(m_leaves[leaf].time, leaf));
        for (std::size_t leaf = m_width; leaf-- > used;)
            m_free.push_back(leaf);
    }

    std::size_t m_width = 0; ///< the count of leaves, a power of two
    std::vector<std::uint64_t> m_tree;
    std::vector<Leaf> m_leaves;
    std::vector<std::size_t> m_free;
    std::size_t m_taken = noLeaf; ///< its event is gone, but its key is still in the tree
};

} // namespace dynpert
