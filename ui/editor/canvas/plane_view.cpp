#include "ui/editor/canvas/plane_view.h"

#include "ui/editor/canvas/geometry.h"
#include "ui/widgets/theme/theme.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace dynpert::ui::canvas {
namespace {

constexpr double leastZoom = 1e-4; ///< shows the longest chain that a project can hold
constexpr double mostZoom = 4;
constexpr double viewMargin = 12; ///< in pixels

} // namespace

PlaneView::PlaneView(QWidget* parent) : QGraphicsView(parent)
{
    setSceneRect(boxAround({}, QSizeF(2.2, 2.2) * sceneReach));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTransformationAnchor(NoAnchor);
    setFrameShape(NoFrame);
    setInteractive(false);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setLayoutDirection(Qt::LeftToRight);
}

void PlaneView::hold(const FixedPoint& fixed, double zoom)
{
    // The view zooms out a little further than it takes to show everything, and always as far as a fifth.
    constexpr double beyondFitting = 0.8;
    constexpr double alwaysAllowed = 0.2;
    const double furthestOut = std::clamp(beyondFitting * zoomFitting(m_content), leastZoom, alwaysAllowed);
    zoom = std::clamp(zoom, furthestOut, mostZoom);
    setTransform(QTransform::fromScale(zoom, zoom));
    const QPoint corner = (fixed.point * zoom - fixed.anchor).toPoint();
    horizontalScrollBar()->setValue(corner.x());
    verticalScrollBar()->setValue(corner.y());
    m_fixedPoint = fixed;
    emit viewMoved();
}

void PlaneView::zoomTo(double zoom, std::optional<QPointF> anchor)
{
    const QPointF at = anchor.value_or(QRectF(viewport()->rect()).center());
    hold(m_fixedPoint && m_fixedPoint->anchor == at ? *m_fixedPoint
                                                    : FixedPoint{at, viewportTransform().inverted().map(at)},
         zoom);
}

void PlaneView::lookAt(QPointF centre, double zoom)
{
    hold({QRectF(viewport()->rect()).center(), centre}, zoom);
}

void PlaneView::pan(QPoint pixels)
{
    if (pixels.isNull())
        return;
    m_fixedPoint.reset();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - pixels.y());
    emit viewMoved();
}

double PlaneView::zoomFitting(const QRectF& area) const
{
    const QSizeF room = QSizeF(viewport()->size()) - QSizeF(2 * viewMargin, 2 * viewMargin + m_coveredTop);
    return area.isEmpty() ? 1 : std::min({1.0, room.width() / area.width(), room.height() / area.height()});
}

void PlaneView::fit(const QRectF& area)
{
    hold({QRectF(viewport()->rect()).adjusted(0, m_coveredTop, 0, 0).center(), area.center()},
         zoomFitting(area));
}

void PlaneView::reveal(const QRectF& area)
{
    const QRectF shown = viewportTransform().mapRect(area);
    const auto shift = [](double low, double high, double room) {
        if (high - low > room - 2 * viewMargin)
            return (room - low - high) / 2;
        if (low < 0)
            return viewMargin - low;
        return high > room ? room - viewMargin - high : 0;
    };
    pan(QPointF(shift(shown.left(), shown.right(), viewport()->width()),
                shift(shown.top() - m_coveredTop, shown.bottom() - m_coveredTop,
                      viewport()->height() - m_coveredTop))
            .toPoint());
}

QRectF PlaneView::visibleArea() const
{
    return viewportTransform().inverted().mapRect(QRectF(viewport()->rect()).adjusted(0, m_coveredTop, 0, 0));
}

void PlaneView::drawBackground(QPainter* painter, const QRectF& rect)
{
    const QColor base = palette().color(QPalette::Active, QPalette::Base);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing, false);
    painter->fillRect(rect, base);
    constexpr double leastSpacing = 14;
    double step = gridStep;
    while (step * zoom() < leastSpacing)
        step *= 5;
    QPolygonF dots;
    for (auto row = std::llround(rect.top() / step); row <= std::llround(rect.bottom() / step); ++row) {
        for (auto column = std::llround(rect.left() / step); column <= std::llround(rect.right() / step);
             ++column)
            dots.append(QPointF(column, row) * step);
    }
    painter->setPen(QPen(blend(base, themeFor(palette()).line, 0.55), 0));
    painter->drawPoints(dots);
    painter->restore();
}

void PlaneView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    m_fixedPoint.reset();
    emit resized();
}

bool PlaneView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomTo(zoom() * (1 + gesture->value()), gesture->position());
            return true;
        }
    }
    return QGraphicsView::viewportEvent(event);
}

void PlaneView::wheelEvent(QWheelEvent* event)
{
    constexpr double notch = 120;
    constexpr double zoomPerNotch = 1.15;
    const QPoint turn = event->angleDelta();
    const bool isTouchpad = event->deviceType() == QInputDevice::DeviceType::TouchPad &&
                            (event->phase() != Qt::NoScrollPhase || !event->pixelDelta().isNull());
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        pan({(turn.x() + turn.y()) / 2, 0});
    else if (!event->modifiers().testFlag(Qt::ControlModifier) && (isTouchpad || turn.x() != 0))
        pan(event->pixelDelta().isNull() ? turn / 2 : event->pixelDelta());
    else
        zoomTo(zoom() * std::pow(zoomPerNotch, turn.y() / notch), event->position());
    event->accept();
}

} // namespace dynpert::ui::canvas
