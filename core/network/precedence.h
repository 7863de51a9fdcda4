#pragma once

#include "core/model/links.h"

#include <cstdint>

namespace dynpert {

/// The precedence order of an acyclic network: its transitive closure, and the links that it cannot do
/// without.
class Precedence {
public:
    explicit Precedence(const Links& predecessors);

    std::size_t size() const { return m_direct.size(); }
    /// Whether `a` must finish before `b` starts, directly or through others.
    bool precedes(int a, int b) const { return ((m_ancestors[b * m_words + a / 64] >> (a % 64)) & 1U) != 0; }
    /// Each activity's predecessors with the redundant links dropped: the transitive reduction.
    const Links& direct() const { return m_direct; }
    /// Predecessors first.
    const std::vector<int>& order() const { return m_order; }

    /// The direct predecessors in the order that holds among `kept` alone, numbered by place in `kept`.
    /// `kept` lists predecessors first.
    Links among(const std::vector<int>& kept) const;

private:
    std::vector<int> m_order;
    std::size_t m_words;
    std::vector<std::uint64_t> m_ancestors; ///< a row of bits for each activity
    Links m_direct;
};

} // namespace dynpert
