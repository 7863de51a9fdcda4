#include "ui/widgets/plot/plot.h"

#include "core/support/rounding.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/chart_drawing.h"
#include "ui/widgets/plot/custom_plot.h"

#include <QLabel>

namespace dynpert::ui {
namespace {

constexpr std::chrono::milliseconds interimDelay{60};

/// The least and the most of the chart's x axis that the plot may show.
constexpr double narrowestZoom = 1e-6;
constexpr double widestZoom = 100;
constexpr double zoomPerWheelStep = 1.2;

// Distances in pixels.
constexpr double markerGrabDistance = 6;
constexpr double pointPickDistance = 24;
constexpr double longestClickTravel = 4;
constexpr double arrowKeyStep = 8;
/// A dragged marker moves in round steps of at most this, and stays so far from the axis's start.
constexpr double markerDragStep = 2;
constexpr int readOutOffset = 10;

/// 1 for an arrow key that goes forward, -1 for one that goes back, and 0 for any other key.
int arrowDirection(int key, bool takesUpAndDown)
{
    if (key == Qt::Key_Right || (takesUpAndDown && key == Qt::Key_Down))
        return 1;
    if (key == Qt::Key_Left || (takesUpAndDown && key == Qt::Key_Up))
        return -1;
    return 0;
}

/// `value` to the nearest multiple of a power of ten that is at most `precision`.
double roundedTo(double value, double precision)
{
    return roundedAt(value, magnitudeOf(precision));
}

} // namespace

Plot::Plot(const QString& objectName, const QString& accessibleName, QWidget* parent)
    : QWidget(parent), m_canvas(new QCustomPlot(this)), m_hairline(new QFrame(this)),
      m_readOut(new QLabel(this))
{
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    for (QWidget* part : std::initializer_list<QWidget*>{m_canvas, m_hairline, m_readOut})
        part->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_canvas->setFocusPolicy(Qt::NoFocus);
    m_hairline->setFrameStyle(QFrame::VLine | QFrame::Plain);
    m_readOut->setObjectName(QStringLiteral("readOut"));
    m_readOut->setTextFormat(Qt::PlainText);
    m_readOut->setFrameShape(QFrame::StyledPanel);
    m_readOut->setAutoFillBackground(true);
    m_readOut->setMargin(3);
    m_interimDelay.setInterval(interimDelay);
    connect(&m_interimDelay, &QTimer::timeout, this, &Plot::redraw);
    readOutAt({});
    addZoomActions(
        *this,
        [this](double factor) { zoom(factor, m_readOutPixel.value_or(m_canvas->axisRect()->center().x())); },
        [this] { showAll(); });
}

void Plot::setChart(Chart chart)
{
    // The axis must not slide under the pointer as the marker moves.
    if (isDraggingMarker())
        chart.x.range = m_chart.span();
    m_chart = std::move(chart);
    m_readOutPoint.reset();
    redraw();
}

void Plot::setInterimChart(Chart chart)
{
    if (m_drag) {
        setChart(std::move(chart));
        return;
    }
    m_chart = std::move(chart);
    m_readOutPoint.reset();
    if (!m_interimDelay.isActive())
        m_interimDelay.start();
}

Range Plot::shown() const
{
    return m_zoomed.value_or(m_chart.span());
}

void Plot::showAll()
{
    m_zoomed.reset();
    redraw();
}

QPointF Plot::pixelAt(QPointF point) const
{
    return {m_canvas->xAxis->coordToPixel(point.x()), m_canvas->yAxis->coordToPixel(point.y())};
}

void Plot::redraw()
{
    m_interimDelay.stop();
    if (!isVisible())
        return;
    m_canvas->setGeometry(rect());
    m_canvas->setBufferDevicePixelRatio(devicePixelRatioF());
    // A widget that has not been shown yet is told of its new size only later.
    m_canvas->setViewport(rect());
    m_labels = drawChart(*m_canvas, m_chart, palette(), m_zoomed);
    // The painting can wait for the last of a run of changes.
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
    readOutAt(m_readOutPixel);
}

void Plot::showPart(Range part)
{
    const double shift = std::max(0.0, m_chart.span().low - part.low);
    m_zoomed = Range{part.low + shift, part.high + shift};
    redraw();
}

void Plot::zoom(double factor, double aboutPixel)
{
    const Range whole = m_chart.span();
    const Range now = shown();
    const double share = (now.high - now.low) / factor / (whole.high - whole.low);
    if (share < narrowestZoom || share > widestZoom)
        return;
    const double x = std::clamp(m_canvas->xAxis->pixelToCoord(aboutPixel), now.low, now.high);
    showPart({x - (x - now.low) / factor, x + (now.high - x) / factor});
}

bool Plot::isOnMarker(QPointF pixel) const
{
    if (!m_markerIsMovable || !m_chart.marker || !m_labels.markerTab)
        return false;
    return std::abs(pixel.x() - pixelAt({m_chart.marker->x, 0}).x()) <= markerGrabDistance ||
           m_labels.markerTab->contains(pixel);
}

double Plot::xPerPixel() const
{
    return m_canvas->xAxis->range().size() / std::max(1, m_canvas->axisRect()->width());
}

QPointF Plot::pixelOf(PointIndex index) const
{
    return pixelAt(m_chart.series[index.series].points[index.point]);
}

std::vector<Plot::PointIndex> Plot::pointsWithTips() const
{
    std::vector<PointIndex> all;
    if (m_chart.hasBars()) {
        const qsizetype bars =
            std::min<qsizetype>(std::ssize(m_labels.barNames), m_chart.series.front().tips.size());
        for (int bar = 0; bar < bars; ++bar)
            all.push_back({0, bar});
        return all;
    }
    for (int series = 0; series < std::ssize(m_chart.series); ++series) {
        for (int point = 0; point < m_chart.series[series].tips.size(); ++point) {
            if (m_canvas->xAxis->range().contains(m_chart.series[series].points[point].x()))
                all.push_back({series, point});
        }
    }
    std::ranges::stable_sort(all, {}, [&](PointIndex index) { return pixelOf(index).x(); });
    return all;
}

std::optional<Plot::PointIndex> Plot::pointNear(QPointF pixel) const
{
    const std::vector<PointIndex> all = pointsWithTips();
    if (m_chart.hasBars()) {
        // A bar is hit anywhere in its row, which holds its name too.
        for (const PointIndex bar : all) {
            const double top = m_labels.barNames[bar.point].box.top();
            if (pixel.y() >= top && pixel.y() <= pixelOf(bar).y() + m_labels.barThickness / 2)
                return bar;
        }
        return std::nullopt;
    }
    const auto distance = [&](PointIndex index) { return QLineF(pixel, pixelOf(index)).length(); };
    const auto nearest = std::ranges::min_element(all, {}, distance);
    if (nearest == all.end() || distance(*nearest) > pointPickDistance)
        return std::nullopt;
    return *nearest;
}

void Plot::readOutPoint()
{
    m_readOutPixel.reset();
    showReadOut(m_chart.series[m_readOutPoint->series].tips[m_readOutPoint->point],
                qRound(pixelOf(*m_readOutPoint).x()));
}

void Plot::readOutAt(std::optional<double> pixel)
{
    const QRect area = m_canvas->axisRect()->rect();
    m_readOutPixel = pixel && *pixel >= area.left() && *pixel <= area.right() ? pixel : std::nullopt;
    if (m_readOutPixel && m_chart.readOut) {
        const double x = roundedTo(m_canvas->xAxis->pixelToCoord(*m_readOutPixel), xPerPixel());
        showReadOut(m_chart.readOut(x), qRound(*m_readOutPixel));
    } else {
        showReadOut({}, 0);
    }
}

void Plot::showReadOut(const QString& text, int x)
{
    const QRect area = m_canvas->axisRect()->rect();
    m_readOut->setText(text);
    m_readOut->setVisible(!text.isEmpty());
    m_hairline->setVisible(!text.isEmpty());
    setAccessibleDescription(text);
    if (text.isEmpty())
        return;
    m_hairline->setGeometry(x, area.top(), 1, area.height());
    m_readOut->adjustSize();
    const bool fitsRight = x + readOutOffset + m_readOut->width() < width();
    m_readOut->move(fitsRight ? x + readOutOffset : std::max(0, x - readOutOffset - m_readOut->width()),
                    std::max(0, area.center().y() - m_readOut->height() / 2));
}

bool Plot::event(QEvent* event)
{
    const bool handled = QWidget::event(event);
    switch (event->type()) {
    case QEvent::Show:
    case QEvent::Resize:
    case QEvent::PaletteChange:
    case QEvent::FontChange:
    case QEvent::LocaleChange:
    case QEvent::ScreenChangeInternal:
        redraw();
        break;
    case QEvent::Leave:
    case QEvent::FocusOut:
        readOutAt({});
        break;
    default:
        break;
    }
    return handled;
}

void Plot::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    readOutAt({});
    m_drag = Drag{event->position().x(), shown()};
    if (isOnMarker(event->position())) {
        m_drag->markerX = m_chart.marker->x;
        emit markerGrabbed();
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag) {
        const bool onMarker = isOnMarker(event->position());
        setCursor(onMarker ? Qt::SizeHorCursor : Qt::ArrowCursor);
        m_readOutPoint = pointNear(event->position());
        if (m_readOutPoint)
            readOutPoint();
        else
            readOutAt(event->position().x());
        return;
    }
    const double moved = (event->position().x() - m_drag->pressedAt) * xPerPixel();
    const Range from = m_drag->shown;
    if (m_drag->markerX) {
        const double step = markerDragStep * xPerPixel();
        const double x = std::clamp(*m_drag->markerX + moved, from.low + step, from.high - xPerPixel());
        emit markerMoved(moved == 0 ? *m_drag->markerX : roundedTo(x, step));
    } else if (m_zoomed) {
        showPart({from.low - moved, from.high - moved});
    }
}

