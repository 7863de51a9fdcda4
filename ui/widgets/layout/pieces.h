#pragma once

#include "ui/widgets/layout/graph.h"

#include <functional>

namespace dynpert::ui {

/// A connected component of a graph.
struct Piece {
    Graph graph;
    std::vector<int> nodes; ///< their indices in the whole graph, ascending
    std::vector<int> edges; ///< likewise
};

/// Lays one piece out, anywhere in the plane. It may leave out all the edges.
using PieceLayouter = std::function<GraphLayout(const Piece&)>;

/// Lays out each piece alone, those with most nodes first, and packs them so that the whole can be shown as
/// large as possible. The first stands at the top left. The others follow in rows, on its right and then
/// below it. This is shelf packing, tried for a range of widths.
GraphLayout layOutByPieces(const Graph& graph, const PieceLayouter& layOutPiece);

} // namespace dynpert::ui
