#include "core/network/precedence.h"

#include <algorithm>

namespace dynpert {

Precedence::Precedence(const AdjacencyLists& predecessors)
    : m_order(topologicalOrder(predecessors)), m_words(wordsFor(predecessors.size())),
      m_ancestors(m_words * predecessors.size()), m_direct(predecessors.size())
{
    const std::vector<std::size_t> rank = ranksIn(m_order);
    for (const int b : m_order) {
        // The predecessors are taken latest first. The link from `a` is then redundant exactly when `a` is an
        // ancestor of one that was taken before it.
        std::vector<int> candidates = predecessors[b];
        std::ranges::sort(candidates, std::greater(), [&](int a) { return rank[a]; });
        for (const int a : candidates) {
            if (precedes(a, b))
                continue;
            m_direct[b].push_back(a);
            for (std::size_t word = 0; word < m_words; ++word)
                m_ancestors[b * m_words + word] |= m_ancestors[a * m_words + word];
            m_ancestors[b * m_words + wordOf(a)] |= bitOf(a);
        }
        std::ranges::sort(m_direct[b]);
    }
}

AdjacencyLists Precedence::among(const std::vector<int>& kept) const
{
    std::vector<int> place(size(), -1);
    for (std::size_t i = 0; i < kept.size(); ++i)
        place[kept[i]] = static_cast<int>(i);

    // For each activity, the kept ones from which a path leads to it through dropped activities alone. They
    // go into `links` for a kept activity, and into `nearest` for a dropped one.
    AdjacencyLists nearest(size());
    AdjacencyLists links(kept.size());
    for (const int b : m_order) {
        std::vector<int>& found = place[b] >= 0 ? links[place[b]] : nearest[b];
        for (const int a : m_direct[b]) {
            if (place[a] >= 0)
                found.push_back(place[a]);
            else
                found.insert(found.end(), nearest[a].begin(), nearest[a].end());
        }
        std::ranges::sort(found);
        found.erase(std::unique(found.begin(), found.end()), found.end());
    }
    return Precedence(links).direct();
}

} // namespace dynpert
