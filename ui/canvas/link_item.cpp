#include "ui/canvas/link_item.h"

#include "ui/canvas/geometry.h"

#include <QPainter>

namespace dynpert::ui::canvas {
namespace {

constexpr double headLength = 10;
constexpr double headHalfWidth = 4.5;

} // namespace

void LinkItem::route(QPointF from, QPointF to, std::optional<double> lane)
{
    if (from == m_from && to == m_to && lane == m_lane && !m_path.isEmpty())
        return;
    m_from = from;
    m_to = to;
    m_lane = lane;
    m_path = linkPath(from, to - QPointF(headLength, 0), lane);
    m_bounds = m_path.controlPointRect().adjusted(-8, -8, headLength + 8, 8);
}

std::optional<double> LinkItem::distance(QPointF point, double within) const
{
    if (!m_bounds.adjusted(-within, -within, within, within).contains(point))
        return std::nullopt;
    QPainterPath whole = m_path;
    whole.lineTo(m_to);
    const double distance = distanceTo(whole, point);
    return distance <= within ? std::optional(distance) : std::nullopt;
}

void LinkItem::setChosen(bool chosen, bool adjacent)
{
    m_chosen = chosen;
    m_adjacent = adjacent;
}

QColor LinkItem::colour() const
{
    const Theme& theme = m_style.theme;
    if (m_emphasis == Emphasis::Faded)
        return theme.grid;
    if (m_emphasis == Emphasis::Target)
        return theme.good;
    if (m_emphasis == Emphasis::Refused || m_look.isOnCycle)
        return theme.error;
    if (m_chosen || m_emphasis == Emphasis::Hovered)
        return theme.current;
    if (m_look.revision != Revision::None)
        return m_look.isGhost() ? theme.baseline : theme.good;
    return m_adjacent ? theme.current : m_style.tinted(theme.line, m_style.linkInk);
}

void LinkItem::paint(QPainter& painter, Medium medium) const
{
    const double zoom = medium == Medium::Screen ? painter.worldTransform().m11() : exportZoom;
    const bool isStressed =
        m_chosen || m_look.isOnCycle || (m_emphasis != Emphasis::None && m_emphasis != Emphasis::Faded);
    const bool isNew = m_look.revision == Revision::Inserted;
    const double width = isStressed ? 2.6 : isNew ? 2.2 : 1.25;
    const QColor ink = colour();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(outlinePen(ink, width, zoom * painter.device()->devicePixelRatio(),
                              m_look.isGhost() || m_emphasis == Emphasis::Refused));
    painter.drawPath(m_path);
    if (zoom < overviewZoom)
        return;

    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    const std::array head{m_to, m_to - QPointF(headLength, headHalfWidth),
                          m_to - QPointF(headLength, -headHalfWidth)};
    painter.drawConvexPolygon(head.data(), head.size());
    if (isNew) {
        const QPointF middle = m_path.pointAtPercent(0.5);
        painter.drawEllipse(middle, 6, 6);
        painter.fillRect(boxAround(middle, {7, 1.6}), m_style.base());
        painter.fillRect(boxAround(middle, {1.6, 7}), m_style.base());
    }
    if (m_chosen) {
        painter.setPen(QPen(ink, 1.5));
        painter.setBrush(m_style.base());
        for (const QPointF handle :
             {m_from + QPointF(portRadius, 0), m_to - QPointF(headLength + portRadius, 0)})
            painter.drawEllipse(handle, portRadius, portRadius);
    }
}

} // namespace dynpert::ui::canvas
