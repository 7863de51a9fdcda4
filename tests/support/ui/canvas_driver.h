#pragma once

#include "ui/editor/canvas/network_scene.h"
#include "ui/editor/canvas/network_view.h"

namespace dynpert::test {

/// Uses a NetworkView with mouse and key events, as a person does. Points are in the scene; the view is
/// scrolled and zoomed out as far as is needed to reach them. Its window must be shown and active.
class CanvasDriver {
public:
    explicit CanvasDriver(ui::NetworkView& view) : m_view(view) {}

    /// Throws when there is no such node or link.
    const ui::canvas::NodeLook& look(const std::string& id) const;
    const ui::canvas::LinkLook& look(const Link& link) const;
    QPointF centre(const std::string& id) const { return look(id).centre; }
    QPointF port(const std::string& id, ui::canvas::Side side = ui::canvas::Side::Out) const;
    /// The point `share` of the way along a link.
    QPointF along(const Link& link, double share = 0.5) const;

    void click(QPointF point, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QPointF point);
    /// Presses at `from` and moves to `to` in steps, with the button still down.
    void hold(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});
    void moveTo(QPointF point, Qt::KeyboardModifiers modifiers = {});
    void release(Qt::KeyboardModifiers modifiers = {});
    void drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});

    /// Keys go to the widget that has the focus, by way of the shortcuts.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Types `text` and presses Enter.
    void enter(const QString& text);

    /// Adds an activity by a double click, and returns its id.
    std::string add(QPointF point, const QString& name = {});
    void link(const std::string& from, const std::string& to);

private:
    void bringIntoView(QPointF a, QPointF b);
    void send(QEvent::Type type, QPointF point, Qt::KeyboardModifiers modifiers);

    ui::NetworkView& m_view;
    QPointF m_at;
};

} // namespace dynpert::test
