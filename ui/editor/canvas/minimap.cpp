#include "ui/editor/canvas/minimap.h"

#include "ui/editor/canvas/plane_view.h"
#include "ui/editor/canvas/presenter.h"
#include "ui/widgets/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace dynpert::ui::canvas {

Minimap::Minimap(PlaneView& view, const Presenter& presenter)
    : QWidget(&view), m_view(view), m_presenter(presenter)
{
    setObjectName(QStringLiteral("canvasMap"));
    setAccessibleName(tr("Map of the whole network"));
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::PointingHandCursor);
    hide();
    connect(&view, &PlaneView::viewMoved, this, &Minimap::follow);
    connect(&view, &PlaneView::resized, this, &Minimap::follow);
}

void Minimap::redraw()
{
    m_nodes = {};
    follow();
}

void Minimap::follow()
{
    constexpr int margin = 8;
    constexpr double farLarger = 2;
    constexpr QSizeF largest(180, 80);
    constexpr QSize smallest(36, 36);
    const QSizeF whole = m_view.content().size();
    const QSizeF seen = m_view.visibleArea().size();
    const bool isNeeded =
        whole.width() > farLarger * seen.width() || whole.height() > farLarger * seen.height();
    if (isNeeded) {
        resize(whole.scaled(largest, Qt::KeepAspectRatio).toSize().expandedTo(smallest));
        move(m_view.width() - width() - margin, m_view.height() - height() - margin);
        update();
    }
    setVisible(isNeeded);
}

QTransform Minimap::projection() const
{
    const QRectF from = m_view.content();
    const QRectF to = QRectF(rect()).adjusted(4, 4, -4, -4);
    return QTransform::fromTranslate(to.left(), to.top())
        .scale(to.width() / from.width(), to.height() / from.height())
        .translate(-from.left(), -from.top());
}

void Minimap::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = themeFor(palette());
    const QTransform project = projection();
    if (const QSize pixels = size() * devicePixelRatio(); m_nodes.size() != pixels) {
        m_nodes = QPixmap(pixels);
        m_nodes.setDevicePixelRatio(devicePixelRatio());
        m_nodes.fill(palette().color(QPalette::Base));
        QPainter painter(&m_nodes);
        const QSizeF block = project.mapRect(boxAround({})).size().expandedTo({1, 1});
        for (const auto& [id, centre] : m_presenter.shownPlaces())
            painter.fillRect(boxAround(project.map(centre), block), theme.line);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_nodes);
    const QRectF frame = QRectF(rect()).adjusted(0, 0, -1, -1);
    painter.setPen(theme.line);
    painter.drawRect(frame);
    QColor veil = theme.current;
    veil.setAlphaF(0.2F);
    painter.setPen(QPen(theme.current, 2));
    painter.setBrush(veil);
    const QRectF seen = project.mapRect(m_view.visibleArea());
    painter.drawRect(boxAround(seen.center(), seen.size().expandedTo({5, 12})) & frame);
}

void Minimap::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void Minimap::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF at = event->position();
    const QPointF inside(std::clamp<double>(at.x(), 0, width()), std::clamp<double>(at.y(), 0, height()));
    m_view.lookAt(projection().inverted().map(inside), m_view.zoom());
}

} // namespace dynpert::ui::canvas
