#include "core/network/decomposition.h"

#include "core/network/precedence.h"

#include <algorithm>
#include <numeric>

namespace dynpert {
namespace {

using ActivityGroups = std::vector<std::vector<int>>;

/// Parts nested deeper stay whole, which bounds the stack and the memory.
constexpr int deepestPart = 64;

/// The links among the ascending `activities`, which are renumbered by their place in that list.
AdjacencyLists linksWithin(const std::vector<int>& activities, const AdjacencyLists& predecessors)
{
    AdjacencyLists links(activities.size());
    for (std::size_t i = 0; i < activities.size(); ++i) {
        for (const int a : predecessors[activities[i]]) {
            const auto found = std::ranges::lower_bound(activities, a);
            if (found != activities.end() && *found == a)
                links[i].push_back(static_cast<int>(found - activities.begin()));
        }
    }
    return links;
}

/// The connected components, by union-find with path halving.
ActivityGroups connectedGroups(const std::vector<int>& activities, const AdjacencyLists& links)
{
    std::vector<int> leader(activities.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto find = [&](int i) {
        while (leader[i] != i) {
            leader[i] = leader[leader[i]];
            i = leader[i];
        }
        return i;
    };
    for (int i = 0; i < std::ssize(links); ++i) {
        for (const int before : links[i]) {
            const int a = find(i);
            const int b = find(before);
            leader[std::max(a, b)] = std::min(a, b);
        }
    }
    ActivityGroups groups(activities.size());
    for (int i = 0; i < std::ssize(links); ++i)
        groups[find(i)].push_back(activities[i]);
    std::erase_if(groups, [](const std::vector<int>& group) { return group.empty(); });
    return groups;
}

/// Cuts the list before each place i at which all earlier activities precede all from i on.
ActivityGroups consecutiveGroups(const std::vector<int>& activities, const AdjacencyLists& links,
                                 const Precedence& order)
{
    // awaited[i] is the length of the longest prefix of the list whose activities all precede activity i.
    std::vector<int> awaited(activities.size());
    for (std::size_t i = 0; i < activities.size(); ++i) {
        for (const int before : links[i])
            awaited[i] = std::max(awaited[i], awaited[before]);
        while (order.precedes(activities[awaited[i]], activities[i]))
            ++awaited[i];
    }
    ActivityGroups groups;
    auto end = activities.end();
    int least = static_cast<int>(activities.size());
    for (int i = least - 1; i >= 0; --i) {
        least = std::min(least, awaited[i]);
        if (least == i) {
            groups.emplace_back(activities.begin() + i, end);
            end = activities.begin() + i;
        }
    }
    std::ranges::reverse(groups);
    return groups;
}

Subnetwork splitRecursively(std::vector<int> activities, const Precedence& order, int depth)
{
    Subnetwork part{.activities = std::move(activities)};
    if (part.activities.size() < 2 || depth == deepestPart)
        return part;
    const AdjacencyLists links = linksWithin(part.activities, order.direct());
    ActivityGroups groups = connectedGroups(part.activities, links);
    const bool parallel = groups.size() > 1;
    if (!parallel)
        groups = consecutiveGroups(part.activities, links, order);
    if (groups.size() > 1) {
        part.kind = parallel ? Subnetwork::Kind::Parallel : Subnetwork::Kind::Serial;
        for (std::vector<int>& group : groups)
            part.parts.push_back(splitRecursively(std::move(group), order, depth + 1));
    }
    return part;
}

} // namespace

Subnetwork decompose(const AdjacencyLists& predecessors)
{
    std::vector<int> all(predecessors.size());
    std::iota(all.begin(), all.end(), 0);
    return splitRecursively(std::move(all), Precedence(predecessors), 0);
}

AdjacencyLists inSeries(const std::vector<const Subnetwork*>& parts, const AdjacencyLists& predecessors)
{
    AdjacencyLists joined;
    std::vector<int> ends; // the activities of the previous part that have no successor in it
    for (const Subnetwork* part : parts) {
        const int offset = static_cast<int>(joined.size());
        std::vector<bool> followed(part->activities.size());
        for (std::vector<int>& links : linksWithin(part->activities, predecessors)) {
            for (int& before : links) {
                followed[before] = true;
                before += offset;
            }
            joined.push_back(links.empty() ? ends : links);
        }
        ends.clear();
        for (int i = 0; i < std::ssize(followed); ++i) {
            if (!followed[i])
                ends.push_back(offset + i);
        }
    }
    return joined;
}

} // namespace dynpert
