#pragma once

#include "ui/editor/canvas/network_look.h"
#include "ui/editor/canvas/style.h"

#include <QTextLayout>

#include <list>

namespace dynpert::ui::canvas {

/// What is written on and around a node: name, allocation, gauge and tags. It is laid out once, about the
/// node's centre, so that painting at a new zoom shapes no text.
class NodeFace {
public:
    /// A brief face has fewer words in larger letters, to be read from afar.
    NodeFace(const NodeLook& look, const Style& style, bool isBrief);

    bool isBrief() const { return m_isBrief; }

    void paint(QPainter& painter) const;

    /// The room for the name, about the node's centre.
    static QRectF nameBox(const NodeLook& look);
    static QColor loadColour(double load, const Theme& theme);

private:
    struct Words {
        QTextLayout layout;
        QPointF topLeft;
        QColor colour;
    };
    struct Patch {
        QRectF box;
        QColor colour;
        double radius = 0;
    };

    /// Adds one line whose middle is level with `anchor`; `align` is the share of it that lies left of
    /// `anchor`.
    QRectF write(const QString& text, const QFont& font, const QColor& colour, QPointF anchor,
                 double align = 0);
    void addName(const NodeLook& look, const Style& style);
    /// Returns where it ends on the right.
    double addAmount(const NodeLook& look, const Style& style, QPointF start, int pixels);
    void addGauge(double load, const Style& style, const QRectF& box);
    void addAllocation(const NodeLook& look, const Style& style);
    void addTags(const NodeLook& look, const Style& style);

    bool m_isBrief;
    std::list<Words> m_words;
    std::vector<Patch> m_patches;
    QPolygonF m_arrow; ///< up or down, where the proposal changes the station
    QColor m_arrowColour;
};

} // namespace dynpert::ui::canvas
