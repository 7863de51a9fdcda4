#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

namespace dynpert {

/// The future event list of a discrete-event simulation: a priority queue with the earliest event first.
///
/// It is a tournament tree, in place of the usual binary heap. Each event has a leaf, and each node holds the
/// least key below it. So an update is one pass up the tree, with no branch that depends on the times; a heap
/// would mispredict one at every level.
///
/// A key is the bit pattern of the time, with its lowest bits replaced by the number of the leaf. So two
/// events whose times differ only in those bits may come out in the wrong order.
template <typename Event>
class FutureEventList {
public:
    FutureEventList() { grow(); }

    /// The time of the earliest event, or infinity when there is none.
    [[gnu::always_inline]] double firstTime()
    {
        if (m_taken != noLeaf) {
            setKey(m_taken, never);
            m_free.push_back(m_taken);
            m_taken = noLeaf;
        }
        return m_tree[root] == never ? std::numeric_limits<double>::infinity() : m_leaves[firstLeaf()].time;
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
        // Most events follow from the one just taken. The new one then gets its leaf, so that one pass up the
        // tree does both the removal and the insertion.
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

    static constexpr std::size_t root = 1;

    std::size_t firstLeaf() const { return m_tree[root] & (m_width - 1); }
    std::uint64_t keyOf(double time, std::size_t leaf) const
    {
        return (std::bit_cast<std::uint64_t>(time) & ~(m_width - 1)) | leaf;
    }

    void setKey(std::size_t leaf, std::uint64_t key)
    {
        std::uint64_t* const tree = m_tree.data();
        std::size_t node = m_width + leaf;
        tree[node] = key;
        for (; node > root; node /= 2) {
            const std::size_t sibling = node ^ 1U;
            key = std::min(key, tree[sibling]);
            tree[node / 2] = key;
        }
    }

    /// Doubles the count of leaves. It is called only when every leaf holds an event.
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

    std::size_t m_width = 0;           ///< the count of leaves, a power of two
    std::vector<std::uint64_t> m_tree; ///< node n has the children 2n and 2n + 1, and the leaves come last
    std::vector<Leaf> m_leaves;
    std::vector<std::size_t> m_free; ///< the leaves that hold no event
    std::size_t m_taken = noLeaf;    ///< a leaf whose event was taken, but whose key is still in the tree
};

} // namespace dynpert
