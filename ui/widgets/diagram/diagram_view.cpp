#include "ui/widgets/diagram/diagram_view.h"

#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace dynpert::ui {
namespace {

/// Below this scale the text is too small to read.
constexpr double leastLegibleScale = 0.58;
/// For showing a part of a diagram: legible, and small enough to show its surroundings.
constexpr double partScale = 0.75;
/// A small diagram is not enlarged further to fill the view.
constexpr double largestFittingScale = 1.15;
constexpr double mostEnlargedScale = 4;

} // namespace

DiagramView::DiagramView(const QString& objectName, const QString& accessibleName, QWidget* parent)
    : QGraphicsView(parent)
{
    // The scene stays empty: tens of thousands of items would stall the window, and only lend scrolling.
    setScene(new QGraphicsScene(this));
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setFrameShape(NoFrame);
    setLayoutDirection(Qt::LeftToRight);
    setDragMode(ScrollHandDrag);
    addZoomActions(
        *this, [this](double factor) { zoomTo(transform().m11() * factor); },
        [this] {
            zoomTo(fittingScale());
            // A diagram that is always shown whole goes on fitting the view when that is resized.
            m_isZoomed = !m_alwaysShowsAll && fittingScale() < leastLegibleScale;
        });
}

void DiagramView::setDiagram(std::shared_ptr<const Diagram> diagram)
{
    if (diagram == m_diagram)
        return;
    const bool isFirst = !m_diagram;
    m_diagram = std::move(diagram);
    m_lights = {};
    setSceneRect(m_diagram ? m_diagram->bounds : QRectF(0, 0, 1, 1));
    if (isFirst || !m_isZoomed)
        refit();
    if (isFirst && m_diagram && !m_diagram->nodes.empty())
        centerOn(m_diagram->nodes.front().box.center());
    viewport()->update();
}

void DiagramView::setLights(Diagram::Lights lights)
{
    if (!m_diagram || lights == m_lights)
        return;
    QRectF news;
    for (const auto group : {&Diagram::Lights::active, &Diagram::Lights::selected}) {
        if (lights.*group != m_lights.*group) {
            for (const int edge : lights.*group)
                news |= m_diagram->edges[edge].bounds;
        }
    }
    for (const int node : lights.nodes)
        news |= m_diagram->nodes[node].box;
    m_lights = std::move(lights);
    if (!news.isNull())
        ensureVisible(news, 20, 10);
    viewport()->update();
}

void DiagramView::refit()
{
    const bool showsAll = m_alwaysShowsAll || fittingScale() >= leastLegibleScale;
    const double scale = showsAll ? fittingScale() : partScale;
    setTransform(QTransform::fromScale(scale, scale));
    m_isZoomed = false;
}

double DiagramView::fittingScale() const
{
    const QSizeF room = maximumViewportSize() - QSize(4, 4);
    return std::min(
        {room.width() / sceneRect().width(), room.height() / sceneRect().height(), largestFittingScale});
}

void DiagramView::zoomTo(double scale)
{
    scale = std::clamp(scale, std::min(fittingScale(), 0.5), mostEnlargedScale);
    setTransform(QTransform::fromScale(scale, scale));
    m_isZoomed = true;
}

void DiagramView::drawBackground(QPainter* painter, const QRectF& rect)
{
    if (m_diagram)
        m_diagram->paint(*painter, palette(), m_lights, rect);
}

void DiagramView::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    if (!m_diagram || m_isZoomed || transform().m11() >= leastLegibleScale)
        return;
    const QString hint = tr("Double-click a place to enlarge it.");
    constexpr QMargins padding(5, 1, 5, 1);
    painter->save();
    painter->resetTransform();
    painter->setFont(font());
    QRect box(QPoint(), fontMetrics().size(0, hint).grownBy(padding));
    box.moveBottomLeft(viewport()->rect().bottomLeft());
    painter->fillRect(box, palette().color(QPalette::Base));
    painter->setPen(themeFor(palette()).faintText);
    painter->drawText(box, Qt::AlignCenter, hint);
    painter->restore();
}

bool DiagramView::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !m_diagram)
        return QGraphicsView::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QPointF point = mapToScene(help->pos());
    QString tip;
    if (const int node = m_diagram->nodeAt(point); node >= 0)
        tip = m_diagram->nodes[node].tip;
    else if (const int edge = m_diagram->edgeAt(point); edge >= 0)
        tip = m_diagram->edges[edge].tip;
    QToolTip::showText(help->globalPos(), Text::literal(tip), viewport());
    return true;
}

void DiagramView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    if (!m_isZoomed)
        refit();
}

void DiagramView::wheelEvent(QWheelEvent* event)
{
    if (event->angleDelta().y() == 0) {
        QGraphicsView::wheelEvent(event);
        return;
    }
    const QPoint pointer = event->position().toPoint();
    const QPointF held = mapToScene(pointer);
    zoomTo(transform().m11() * std::pow(1.2, event->angleDelta().y() / 120.0));
    const QPoint slip = mapFromScene(held) - pointer;
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + slip.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + slip.y());
}

void DiagramView::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->pos();
    QGraphicsView::mousePressEvent(event);
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || transform().m11() >= partScale) {
        mousePressEvent(event);
        return;
    }
    const QPointF place = mapToScene(event->pos());
    zoomTo(1);
    centerOn(place);
    // The release that follows is no click on whatever has moved under the pointer.
    m_pressedAt.reset();
}

void DiagramView::mouseReleaseEvent(QMouseEvent* event)
{
    QGraphicsView::mouseReleaseEvent(event);
    const bool stayed =
        m_pressedAt && (event->pos() - *m_pressedAt).manhattanLength() < QApplication::startDragDistance();
    if (m_diagram && stayed && event->button() == Qt::LeftButton) {
        const QPointF point = mapToScene(event->pos());
        const int node = m_diagram->nodeAt(point);
        emit clicked(node, node < 0 ? m_diagram->edgeAt(point) : -1, event->modifiers());
    }
}

} // namespace dynpert::ui
