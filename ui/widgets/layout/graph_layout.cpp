#include "ui/widgets/layout/graph_layout.h"

#include "ui/widgets/layout/dot_layout.h"
#include "ui/widgets/layout/layered_layout.h"
#include "ui/widgets/layout/ranks.h"

namespace dynpert::ui {
namespace {

/// dot's time grows faster than the square of its node count, which includes a hidden node wherever an edge
/// passes a column.
bool suitsDot(const Graph& graph)
{
    constexpr std::size_t mostPlaces = 1500;
    const std::size_t size = graph.nodes.size() + graph.edges.size();
    return size > 0 && size <= mostPlaces && size + columnsPassed(graph, ranksOf(graph)) <= mostPlaces;
}

} // namespace

GraphLayout layOut(const Graph& graph, const Control& control)
{
    if (suitsDot(graph)) {
        if (std::optional<GraphLayout> layout = dotLayout(graph, std::chrono::seconds(4), control))
            return *std::move(layout);
    }
    return layeredLayout(graph, control);
}

} // namespace dynpert::ui