void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    const std::optional<Drag> drag = std::exchange(m_drag, {});
    const std::optional<PointIndex> near = pointNear(event->position());
    if (near && drag && std::abs(event->position().x() - drag->pressedAt) < longestClickTravel)
        emit pointChosen(near->series, near->point);
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

void Plot::wheelEvent(QWheelEvent* event)
{
    if (!m_drag)
        zoom(std::pow(zoomPerWheelStep, event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep}),
             event->position().x());
}

void Plot::keyPressEvent(QKeyEvent* event)
{
    const int direction = arrowDirection(event->key(), m_chart.hasBars());
    if (event->key() == Qt::Key_Escape && isDraggingMarker()) {
        const double before = *m_drag->markerX;
        m_drag.reset();
        emit markerMoved(before);
    } else if (m_readOutPoint && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Space)) {
        emit pointChosen(m_readOutPoint->series, m_readOutPoint->point);
    } else if (direction == 0) {
        QWidget::keyPressEvent(event);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier) && m_markerIsMovable && m_chart.marker) {
        stepMarker(direction, !event->isAutoRepeat());
    } else if (!pointsWithTips().empty()) {
        stepThroughPoints(direction);
    } else {
        stepReadOut(direction);
    }
}

void Plot::stepMarker(int direction, bool startsGesture)
{
    const double step = arrowKeyStep * xPerPixel();
    const double from = m_chart.marker->x;
    const double to = roundedTo(from + direction * step, step);
    if (startsGesture)
        emit markerGrabbed();
    emit markerMoved(to > 0 ? to : from);
}

void Plot::stepThroughPoints(int direction)
{
    const std::vector<PointIndex> all = pointsWithTips();
    std::ptrdiff_t next = 0;
    if (m_readOutPoint)
        next = std::ranges::find(all, *m_readOutPoint) - all.begin() + direction;
    m_readOutPoint = all[std::clamp<std::ptrdiff_t>(next, 0, std::ssize(all) - 1)];
    readOutPoint();
}

void Plot::stepReadOut(int direction)
{
    // At the edge of a zoomed plot the read-out stays, and the plot moves under it.
    const QRect area = m_canvas->axisRect()->rect();
    const double wanted = m_readOutPixel ? *m_readOutPixel + arrowKeyStep * direction : area.center().x();
    const double pixel = std::clamp<double>(wanted, area.left(), area.right());
    if (const double beyond = (wanted - pixel) * xPerPixel(); m_zoomed && beyond != 0)
        showPart({m_zoomed->low + beyond, m_zoomed->high + beyond});
    readOutAt(pixel);
}

} // namespace dynpert::ui
