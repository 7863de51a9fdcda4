#include "core/network/critical_paths.h"

#include "core/network/precedence.h"

#include <algorithm>

namespace dynpert {
namespace {

/// `marked`, and the activities met on the way from each of them through the most critical of `neighbours`.
std::vector<bool> extendedAlong(const AdjacencyLists& neighbours, const std::vector<double>& criticality,
                                std::vector<bool> marked)
{
    for (std::size_t first = 0; first < marked.size(); ++first) {
        if (!marked[first])
            continue;
        for (std::size_t at = first; !neighbours[at].empty();) {
            at = std::ranges::max(neighbours[at], {}, [&](int next) { return criticality[next]; });
            if (marked[at])
                break;
            marked[at] = true;
        }
    }
    return marked;
}

} // namespace

CriticalPaths criticalPaths(const AdjacencyLists& predecessors, const std::vector<double>& criticality,
                            double leastShare)
{
    if (predecessors.empty())
        return {};
    const std::size_t count = predecessors.size();
    std::vector<bool> isOftenCritical(count);
    for (std::size_t activity = 0; activity < count; ++activity)
        isOftenCritical[activity] = criticality[activity] >= leastShare;
    isOftenCritical[std::ranges::max_element(criticality) - criticality.begin()] = true;

    // A link that others imply never holds an activity back.
    CriticalPaths paths{std::vector<bool>(count), Precedence(predecessors).direct()};
    const std::vector<bool> back = extendedAlong(paths.predecessors, criticality, isOftenCritical);
    const std::vector<bool> onward =
        extendedAlong(reversed(paths.predecessors), criticality, isOftenCritical);
    for (std::size_t activity = 0; activity < count; ++activity)
        paths.contains[activity] = back[activity] || onward[activity];
    for (std::size_t activity = 0; activity < count; ++activity) {
        std::erase_if(paths.predecessors[activity],
                      [&](int before) { return !paths.contains[activity] || !paths.contains[before]; });
    }
    return paths;
}

} // namespace dynpert
