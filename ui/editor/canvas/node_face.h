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
    /// The further away a node is seen, the fewer words it has, in larger letters.
    enum class Detail { Full, Brief, NameOnly };

    NodeFace(const NodeLook& look, const Style& style, Detail detail);

    Detail detail() const { return m_detail; }

    void paint(QPainter& painter) const;

    /// The room for the name, about the node's centre.
    static QRectF nameBox(const NodeLook& look);
    static QColor loadColour(double load, const Theme& theme);
    static QColor colourOf(Standing standing, const Theme& theme);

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
    bool isBrief() const { return m_detail != Detail::Full; }
    void addName(const NodeLook& look, const Style& style);
    /// Returns where it ends on the right.
    double addAmount(const NodeLook& look, const Style& style, QPointF start, int pixels);
    void addGauge(double load, const Style& style, const QRectF& box);
    void addTeamStripe(const NodeLook& look, const Style& style);
    void addBriefFigures(const NodeLook& look, const Style& style);
    void addFullFigures(const NodeLook& look, const Style& style);
    void addTags(const NodeLook& look, const Style& style);

    Detail m_detail;
    std::list<Words> m_words;
    std::vector<Patch> m_patches;
    QPolygonF m_arrow; ///< up or down, where the proposal changes the station
    QColor m_arrowColour;
};

} // namespace dynpert::ui::canvas
