#include "ui/widgets/plot/plot.h"

#include "core/support/rounding.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/annotations.h"
#include "ui/widgets/plot/chart_drawing.h"
#include "ui/widgets/plot/custom_plot.h"

#include <QLabel>

namespace dynpert::ui {
namespace {

constexpr std::chrono::milliseconds interimDelay{60};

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
        [this](double factor) { zoom(factor, m_pointer.value_or(m_canvas->axisRect()->center().x())); },
        [this] { showAll(); });
}

void Plot::setChart(Chart chart)
{
    // The axis must not slide under the pointer as the rule moves.
    if (m_drag && m_drag->rule)
        chart.x.range = m_chart.span();
    m_chart = std::move(chart);
    m_picked.reset();
    redraw();
}

void Plot::setInterimChart(Chart chart)
{
    if (m_drag) {
        setChart(std::move(chart));
        return;
    }
    m_chart = std::move(chart);
    m_picked.reset();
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
    drawChart(*m_canvas, m_chart, palette(), m_zoomed);
    // The layout is needed now, to map pixels. The painting can wait for the last of a run of changes.
    for (const auto phase :
         {QCPLayoutElement::upPreparation, QCPLayoutElement::upMargins, QCPLayoutElement::upLayout})
        m_canvas->plotLayout()->update(phase);
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
    readOutAt(m_pointer);
}

void Plot::showPart(Range part)
{
    const double shift = std::max(0.0, m_chart.span().low - part.low);
    m_zoomed = Range{part.low + shift, part.high + shift};
    redraw();
}

void Plot::zoom(double factor, double about)
{
    const Range whole = m_chart.span();
    const Range now = shown();
    const double share = (now.high - now.low) / factor / (whole.high - whole.low);
    if (share < 1e-6 || share > 100)
        return;
    const double x = std::clamp(m_canvas->xAxis->pixelToCoord(about), now.low, now.high);
    showPart({x - (x - now.low) / factor, x + (now.high - x) / factor});
}

bool Plot::isOnRule(QPointF pixel) const
{
    if (!m_ruleIsMovable || !m_chart.rule || !m_canvas->xAxis->range().contains(m_chart.rule->x))
        return false;
    return std::abs(pixel.x() - pixelAt({m_chart.rule->x, 0}).x()) <= 6 ||
           ruleTab(*m_canvas, *m_chart.rule).contains(pixel);
}

double Plot::perPixel() const
{
    return m_canvas->xAxis->range().size() / std::max(1, m_canvas->axisRect()->width());
}

QPointF Plot::placeOf(Pick pick) const
{
    return pixelAt(m_chart.series[pick.series].points[pick.point]);
}

std::vector<Plot::Pick> Plot::pickable() const
{
    std::vector<Pick> all;
    for (int series = 0; series < std::ssize(m_chart.series); ++series) {
        for (int point = 0; point < m_chart.series[series].tips.size(); ++point) {
            if (m_canvas->xAxis->range().contains(m_chart.series[series].points[point].x()))
                all.push_back({series, point});
        }
    }
    std::ranges::stable_sort(all, {}, [&](Pick pick) { return placeOf(pick).x(); });
    return all;
}

std::optional<Plot::Pick> Plot::pointNear(QPointF pixel) const
{
    const std::vector<Pick> all = pickable();
    const auto distance = [&](Pick pick) { return QLineF(pixel, placeOf(pick)).length(); };
    const auto nearest = std::ranges::min_element(all, {}, distance);
    return nearest != all.end() && distance(*nearest) <= 24 ? std::optional(*nearest) : std::nullopt;
}

void Plot::readOutPicked()
{
    m_pointer.reset();
    showReadOut(m_chart.series[m_picked->series].tips[m_picked->point], qRound(placeOf(*m_picked).x()));
}

void Plot::readOutAt(std::optional<double> pixel)
{
    const QRect area = m_canvas->axisRect()->rect();
    m_pointer = pixel && *pixel >= area.left() && *pixel <= area.right() ? pixel : std::nullopt;
    if (m_pointer && m_chart.readOut) {
        const double x = roundedTo(m_canvas->xAxis->pixelToCoord(*m_pointer), perPixel());
        showReadOut(m_chart.readOut(x), qRound(*m_pointer));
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
    const bool fitsRight = x + 10 + m_readOut->width() < width();
    m_readOut->move(fitsRight ? x + 10 : std::max(0, x - 10 - m_readOut->width()),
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
    if (isOnRule(event->position())) {
        m_drag->rule = m_chart.rule->x;
        emit ruleGrabbed();
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag) {
        const bool onRule = isOnRule(event->position());
        setCursor(onRule ? Qt::SizeHorCursor : Qt::ArrowCursor);
        m_picked = pointNear(event->position());
        if (m_picked)
            readOutPicked();
        else
            readOutAt(event->position().x());
        return;
    }
    const double moved = (event->position().x() - m_drag->pressedAt) * perPixel();
    const Range from = m_drag->shown;
    if (m_drag->rule) {
        const double x = std::clamp(*m_drag->rule + moved, from.low + 2 * perPixel(), from.high - perPixel());
        emit ruleMoved(moved == 0 ? *m_drag->rule : roundedTo(x, 2 * perPixel()));
    } else if (m_zoomed) {
        showPart({from.low - moved, from.high - moved});
    }
}

void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    const std::optional<Drag> drag = std::exchange(m_drag, {});
    const std::optional<Pick> near = pointNear(event->position());
    if (near && drag && std::abs(event->position().x() - drag->pressedAt) < 4)
        emit pointChosen(near->series, near->point);
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

void Plot::wheelEvent(QWheelEvent* event)
{
    if (!m_drag)
        zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position().x());
}

void Plot::keyPressEvent(QKeyEvent* event)
{
    const int direction = (event->key() == Qt::Key_Right ? 1 : 0) - (event->key() == Qt::Key_Left ? 1 : 0);
    if (event->key() == Qt::Key_Escape && m_drag && m_drag->rule) {
        emit ruleMoved(*std::exchange(m_drag, {})->rule);
    } else if (m_picked && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Space)) {
        emit pointChosen(m_picked->series, m_picked->point);
    } else if (direction == 0) {
        QWidget::keyPressEvent(event);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier) && m_ruleIsMovable && m_chart.rule) {
        const double x = roundedTo(m_chart.rule->x + direction * 8 * perPixel(), 8 * perPixel());
        if (!event->isAutoRepeat())
            emit ruleGrabbed();
        emit ruleMoved(x > 0 ? x : m_chart.rule->x);
    } else if (const std::vector<Pick> all = pickable(); !all.empty()) {
        const auto place = std::ranges::find(all, m_picked.value_or(Pick{-1})) - all.begin();
        m_picked = all[m_picked ? std::clamp(place + direction, {}, std::ssize(all) - 1) : 0];
        readOutPicked();
    } else {
        // At the edge of a zoomed plot the read-out stays, and the plot moves under it.
        const QRect area = m_canvas->axisRect()->rect();
        const double wanted = m_pointer ? *m_pointer + 8 * direction : area.center().x();
        const double pixel = std::clamp<double>(wanted, area.left(), area.right());
        if (const double beyond = (wanted - pixel) * perPixel(); m_zoomed && beyond != 0)
            showPart({m_zoomed->low + beyond, m_zoomed->high + beyond});
        readOutAt(pixel);
    }
}

} // namespace dynpert::ui
