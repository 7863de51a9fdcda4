#pragma once

#include "core/support/control.h"

#include <QPainterPath>
#include <QSizeF>

#include <vector>

namespace dynpert::ui {

/// A directed graph to be drawn from left to right. All lengths are in scene units. It may have cycles and
/// parallel edges.
struct Graph {
    struct Edge {
        int from = 0;
        int to = 0;
        QSizeF label; ///< the room to keep for a label; none when empty
    };

    std::vector<QSizeF> nodes;
    std::vector<Edge> edges;
    bool roundNodes = false; ///< edges end on each node's ellipse, not on its box
    double nodeGap = 24;     ///< between nodes in one column
    double rankGap = 48;     ///< between columns
};

/// Places in the order of the graph's nodes and edges, with y pointing down.
struct GraphLayout {
    struct Edge {
        QPainterPath path; ///< from the outline of one node to the outline of the other, with no arrowhead
        QPointF label;     ///< the label's centre; only for an edge that has one
    };

    std::vector<QPointF> nodes; ///< centres
    std::vector<Edge> edges;
};

/// Lays `graph` out with Graphviz or, where that is missing or would be slow, with layeredLayout(). It
/// blocks, for a few seconds at worst, so call it in a Job. Throws Cancelled on a stop.
GraphLayout layOut(const Graph& graph, const Control& control = {});

} // namespace dynpert::ui
