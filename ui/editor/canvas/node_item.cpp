#include "ui/editor/canvas/node_item.h"

#include "ui/widgets/fields/problem_mark.h"

#include <QPainter>

namespace dynpert::ui::canvas {
namespace {

/// The flowchart's sign for a delay: a box whose right end is a half circle.
QPainterPath delayShape(const QRectF& box)
{
    QPainterPath path(box.topLeft());
    path.arcTo({box.right() - box.height(), box.top(), box.height(), box.height()}, 90, -180);
    path.lineTo(box.bottomLeft());
    path.closeSubpath();
    return path;
}

void drawShape(QPainter& painter, const QRectF& box, const NodeLook& look)
{
    if (look.waitTime && !look.isMilestone) {
        painter.drawPath(delayShape(box));
        return;
    }
    if (!look.isMilestone) {
        const double radius = cornerRadius + (box.height() - nodeSize.height()) / 2;
        painter.drawRoundedRect(box, radius, radius);
        return;
    }
    const QPointF middle = box.center();
    painter.drawConvexPolygon(QPolygonF({{box.left(), middle.y()},
                                         {middle.x(), box.top()},
                                         {box.right(), middle.y()},
                                         {middle.x(), box.bottom()}}));
}

} // namespace

void NodeItem::setLook(const NodeLook& look)
{
    if (look == m_look)
        return;
    m_look = look;
    restyle();
}

void NodeItem::restyle()
{
    m_face.reset();
    m_finish.reset();
}

void NodeItem::setChosen(bool chosen)
{
    if (std::exchange(m_chosen, chosen) == chosen)
        return;
    m_finish.reset();
}

void NodeItem::setEmphasis(Emphasis emphasis, std::optional<Side> port)
{
    if (emphasis == m_emphasis && port == m_hotPort)
        return;
    m_emphasis = emphasis;
    m_hotPort = port;
    m_finish.reset();
}

QRectF NodeItem::bounds() const
{
    return boxAround(centre()).adjusted(-12, -18, 12, m_look.isMilestone ? 46 : 18);
}

NodeItem::Finish NodeItem::finish() const
{
    const Theme& theme = m_style.theme;
    const auto marked = [&](const QColor& colour, double tint, double width) {
        return Finish{m_style.tinted(colour, tint), colour, width};
    };
    if (m_emphasis == Emphasis::Target || m_emphasis == Emphasis::Refused)
        return marked(m_emphasis == Emphasis::Target ? theme.good : theme.error, 0.14, 2.5);
    if (m_look.isGhost())
        return marked(theme.baseline, 0, 1);
    if (m_look.standing == Standing::Active || m_look.standing == Standing::SecondPhase ||
        m_look.standing == Standing::InHand)
        return marked(theme.good, 0.16, 2);
    if (m_look.standing == Standing::Dormant || m_look.standing == Standing::Waiting)
        return marked(theme.warning, 0.16, 2);
    if (m_look.standing == Standing::Done)
        return marked(theme.faintText, 0.2, 1);
    if (m_look.share)
        return {m_style.shade(*m_look.share * (m_look.shareIsCurrent ? 1 : outdatedOpacity)), theme.line, 1};
    if (m_look.severity > Severity::Warning)
        return marked(theme.error, 0.07, 1.5);
    if (m_look.revision == Revision::Inserted && m_look.standing == Standing::None)
        return marked(theme.good, 0.08, 1.5);
    if (m_chosen)
        return marked(theme.current, m_look.isMilestone ? 0.6 : 0.08, 1.5);
    if (m_look.team && m_emphasis != Emphasis::Hovered)
        return {m_style.tinted(teamColour(m_look.team->place, m_style.palette), 0.09), theme.line, 1};
    const double ink = m_look.waitTime ? 0 : 0.04;
    return {m_style.tinted(m_style.text(), m_look.isMilestone ? 0.6 : ink),
            m_emphasis == Emphasis::Hovered ? theme.current : theme.line, 1};
}

void NodeItem::paint(QPainter& painter, Medium medium)
{
    if (!m_finish)
        m_finish = finish();
    const QTransform transform = painter.worldTransform();
    const double opacity = painter.opacity();
    if (m_emphasis == Emphasis::Faded || (m_look.chance == 0 && !m_chosen))
        painter.setOpacity(0.4 * opacity);
    if (const double zoom = medium == Medium::Screen ? transform.m11() : exportZoom; zoom < overviewZoom) {
        paintBlock(painter, zoom);
    } else {
        painter.translate(centre());
        paintDetail(painter, zoom, medium);
        painter.setWorldTransform(transform);
    }
    painter.setOpacity(opacity);
}

void NodeItem::paintDetail(QPainter& painter, double zoom, Medium medium)
{
    painter.setRenderHint(QPainter::Antialiasing);
    paintBody(painter, zoom);
    const bool isBrief = zoom < briefZoom;
    if (!m_face || m_face->isBrief() != isBrief)
        m_face.emplace(m_look, m_style, isBrief);
    m_face->paint(painter);
    if (medium == Medium::Screen && !m_look.isGhost() && (m_chosen || m_emphasis == Emphasis::Hovered))
        paintPorts(painter);
    if (m_look.severity) {
        const QPointF corner = m_look.box().topRight() - m_look.centre + QPointF(-3, 2);
        painter.save();
        paintProblemMark(painter, boxAround(corner, QSizeF(1, 1) * (isBrief ? 26 : 18)),
                         m_look.severity > Severity::Warning, m_style.palette);
        painter.restore();
    }
}

void NodeItem::paintBlock(QPainter& painter, double zoom) const
{
    const QRectF box = this->box();
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (m_look.isMilestone || m_look.waitTime || m_look.isGhost()) {
        painter.setPen(QPen(m_finish->outline, 0, m_look.isGhost() ? Qt::DotLine : Qt::SolidLine));
        painter.setBrush(m_finish->fill);
        drawShape(painter, box, m_look);
        return;
    }
    painter.fillRect(box, m_chosen ? m_style.theme.current : m_finish->outline);
    const double rim = (m_chosen || m_finish->width > 1 ? 2 : 1) / zoom;
    const QRectF inside = box.adjusted(rim, rim, -rim, -rim);
    if (inside.isEmpty())
        return;
    painter.fillRect(inside, m_finish->fill);
    if (m_look.load) {
        const QRectF gauge(inside.bottomLeft(), QSizeF(inside.width() * std::min(1.0, *m_look.load), -12));
        painter.fillRect(gauge.normalized(), NodeFace::loadColour(*m_look.load, m_style.theme));
    }
    if (m_look.proposed && m_look.proposalIsCurrent) {
        const double tip = m_look.proposed > m_look.amount ? -14 : 14;
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_style.theme.proposal);
        painter.drawConvexPolygon(
            QPolygonF({{-16, -6 - tip}, {16, -6 - tip}, {0, -6 + tip}}).translated(centre()));
    }
}

void NodeItem::paintBody(QPainter& painter, double zoom) const
{
    const QRectF box = m_look.box().translated(-m_look.centre);
    if (m_chosen) {
        const double halo = m_look.isMilestone ? 7 : 4.5;
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_style.tinted(m_style.theme.current, 0.4));
        drawShape(painter, box.adjusted(-halo, -halo, halo, halo), m_look);
    }
    painter.setPen(outlinePen(m_finish->outline, m_finish->width, zoom * painter.device()->devicePixelRatio(),
                              m_look.isGhost()));
    painter.setBrush(m_finish->fill);
    drawShape(painter, box, m_look);
}

void NodeItem::paintPorts(QPainter& painter) const
{
    const QRectF box = m_look.box().translated(-m_look.centre);
    painter.setPen(QPen(m_style.theme.current, 1.5));
    for (const Side side : {Side::In, Side::Out}) {
        const double radius = side == m_hotPort ? portRadius + 3 : portRadius + (side == Side::Out ? 1 : 0);
        painter.setBrush(side == Side::Out || side == m_hotPort ? m_style.theme.current : m_style.base());
        painter.drawEllipse(portOf(box, side), radius, radius);
    }
}

} // namespace dynpert::ui::canvas
