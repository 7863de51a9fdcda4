#include "support/ui/canvas_driver.h"

#include "support/ui/input.h"

#include <QTest>

namespace dynpert::test {
namespace {

template <typename Item>
const Item& present(const Item* item)
{
    if (!item)
        throw std::out_of_range("The canvas shows no such node or link.");
    return *item;
}

} // namespace

const ui::canvas::NodeLook& CanvasDriver::look(const std::string& id) const
{
    return present(m_view.network().node(id)).look();
}

const ui::canvas::LinkLook& CanvasDriver::look(const Link& link) const
{
    return present(m_view.network().link(link)).look();
}

QPointF CanvasDriver::port(const std::string& id, ui::canvas::Side side) const
{
    return ui::canvas::portOf(look(id).box(), side);
}

QPointF CanvasDriver::along(const Link& link, double share) const
{
    return present(m_view.network().link(link)).path().pointAtPercent(share);
}

void CanvasDriver::bringIntoView(QPointF a, QPointF b)
{
    const QRectF area = QRectF(a, b).normalized().adjusted(-100, -60, 100, 60);
    m_view.reveal(area);
    if (!m_view.visibleArea().contains(area))
        m_view.fit(area);
}

void CanvasDriver::send(QEvent::Type type, QPointF point, Qt::KeyboardModifiers modifiers)
{
    m_at = point;
    sendMouse(*m_view.viewport(), type, m_view.mapFromScene(point), modifiers);
}

void CanvasDriver::click(QPointF point, Qt::KeyboardModifiers modifiers)
{
    bringIntoView(point, point);
    send(QEvent::MouseButtonPress, point, modifiers);
    release(modifiers);
}

void CanvasDriver::doubleClick(QPointF point)
{
    click(point);
    send(QEvent::MouseButtonDblClick, point, {});
    release();
}

void CanvasDriver::hold(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers)
{
    bringIntoView(from, to);
    send(QEvent::MouseButtonPress, from, {});
    constexpr int steps = 6;
    for (int step = 1; step <= steps; ++step)
        moveTo(from + (to - from) * step / steps, modifiers);
}

void CanvasDriver::moveTo(QPointF point, Qt::KeyboardModifiers modifiers)
{
    send(QEvent::MouseMove, point, modifiers);
}

void CanvasDriver::release(Qt::KeyboardModifiers modifiers)
{
    send(QEvent::MouseButtonRelease, m_at, modifiers);
}

void CanvasDriver::drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers)
{
    hold(from, to, modifiers);
    release(modifiers);
}

void CanvasDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(m_view.window()->focusWidget(), key, modifiers);
}

void CanvasDriver::enter(const QString& text)
{
    QTest::keyClicks(m_view.window()->focusWidget(), text);
    key(Qt::Key_Return);
}

std::string CanvasDriver::add(QPointF point, const QString& name)
{
    Ids before;
    for (const auto& item : m_view.network().nodes())
        before.insert(item.look().id);
    doubleClick(point);
    enter(name);
    for (const auto& item : m_view.network().nodes()) {
        if (!before.contains(item.look().id))
            return item.look().id;
    }
    return {};
}

void CanvasDriver::link(const std::string& from, const std::string& to)
{
    drag(port(from), centre(to));
}

} // namespace dynpert::test
