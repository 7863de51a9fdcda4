#include "ui/widgets/layout/ranks.h"

#include "core/model/links.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// Reverse postorder of a depth-first walk, in which only the edges that close a cycle point back.
std::vector<int> forwardOrder(const AdjacencyLists& successors)
{
    std::vector<int> order;
    std::vector<bool> seen(successors.size());
    std::vector<std::pair<int, std::size_t>> walk; // nodes, each with the count of its successors tried
    for (int root = 0; root < std::ssize(successors); ++root) {
        if (!seen[root])
            walk.emplace_back(root, 0);
        seen[root] = true;
        while (!walk.empty()) {
            const int at = walk.back().first;
            if (walk.back().second == successors[at].size()) {
                order.push_back(at);
                walk.pop_back();
                continue;
            }
            const int next = successors[at][walk.back().second];
            ++walk.back().second;
            if (!seen[next]) {
                seen[next] = true;
                walk.emplace_back(next, 0);
            }
        }
    }
    std::reverse(order.begin(), order.end());
    return order;
}

} // namespace

std::vector<int> ranksOf(const Graph& graph)
{
    AdjacencyLists successors(graph.nodes.size());
    for (const Graph::Edge& edge : graph.edges)
        successors[edge.from].push_back(edge.to);
    const std::vector<int> order = forwardOrder(successors);
    const std::vector<std::size_t> place = ranksIn(order);

    AdjacencyLists later(graph.nodes.size());
    for (const Graph::Edge& edge : graph.edges) {
        if (place[edge.from] < place[edge.to])
            later[edge.from].push_back(edge.to);
        else if (edge.from != edge.to)
            later[edge.to].push_back(edge.from);
    }
    std::vector<int> ranks(order.size());
    for (const int node : order) {
        for (const int next : later[node])
            ranks[next] = std::max(ranks[next], ranks[node] + 1);
    }
    // A start that is needed late stands beside what needs it.
    for (const int node : order) {
        if (ranks[node] == 0 && !later[node].empty())
            ranks[node] = ranks[std::ranges::min(later[node], {}, [&](int next) { return ranks[next]; })] - 1;
    }
    return ranks;
}

std::size_t columnsPassed(const Graph& graph, const std::vector<int>& ranks)
{
    std::size_t passed = 0;
    for (const Graph::Edge& edge : graph.edges)
        passed += std::max(0, std::abs(ranks[edge.to] - ranks[edge.from]) - 1);
    return passed;
}

} // namespace dynpert::ui
