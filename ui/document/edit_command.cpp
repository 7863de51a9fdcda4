#include "ui/document/edit_command.h"

#include <algorithm>

namespace dynpert::ui {

EditCommand::Patch::Patch(const Project& project, const Project& reference)
    : rest(project), sharesBaseline(project.baseline == reference.baseline)
{
    const std::vector<Activity>& own = project.activities;
    const std::vector<Activity>& other = reference.activities;
    sharedHead = std::ranges::mismatch(own, other).in1 - own.begin();
    sharedTail =
        std::mismatch(own.rbegin(), own.rend() - sharedHead, other.rbegin(), other.rend() - sharedHead)
            .first -
        own.rbegin();
    rest.activities = std::vector(own.begin() + sharedHead, own.end() - sharedTail);
    if (sharesBaseline)
        rest.baseline.reset();
}

Project EditCommand::Patch::appliedTo(const Project& reference) const
{
    Project project = rest;
    const std::vector<Activity>& other = reference.activities;
    project.activities.insert(project.activities.begin(), other.begin(), other.begin() + sharedHead);
    project.activities.insert(project.activities.end(), other.end() - sharedTail, other.end());
    if (sharesBaseline)
        project.baseline = reference.baseline;
    return project;
}

EditCommand::EditCommand(const QString& text, Gesture gesture, const Snapshot& current,
                         std::function<void(Project)> replace, const Project& edited)
    : QUndoCommand(text), m_gesture(gesture), m_current(current), m_replace(std::move(replace)),
      m_other(edited, *current)
{
}

void EditCommand::swap()
{
    Project next = m_other.appliedTo(*m_current);
    m_other = Patch(*m_current, next);
    m_replace(std::move(next));
}

bool EditCommand::mergeWith(const QUndoCommand* later)
{
    const Project between = static_cast<const EditCommand*>(later)->m_other.appliedTo(*m_current);
    const Project first = m_other.appliedTo(between);
    m_other = Patch(first, *m_current);
    setObsolete(first == *m_current);
    return true;
}

} // namespace dynpert::ui
