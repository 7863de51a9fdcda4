#pragma once

#include "core/support/control.h"

#include <QFont>
#include <QPainterPath>
#include <QPalette>

#include <set>
#include <vector>

namespace dynpert::ui {

/// A directed graph with labels, as plain values that any thread may build and any painter may draw. All text
/// is plain.
struct Diagram {
    struct Node {
        QString text;
        QString tip;
        bool isFinal = false; ///< has a double outline
        QRectF box;
    };
    struct Edge {
        int from = 0;
        int to = 0;
        QString text;
        QString tip;
        Qt::PenStyle style = Qt::SolidLine;
        QPainterPath path;
        QRectF label;
        QRectF bounds; ///< of the path, its arrowhead and the label
    };
    /// What stands out, by index.
    struct Lights {
        std::set<int> active;   ///< edges
        std::set<int> dormant;  ///< edges; they get a star
        std::set<int> selected; ///< edges
        std::set<int> nodes;
        bool operator==(const Lights&) const = default;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    bool roundNodes = true;
    QFont font;
    QRectF bounds;

    /// Fills in all places, from left to right. It blocks as layOut() does.
    void arrange(const Control& control = {});
    /// Draws what lies in `exposed`.
    void paint(QPainter& painter, const QPalette& palette, const Lights& lights, const QRectF& exposed) const;

    /// -1 where there is none.
    int nodeAt(QPointF point) const;
    int edgeAt(QPointF point) const;
};

} // namespace dynpert::ui
