#pragma once

#include <QPainterPath>
#include <QSizeF>

#include <algorithm>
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

    bool hasLabels() const
    {
        return std::ranges::any_of(edges, [](const Edge& edge) { return !edge.label.isEmpty(); });
    }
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

/// How far above its edge a label stands.
constexpr double labelLift = 2;

inline QRectF rectAround(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

/// The zoom, up to 100%, at which a drawing of `size` fits the pane that it has in a window of 1366×768. A
/// layout is judged by this, and not by the real pane, so that it is the same on every screen.
inline double zoomInUsualPane(QSizeF size)
{
    constexpr QSizeF usualPane(680, 280);
    return std::min({1.0, usualPane.width() / size.width(), usualPane.height() / size.height()});
}

} // namespace dynpert::ui
