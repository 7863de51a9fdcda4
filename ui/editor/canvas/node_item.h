#pragma once

#include "ui/editor/canvas/geometry.h"
#include "ui/editor/canvas/node_face.h"

namespace dynpert::ui::canvas {

/// Draws one activity.
class NodeItem {
public:
    explicit NodeItem(const Style& style) : m_style(style) {}

    const NodeLook& look() const { return m_look; }
    void setLook(const NodeLook& look);
    /// The style has changed.
    void restyle();

    void moveTo(QPointF centre) { m_look.centre = centre; }
    /// How far a drag has moved it from look().centre.
    QPointF offset() const { return m_offset; }
    void setOffset(QPointF offset) { m_offset = offset; }
    QPointF centre() const { return m_look.centre + m_offset; }
    QRectF box() const { return m_look.box().translated(m_offset); }
    /// With its tags.
    QRectF bounds() const;

    bool isSelected() const { return m_selected; }
    void setSelected(bool selected);
    void setEmphasis(Emphasis emphasis, std::optional<Side> port = {});

    void paint(QPainter& painter, Medium medium);

private:
    struct Colours {
        QColor fill;
        QColor outline;
        double width = 1;
    };
    Colours colours() const;
    /// Lays the face out anew if it had another detail.
    const NodeFace& faceIn(NodeFace::Detail detail);
    void paintBlock(QPainter& painter, double zoom) const;
    void paintDetail(QPainter& painter, double zoom, Medium medium);
    void paintBody(QPainter& painter, double zoom) const;
    void paintPorts(QPainter& painter) const;

    const Style& m_style;
    NodeLook m_look;
    std::optional<NodeFace> m_face;   ///< made when first seen
    std::optional<Colours> m_colours; ///< likewise
    QPointF m_offset;
    bool m_selected = false;
    Emphasis m_emphasis = Emphasis::None;
    std::optional<Side> m_hotPort;
};

} // namespace dynpert::ui::canvas
