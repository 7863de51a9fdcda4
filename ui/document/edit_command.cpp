#include "ui/document/edit_command.h"

#include <utility>

namespace dynpert::ui {

EditCommand::EditCommand(const QString& text, Gesture gesture, const Snapshot& current,
                         std::function<void(Project)> replace, Project edited)
    : QUndoCommand(text), m_gesture(gesture), m_current(current), m_replace(std::move(replace)),
      m_other(ProjectParts::of(*current), ProjectParts::of(edited)), m_edited(std::move(edited))
{
}

void EditCommand::redo()
{
    if (m_edited)
        m_replace(*std::exchange(m_edited, std::nullopt));
    else
        swap();
}

void EditCommand::swap()
{
    const ProjectParts current = ProjectParts::of(*m_current);
    const ProjectParts other = m_other.appliedTo(current);
    Project next = other.copied();
    m_other = ProjectPatch(current, other);
    m_replace(std::move(next));
}

bool EditCommand::mergeWith(const QUndoCommand* later)
{
    const ProjectParts current = ProjectParts::of(*m_current);
    const ProjectParts between = static_cast<const EditCommand*>(later)->m_other.appliedTo(current);
    m_other = ProjectPatch(m_other.appliedTo(between), current);
    setObsolete(!m_other.changes(*m_current));
    return true;
}

} // namespace dynpert::ui
