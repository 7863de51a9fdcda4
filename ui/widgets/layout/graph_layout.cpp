#include "ui/widgets/layout/graph_layout.h"

#include "ui/widgets/layout/dot_layout.h"
#include "ui/widgets/layout/layered_layout.h"
#include "ui/widgets/layout/ranks.h"

#include <QDeadlineTimer>

namespace dynpert::ui {
namespace {

/// dot's time grows faster than the square of its node count, which includes a hidden node wherever an edge
/// passes a column.
bool suitsDot(const Graph& graph)
{
    constexpr std::size_t mostPlaces = 1500;
    const std::size_t size = graph.nodes.size() + graph.edges.size();
    return graph.edges.size() > 1 && size <= mostPlaces &&
           size + columnsPassed(graph, ranksOf(graph)) <= mostPlaces;
}

} // namespace

PieceLayouter bestLayouter(const Control& control)
{
    // The largest pieces come first, and gain most from dot.
    constexpr int mostRuns = 8;
    constexpr std::chrono::seconds patience{4};
    return [control, runs = 0, deadline = QDeadlineTimer(patience)](const Piece& piece) mutable {
        if (runs < mostRuns && !deadline.hasExpired() && suitsDot(piece.graph)) {
            ++runs;
            const std::chrono::milliseconds timeLeft(deadline.remainingTime());
            if (std::optional<GraphLayout> layout = dotLayout(piece.graph, timeLeft, control))
                return *std::move(layout);
        }
        return layeredLayout(piece.graph, control);
    };
}

GraphLayout layOut(const Graph& graph, const Control& control)
{
    return layOutByPieces(graph, bestLayouter(control));
}

} // namespace dynpert::ui
