#include "ui/document/edit_command.h"

#include <utility>

namespace dynpert::ui {

EditCommand::EditCommand(const QString& text, Gesture gesture, const Snapshot& current,
                         std::function<void(Project)> replace, Project edited)
    : QUndoCommand(text), m_gesture(gesture), m_current(current), m_replace(std::move(replace)),
      m_otherVersion(ProjectParts::of(*current), ProjectParts::of(edited)), m_edited(std::move(edited))
{
}

void EditCommand::redo()
{
    if (m_edited)
        m_replace(*std::exchange(m_edited, std::nullopt));
    else
        swapVersions();
}

void EditCommand::swapVersions()
{
    const ProjectParts current = ProjectParts::of(*m_current);
    const ProjectParts other = m_otherVersion.appliedTo(current);
    Project next = other.copied();
    m_otherVersion = ProjectPatch(current, other);
    m_replace(std::move(next));
}

bool EditCommand::mergeWith(const QUndoCommand* later)
{
    const ProjectParts current = ProjectParts::of(*m_current);
    const ProjectParts between = static_cast<const EditCommand*>(later)->m_otherVersion.appliedTo(current);
    m_otherVersion = ProjectPatch(m_otherVersion.appliedTo(between), current);
    setObsolete(!m_otherVersion.differsFrom(*m_current));
    return true;
}

} // namespace dynpert::ui
