#include "ui/editor/canvas/link_item.h"

#include "ui/editor/canvas/geometry.h"
#include "ui/editor/canvas/node_item.h"
#include "ui/editor/canvas/node_text.h"

#include <QPainter>

namespace dynpert::ui::canvas {
namespace {

constexpr double headLength = 10;
constexpr double headHalfWidth = 4.5;

} // namespace

void LinkItem::setLook(const LinkLook& look)
{
    if (look.rework.has_value() != m_look.rework.has_value())
        m_path.clear();
    m_look = look;
}

void LinkItem::join(const NodeItem& tail, const NodeItem& head)
{
    std::optional<double> lane = tail.offset() == head.offset() ? m_look.lane : std::nullopt;
    if (lane)
        *lane += tail.offset().y();
    if (m_look.rework) {
        const double clear = std::max(reworkLaneBelow(tail.box(), tail.look().isMilestone),
                                      reworkLaneBelow(head.box(), head.look().isMilestone));
        route(reworkPortOf(tail.box(), Side::Out), reworkPortOf(head.box(), Side::In),
              std::max(clear, lane.value_or(clear)));
        return;
    }
    route(portOf(tail.box(), Side::Out), portOf(head.box(), Side::In), lane);
}

void LinkItem::route(QPointF from, QPointF to, std::optional<double> lane)
{
    if (from == m_from && to == m_to && lane == m_lane && !m_path.isEmpty())
        return;
    m_from = from;
    m_to = to;
    m_lane = lane;
    if (m_look.rework) {
        m_path = reworkPath(from, to + QPointF(0, headLength), *lane);
        constexpr double labelRoom = 12;
        m_bounds = m_path.controlPointRect().adjusted(-labelRoom, -headLength, labelRoom, labelRoom);
        return;
    }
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

void LinkItem::setSelected(bool selected, bool adjacent)
{
    m_selected = selected;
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
    if (m_selected || m_emphasis == Emphasis::Hovered)
        return theme.current;
    if (m_look.rework)
        return theme.warning;
    if (m_look.lighting == Lighting::Lit)
        return theme.alternative;
    if (m_look.lighting == Lighting::Faded && !m_adjacent)
        return m_style.tinted(theme.line, fadedOpacity * m_style.linkInk);
    if (m_look.revision != Revision::None)
        return m_look.isGhost() ? theme.baseline : theme.good;
    return m_adjacent ? theme.current : m_style.tinted(theme.line, m_style.linkInk);
}

double LinkItem::width(double zoom) const
{
    constexpr double plain = 1.25;
    constexpr double marked = 2.2;
    constexpr double stressed = 2.6;
    // A lit path must stand out from afar too.
    constexpr double leastLitPixels = 2;
    if (m_look.lighting == Lighting::Lit)
        return std::max(stressed, leastLitPixels / zoom);
    if (m_selected || m_look.isOnCycle || (m_emphasis != Emphasis::None && m_emphasis != Emphasis::Faded))
        return stressed;
    return m_look.revision == Revision::Inserted || m_look.rework ? marked : plain;
}

void LinkItem::paintRework(QPainter& painter, const QColor& ink) const
{
    const std::array head{m_to, m_to + QPointF(headHalfWidth, headLength),
                          m_to + QPointF(-headHalfWidth, headLength)};
    painter.drawConvexPolygon(head.data(), head.size());

    const bool isBrief = painter.worldTransform().m11() < briefZoom;
    const bool isShort = std::abs(m_from.x() - m_to.x()) < nodeSize.width();
    QFont font = m_style.font;
    font.setPixelSize(isBrief ? 16 : 12);
    font.setWeight(QFont::DemiBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    const QString text = NodeText::rework(*m_look.rework, isShort);
    const QRectF box = boxAround({(m_from.x() + m_to.x()) / 2, *m_lane},
                                 {QFontMetricsF(font).horizontalAdvance(text) + 10, font.pixelSize() + 4.0});
    painter.setBrush(m_style.base());
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(ink);
    painter.setFont(font);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

void LinkItem::paint(QPainter& painter, Medium medium) const
{
    const double zoom = medium == Medium::Screen ? painter.worldTransform().m11() : exportZoom;
    const QColor ink = colour();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(outlinePen(ink, width(zoom), zoom * painter.device()->devicePixelRatio(),
                              m_look.isGhost() || m_look.rework || m_emphasis == Emphasis::Refused));
    painter.drawPath(m_path);
    if (zoom < overviewZoom)
        return;

    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    if (m_look.rework) {
        paintRework(painter, ink);
        return;
    }
    const std::array head{m_to, m_to - QPointF(headLength, headHalfWidth),
                          m_to - QPointF(headLength, -headHalfWidth)};
    painter.drawConvexPolygon(head.data(), head.size());
    if (m_look.revision == Revision::Inserted) {
        // A plus sign in a disc.
        const QPointF middle = m_path.pointAtPercent(0.5);
        painter.drawEllipse(middle, 6, 6);
        painter.fillRect(boxAround(middle, {7, 1.6}), m_style.base());
        painter.fillRect(boxAround(middle, {1.6, 7}), m_style.base());
    }
    if (m_selected) {
        painter.setPen(QPen(ink, 1.5));
        painter.setBrush(m_style.base());
        for (const QPointF handle :
             {m_from + QPointF(portRadius, 0), m_to - QPointF(headLength + portRadius, 0)})
            painter.drawEllipse(handle, portRadius, portRadius);
    }
}

} // namespace dynpert::ui::canvas
