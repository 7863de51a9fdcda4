#pragma once

#include "core/model/links.h"

#include <cstdint>

namespace dynpert {

/// The precedence order of an acyclic network: its transitive closure, kept as a matrix of bits, and its
/// transitive reduction. One pass in topological order finds both.
class Precedence {
public:
    explicit Precedence(const AdjacencyLists& predecessors);

    std::size_t size() const { return m_direct.size(); }
    /// Whether `a` must finish before `b` starts, directly or through others.
    bool precedes(int a, int b) const { return (m_ancestors[b * m_words + wordOf(a)] & bitOf(a)) != 0; }
    /// Each activity's predecessors with the redundant links dropped: the transitive reduction.
    const AdjacencyLists& direct() const { return m_direct; }
    /// The activities in topological order.
    const std::vector<int>& order() const { return m_order; }

    /// The transitive reduction of the order among the activities `kept`, with paths through the others
    /// counted. `kept` is in topological order, and the result numbers the activities by their place in it.
    AdjacencyLists among(const std::vector<int>& kept) const;

    // A set of activities is a row of words, with one bit for each activity.
    static constexpr std::size_t bitsPerWord = 64;
    static std::size_t wordsFor(std::size_t activities)
    {
        return (activities + bitsPerWord - 1) / bitsPerWord;
    }
    static std::size_t wordOf(std::size_t activity) { return activity / bitsPerWord; }
    static std::uint64_t bitOf(std::size_t activity) { return std::uint64_t{1} << (activity % bitsPerWord); }

private:
    std::vector<int> m_order;
    std::size_t m_words;                    ///< in each row of m_ancestors
    std::vector<std::uint64_t> m_ancestors; ///< a row of bits for each activity
    AdjacencyLists m_direct;
};

} // namespace dynpert
