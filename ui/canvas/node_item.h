#pragma once

#include "ui/canvas/geometry.h"
#include "ui/canvas/node_face.h"

#include <QGraphicsItem>

namespace dynpert::ui::canvas {

/// Draws one activity. It takes no events: the view decides what the pointer does.
class NodeItem final : public QGraphicsItem {
public:
    explicit NodeItem(const Style& style) : m_style(style) {}

    const NodeLook& look() const { return m_look; }
    void setLook(const NodeLook& look);
    /// The style has changed.
    void restyle();

    /// The body, where it is now: a drag may have moved it from look().centre.
    QRectF box() const { return m_look.box().translated(pos() - m_look.centre); }

    void setChosen(bool chosen);
    void setEmphasis(Emphasis emphasis, std::optional<Side> port = {});

    QRectF boundingRect() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    struct Finish {
        QColor fill;
        QColor outline;
        double width = 1;
    };
    Finish finish() const;
    void paintBlock(QPainter& painter, double zoom) const;
    void paintBody(QPainter& painter, double zoom) const;
    void paintPorts(QPainter& painter) const;

    const Style& m_style;
    NodeLook m_look;
    std::optional<NodeFace> m_face; ///< made when first seen
    Finish m_finish;
    bool m_chosen = false;
    Emphasis m_emphasis = Emphasis::None;
    std::optional<Side> m_hotPort;
};

} // namespace dynpert::ui::canvas
