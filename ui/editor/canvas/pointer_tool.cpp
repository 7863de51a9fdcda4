#include "ui/editor/canvas/pointer_tool.h"

#include "ui/document/progress_commands.h"
#include "ui/editor/canvas/overlays.h"
#include "ui/editor/canvas/plane_view.h"
#include "ui/widgets/text/text.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace dynpert::ui::canvas {
namespace {

bool extendsSelection(Qt::KeyboardModifiers modifiers)
{
    return modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

template <typename Member>
void toggleMember(std::set<Member>& members, const Member& member)
{
    if (members.contains(member))
        members.erase(member);
    else
        members.insert(member);
}

} // namespace

PointerTool::PointerTool(PlaneView& view, Editor& editor, Footnote& note)
    : m_view(view), m_editor(editor), m_note(note)
{
    view.viewport()->setMouseTracking(true);
    view.viewport()->installEventFilter(this);
    view.installEventFilter(this);
    constexpr std::chrono::milliseconds frame{16};
    m_edgeScroll.setInterval(frame);
    connect(&m_edgeScroll, &QTimer::timeout, this, &PointerTool::scrollAtEdge);
    connect(&view, &PlaneView::viewMoved, this, &PointerTool::follow);
    connect(&editor.presenter(), &Presenter::aboutToRebuild, this, &PointerTool::cancel);
}

double PointerTool::slack() const
{
    constexpr double pixels = 6;
    return pixels / m_view.zoom();
}

Pointer PointerTool::pointerAt(QPoint position, Qt::KeyboardModifiers modifiers) const
{
    return {m_view.mapToScene(position), slack(), modifiers};
}

bool PointerTool::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == &m_view)
        return filterKeys(*event);
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonDblClick:
        doubleClick(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::Leave:
        if (!m_drag)
            scene().hover({});
        return false;
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QPointF point = m_view.mapToScene(help->pos());
        const NodeItem* node = scene().nodeAt(point, 0);
        node = node ? node : scene().ghostAt(point);
        QToolTip::showText(help->globalPos(),
                           node ? Text::literal(m_editor.presenter().describe(*node)) : QString(), &m_view);
        return true;
    }
    default:
        return false;
    }
}

bool PointerTool::filterKeys(QEvent& event)
{
    const QEvent::Type type = event.type();
    if (type == QEvent::FocusOut) {
        m_spaceIsDown = false;
        cancel();
    }
    if (type != QEvent::KeyPress && type != QEvent::KeyRelease && type != QEvent::ShortcutOverride)
        return false;
    const auto& key = static_cast<QKeyEvent&>(event);
    if (key.key() == Qt::Key_Space && !m_drag) {
        if (!key.isAutoRepeat())
            m_spaceIsDown = type != QEvent::KeyRelease;
        hover();
        return true;
    }
    if (!m_drag)
        return false;
    // No shortcut may act on a half-made drag.
    event.accept();
    if (type == QEvent::KeyPress && key.key() == Qt::Key_Escape) {
        cancel();
    } else if (type != QEvent::ShortcutOverride &&
               (key.key() == Qt::Key_Shift || key.key() == Qt::Key_Control)) {
        m_modifiers.setFlag(key.key() == Qt::Key_Shift ? Qt::ShiftModifier : Qt::ControlModifier,
                            type == QEvent::KeyPress);
        follow();
    }
    return true;
}

Hit PointerTool::selectAt(QPointF point, Qt::KeyboardModifiers modifiers)
{
    Presenter& presenter = m_editor.presenter();
    const Hit hit = presenter.isInStep() ? scene().hitAt(point, slack()) : Hit();
    Selection activities = m_editor.document().selection();
    LinkSet links = presenter.selectedLinks();
    m_pressedSelected = hit.node ? activities.contains(hit.node->look().id)
                                 : hit.link && links.contains(hit.link->look().link);
    if (m_pressedSelected)
        return hit;
    if (!extendsSelection(modifiers)) {
        activities.clear();
        links.clear();
    }
    if (hit.node)
        activities.insert(hit.node->look().id);
    else if (hit.link)
        links.insert(hit.link->look().link);
    presenter.select(activities, links);
    return hit;
}

void PointerTool::press(const QMouseEvent& event)
{
    cancel();
    m_note.say({});
    m_view.setFocus(Qt::MouseFocusReason);
    emit pressed();
    m_position = event.position().toPoint();
    if (event.button() == Qt::MiddleButton || (event.button() == Qt::LeftButton && m_spaceIsDown)) {
        beginPanning();
    } else if (event.button() == Qt::LeftButton && m_editor.presenter().isInStep()) {
        const Pointer pointer = pointerAt(m_position, event.modifiers());
        selectAt(pointer.point, pointer.modifiers);
        m_press = pointer;
    }
}

