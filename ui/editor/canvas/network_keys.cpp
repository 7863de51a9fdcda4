// The keys of NetworkView that are not shortcuts of its actions.

#include "ui/editor/canvas/actions.h"
#include "ui/editor/canvas/editor.h"
#include "ui/editor/canvas/navigation.h"
#include "ui/editor/canvas/network_view.h"

#include <QAction>
#include <QKeyEvent>

namespace dynpert::ui {
namespace {

/// Null for any key but an arrow.
QPointF directionOf(int key)
{
    switch (key) {
    case Qt::Key_Left:
        return {-1, 0};
    case Qt::Key_Right:
        return {1, 0};
    case Qt::Key_Up:
        return {0, -1};
    case Qt::Key_Down:
        return {0, 1};
    default:
        return {};
    }
}

} // namespace

void NetworkView::step(QPointF direction, bool extends)
{
    const canvas::Places& places = m_presenter->shownPlaces();
    const canvas::LinkSet& links = m_presenter->selectedLinks();
    Selection selection = m_document.selection();
    std::optional<std::string> next;
    if (!selection.empty() && places.contains(m_cursor))
        next = canvas::nextTowards(m_document.project(), places, m_cursor, direction);
    else if (!links.empty())
        next = direction.x() + direction.y() > 0 ? links.begin()->to : links.begin()->from;
    else
        next = canvas::nearestTo(m_document.project(), places,
                                 places.contains(m_cursor) ? places.at(m_cursor) : visibleArea().center());
    if (!next || !places.contains(*next))
        return;
    if (!extends)
        selection.clear();
    m_cursor = *next;
    selection.insert(m_cursor);
    m_presenter->select(selection);
    reveal(canvas::extentOf({{m_cursor, places.at(m_cursor)}}));
}

void NetworkView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPointF direction = directionOf(key);
    const bool hasSelection = !m_document.selection().empty() || !m_presenter->selectedLinks().empty();
    if (key == Qt::Key_Escape && m_document.markedProject())
        m_document.markProject({});
    else if (key == Qt::Key_Escape && hasSelection)
        m_presenter->select({});
    else if ((key == Qt::Key_A || key == Qt::Key_Insert) && event->modifiers() == Qt::NoModifier)
        m_actions->add->trigger();
    else if (direction.isNull())
        event->ignore();
    else if (!event->modifiers().testFlag(Qt::ControlModifier))
        step(direction, event->modifiers().testFlag(Qt::ShiftModifier));
    else if (m_document.selection().empty())
        pan((-canvas::rowPitch * direction).toPoint());
    else
        m_editor->nudge(direction);
}

} // namespace dynpert::ui
