#pragma once

#include "ui/editor/canvas/network_look.h"
#include "ui/editor/canvas/style.h"

#include <QPainterPath>

namespace dynpert::ui::canvas {

class NodeItem;

/// Draws one link as a curve with an arrowhead, or rework as a dashed arrow back with its chance.
class LinkItem {
public:
    explicit LinkItem(const Style& style) : m_style(style) {}

    const LinkLook& look() const { return m_look; }
    void setLook(const LinkLook& look);

    /// Leads it between the ports that its kind of link uses.
    void join(const NodeItem& tail, const NodeItem& head);
    /// From port to port.
    void route(QPointF from, QPointF to, std::optional<double> lane = {});
    /// The curve, up to the arrowhead.
    const QPainterPath& path() const { return m_path; }
    QPointF from() const { return m_from; }
    QPointF to() const { return m_to; }
    /// How far `point` is from the curve or the arrowhead; nothing when that is more than `within`.
    std::optional<double> distance(QPointF point, double within) const;

    /// `adjacent`: one of its ends is selected.
    void setSelected(bool selected, bool adjacent);
    bool isSelected() const { return m_selected; }
    void setEmphasis(Emphasis emphasis) { m_emphasis = emphasis; }
    void setLighting(Lighting lighting) { m_look.lighting = lighting; }
    /// Whether it should lie over the links that it crosses.
    bool standsOut() const
    {
        return m_selected || m_adjacent || m_emphasis != Emphasis::None || m_look.lighting == Lighting::Lit;
    }

    const QRectF& bounds() const { return m_bounds; }
    void paint(QPainter& painter, Medium medium) const;

private:
    QColor colour() const;
    double width(double zoom) const;
    void paintRework(QPainter& painter, const QColor& ink) const;

    const Style& m_style;
    LinkLook m_look;
    QPointF m_from;
    QPointF m_to;
    std::optional<double> m_lane;
    QPainterPath m_path;
    QRectF m_bounds;
    bool m_selected = false;
    bool m_adjacent = false;
    Emphasis m_emphasis = Emphasis::None;
};

} // namespace dynpert::ui::canvas
