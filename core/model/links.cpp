#include "core/model/links.h"

#include <algorithm>
#include <queue>
#include <unordered_map>

namespace dynpert {

int indexIn(const Project& project, const std::string& id)
{
    const Activity* activity = findById(project.activities, id);
    return activity ? static_cast<int>(activity - project.activities.data()) : -1;
}

AdjacencyLists predecessorsOf(const std::vector<Activity>& activities)
{
    std::unordered_map<std::string_view, int> indexOf;
    for (std::size_t a = 0; a < activities.size(); ++a)
        indexOf.emplace(activities[a].id, static_cast<int>(a));
    AdjacencyLists predecessors(activities.size());
    for (std::size_t a = 0; a < activities.size(); ++a) {
        std::vector<int>& before = predecessors[a];
        for (const std::string& id : activities[a].after) {
            if (const auto found = indexOf.find(id); found != indexOf.end())
                before.push_back(found->second);
        }
        std::ranges::sort(before);
        before.erase(std::unique(before.begin(), before.end()), before.end());
    }
    return predecessors;
}

AdjacencyLists reversed(const AdjacencyLists& links)
{
    AdjacencyLists result(links.size());
    for (std::size_t a = 0; a < links.size(); ++a) {
        for (const int other : links[a])
            result[other].push_back(static_cast<int>(a));
    }
    return result;
}

std::vector<int> topologicalOrder(const AdjacencyLists& predecessors)
{
    const AdjacencyLists successors = reversed(predecessors);
    std::vector<std::size_t> waitingFor(predecessors.size());
    std::priority_queue<int, std::vector<int>, std::greater<>> ready;
    for (std::size_t a = 0; a < predecessors.size(); ++a) {
        waitingFor[a] = predecessors[a].size();
        if (waitingFor[a] == 0)
            ready.push(static_cast<int>(a));
    }
    std::vector<int> order;
    while (!ready.empty()) {
        order.push_back(ready.top());
        ready.pop();
        for (const int next : successors[order.back()]) {
            if (--waitingFor[next] == 0)
                ready.push(next);
        }
    }
    return order;
}

std::vector<std::size_t> ranksIn(const std::vector<int>& order)
{
    std::vector<std::size_t> ranks(order.size());
    for (std::size_t place = 0; place < order.size(); ++place)
        ranks[order[place]] = place;
    return ranks;
}

std::vector<int> findCycle(const AdjacencyLists& predecessors)
{
    std::vector<bool> stuck(predecessors.size(), true);
    for (const int a : topologicalOrder(predecessors))
        stuck[a] = false;
    const auto first = std::find(stuck.begin(), stuck.end(), true);
    if (first == stuck.end())
        return {};

    // Every stuck activity has a stuck predecessor, so walking back must come round.
    std::vector<int> walk;
    std::vector<bool> walked(predecessors.size());
    int at = static_cast<int>(first - stuck.begin());
    while (!walked[at]) {
        walked[at] = true;
        walk.push_back(at);
        at = *std::ranges::find_if(predecessors[at], [&](int p) { return stuck[p]; });
    }
    walk.erase(walk.begin(), std::ranges::find(walk, at));
    std::reverse(walk.begin() + 1, walk.end());
    return walk;
}

std::vector<bool> reachableFrom(const AdjacencyLists& links, int start)
{
    std::vector<bool> reached(links.size());
    reached[start] = true;
    std::vector<int> open{start};
    while (!open.empty()) {
        const int at = open.back();
        open.pop_back();
        for (const int next : links[at]) {
            if (!reached[next]) {
                reached[next] = true;
                open.push_back(next);
            }
        }
    }
    return reached;
}

} // namespace dynpert
