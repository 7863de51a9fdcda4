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
    m_colours.reset();
}

void NodeItem::setSelected(bool selected)
{
    if (std::exchange(m_selected, selected) == selected)
        return;
    m_colours.reset();
}

void NodeItem::setEmphasis(Emphasis emphasis, std::optional<Side> port)
{
    if (emphasis == m_emphasis && port == m_hotPort)
        return;
    m_emphasis = emphasis;
    m_hotPort = port;
    m_colours.reset();
}

QRectF NodeItem::bounds() const
{
    return boxAround(centre()).adjusted(-12, -18, 12, m_look.isMilestone ? 46 : 18);
}

NodeItem::Colours NodeItem::colours() const
{
    const Theme& theme = m_style.theme;
    const auto marked = [&](const QColor& colour, double tint, double width) {
        return Colours{m_style.tinted(colour, tint), colour, width};
    };
    if (m_emphasis == Emphasis::Target || m_emphasis == Emphasis::Refused)
        return marked(m_emphasis == Emphasis::Target ? theme.good : theme.error, 0.14, 2.5);
    if (m_look.isGhost())
        return marked(theme.baseline, 0, 1);
    if (const QColor colour = NodeFace::colourOf(m_look.standing, theme); colour != theme.faintText)
        return marked(colour, 0.16, 2);
    if (m_look.standing == Standing::Done)
        return marked(theme.faintText, 0.2, 1);
    if (m_look.lighting == Lighting::Lit)
        return {m_style.shade(*m_look.criticality * (m_look.criticalityIsCurrent ? 1 : outdatedOpacity)),
                m_selected ? theme.current : theme.alternative, m_selected ? 3.0 : 2.0};
    if (m_look.severity > Severity::Warning)
        return marked(theme.error, 0.07, 1.5);
    if (m_look.revision == Revision::Inserted && m_look.standing == Standing::None)
        return marked(theme.good, 0.08, 1.5);
    if (m_selected)
        return marked(theme.current, m_look.isMilestone ? 0.6 : 0.08, 1.5);
    if (m_look.team && m_emphasis != Emphasis::Hovered)
        return {m_style.tinted(teamColour(m_look.team->place, m_style.palette), 0.09), theme.line, 1};
    const double ink = m_look.waitTime ? 0 : 0.04;
    return {m_style.tinted(m_style.text(), m_look.isMilestone ? 0.6 : ink),
            m_emphasis == Emphasis::Hovered ? theme.current : theme.line, 1};
}

void NodeItem::paint(QPainter& painter, Medium medium)
{
    if (!m_colours)
        m_colours = colours();
    const QTransform transform = painter.worldTransform();
    const double opacity = painter.opacity();
    const bool isOutOfPlay = m_look.chance == 0 || m_look.lighting == Lighting::Faded;
    if (m_emphasis == Emphasis::Faded || (isOutOfPlay && !m_selected))
        painter.setOpacity(fadedOpacity * opacity);
    const double zoom = medium == Medium::Screen ? transform.m11() : exportZoom;
    if (zoom < overviewZoom)
        paintBlock(painter, zoom);
    if (zoom >= textlessZoom) {
        painter.translate(centre());
        if (zoom < overviewZoom)
            faceIn(NodeFace::Detail::NameOnly).paint(painter);
        else
            paintDetail(painter, zoom, medium);
        painter.setWorldTransform(transform);
    }
    painter.setOpacity(opacity);
}

const NodeFace& NodeItem::faceIn(NodeFace::Detail detail)
{
    if (!m_face || m_face->detail() != detail)
        m_face.emplace(m_look, m_style, detail);
    return *m_face;
}

void NodeItem::paintDetail(QPainter& painter, double zoom, Medium medium)
{
    painter.setRenderHint(QPainter::Antialiasing);
    paintBody(painter, zoom);
    const bool isBrief = zoom < briefZoom;
    faceIn(isBrief ? NodeFace::Detail::Brief : NodeFace::Detail::Full).paint(painter);
    const bool canBeLinked = medium == Medium::Screen && m_style.showsPorts && !m_look.isGhost();
    if (canBeLinked && (m_selected || m_emphasis == Emphasis::Hovered))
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
        painter.setPen(QPen(m_colours->outline, 0, m_look.isGhost() ? Qt::DotLine : Qt::SolidLine));
        painter.setBrush(m_colours->fill);
        drawShape(painter, box, m_look);
        return;
    }
    painter.fillRect(box, m_selected ? m_style.theme.current : m_colours->outline);
    const double rim = (m_selected || m_colours->width > 1 ? 2 : 1) / zoom;
    const QRectF inside = box.adjusted(rim, rim, -rim, -rim);
    if (inside.isEmpty())
        return;
    painter.fillRect(inside, m_colours->fill);
    if (m_look.load) {
        constexpr double gaugeHeight = 9;
        const QRectF gauge(inside.bottomLeft(),
                           QSizeF(inside.width() * std::min(1.0, *m_look.load), -gaugeHeight));
        painter.fillRect(gauge.normalized(), NodeFace::loadColour(*m_look.load, m_style.theme));
    }
    if (m_look.proposed && m_look.proposalIsCurrent) {
        const double tip = m_look.proposed > m_look.amount ? -14 : 14;
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_style.theme.proposal);
        // In the corner, where it leaves the name free.
        painter.drawConvexPolygon(QPolygonF({{-16, -tip}, {16, -tip}, {0, tip}}).translated(box.topRight()));
    }
}

void NodeItem::paintBody(QPainter& painter, double zoom) const
{
    const QRectF box = m_look.box().translated(-m_look.centre);
    if (m_selected) {
        const double halo = m_look.isMilestone ? 7 : 4.5;
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_style.tinted(m_style.theme.current, 0.4));
        drawShape(painter, box.adjusted(-halo, -halo, halo, halo), m_look);
    }
    painter.setPen(outlinePen(m_colours->outline, m_colours->width,
                              zoom * painter.device()->devicePixelRatio(), m_look.isGhost()));
    painter.setBrush(m_colours->fill);
    drawShape(painter, box, m_look);
}

void NodeItem::paintPorts(QPainter& painter) const
{
    const QRectF box = m_look.box().translated(-m_look.centre);
    painter.setPen(QPen(m_style.theme.current, 1.5));
    for (const Side side : {Side::In, Side::Out}) {
        const double restingRadius = side == Side::Out ? portRadius + 1 : portRadius;
        const double radius = side == m_hotPort ? portRadius + 3 : restingRadius;
        painter.setBrush(side == Side::Out || side == m_hotPort ? m_style.theme.current : m_style.base());
        painter.drawEllipse(portOf(box, side), radius, radius);
    }
}

} // namespace dynpert::ui::canvas