void PointerTool::beginPanning()
{
    m_press.reset();
    m_isPanning = true;
    m_view.viewport()->setCursor(Qt::ClosedHandCursor);
}

void PointerTool::move(const QMouseEvent& event)
{
    const QPoint before = std::exchange(m_position, event.position().toPoint());
    m_modifiers = event.modifiers();
    if (m_isPanning) {
        m_view.pan(m_position - before);
    } else if (!m_press) {
        hover();
    } else if (m_drag || (m_position - m_view.mapFromScene(m_press->point)).manhattanLength() >=
                             QApplication::startDragDistance() / 2) {
        if (m_editor.presenter().hidesRest()) {
            beginPanning();
            return;
        }
        if (!m_drag) {
            m_drag = beginDrag(m_editor, scene().hitAt(m_press->point, m_press->slack), *m_press);
            m_edgeScroll.start();
        }
        follow();
    }
}

void PointerTool::release(const QMouseEvent& event)
{
    m_position = event.position().toPoint();
    m_modifiers = event.modifiers();
    follow();
    const std::optional<Pointer> press = m_press;
    // The drop's own edit must not cancel it.
    std::unique_ptr<Drag> drag = std::move(m_drag);
    cancel();
    if (drag) {
        m_note.say({});
        drag->drop();
        drag.reset();
    } else if (press && setsProgress(press->modifiers)) {
        setProgressAt(*press);
    } else if (press && m_pressedSelected) {
        // The press kept the selection, in case all of it was to be dragged.
        clickOnSelected(*press);
    }
    hover();
}

void PointerTool::clickOnSelected(const Pointer& click)
{
    const Hit hit = scene().hitAt(click.point, click.slack);
    Selection activities;
    LinkSet links;
    if (extendsSelection(click.modifiers)) {
        activities = m_editor.document().selection();
        links = m_editor.presenter().selectedLinks();
    }
    if (hit.node)
        toggleMember(activities, hit.node->look().id);
    else if (hit.link)
        toggleMember(links, hit.link->look().link);
    m_editor.presenter().select(activities, links);
}

bool PointerTool::setsProgress(Qt::KeyboardModifiers modifiers) const
{
    return m_editor.document().markedProject() && !extendsSelection(modifiers);
}

void PointerTool::setProgressAt(const Pointer& click)
{
    if (const NodeItem* node = scene().hitAt(click.point, click.slack).node)
        cycleMarkedStage(m_editor.document(), std::string(node->look().id));
    else
        m_editor.document().markProject({});
}

void PointerTool::doubleClick(const QMouseEvent& event)
{
    if (event.button() != Qt::LeftButton || m_spaceIsDown || extendsSelection(event.modifiers()) ||
        setsProgress(event.modifiers()) || !m_editor.presenter().isInStep() ||
        m_editor.presenter().hidesRest()) {
        press(event);
        return;
    }
    cancel();
    emit pressed();
    const QPointF point = m_view.mapToScene(event.position().toPoint());
    const Hit hit = selectAt(point);
    if (hit.port)
        m_editor.addBeside(*hit.port);
    else if (hit.node)
        emit renameRequested();
    else if (hit.link)
        m_editor.addInto(Link(hit.link->look().link), point);
    else
        m_editor.add(point);
}

void PointerTool::hover()
{
    const Hit hit = m_spaceIsDown ? Hit() : scene().hitAt(m_view.mapToScene(m_position), slack());
    scene().hover(hit);
    if (m_spaceIsDown)
        m_view.viewport()->setCursor(Qt::OpenHandCursor);
    else
        m_view.viewport()->setCursor(hit.port ? Qt::CrossCursor : Qt::ArrowCursor);
}

void PointerTool::follow()
{
    if (!m_drag)
        return;
    const Advice advice = m_drag->follow(pointerAt(m_position, m_modifiers));
    scene().update();
    const bool isRefused = advice.isRefusal && !advice.text.isEmpty();
    m_note.say(advice.text, isRefused);
    m_view.viewport()->setCursor(isRefused ? Qt::ForbiddenCursor : Qt::ArrowCursor);
}

void PointerTool::scrollAtEdge()
{
    constexpr int edge = 8;
    constexpr int fastest = 24;
    const auto speed = [&](int at, int size) {
        const int nearestInside = std::clamp(at, edge, std::max(edge, size - edge));
        return std::clamp((nearestInside - at) / 2, -fastest, fastest);
    };
    m_view.pan({speed(m_position.x(), m_view.viewport()->width()),
                speed(m_position.y(), m_view.viewport()->height())});
}

void PointerTool::cancel()
{
    if (m_drag)
        m_note.say({});
    m_drag.reset();
    m_press.reset();
    m_isPanning = false;
    m_edgeScroll.stop();
}

} // namespace dynpert::ui::canvas
