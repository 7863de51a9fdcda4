#include "ui/document/document.h"

#include "ui/document/edit_command.h"

namespace dynpert::ui {
namespace {

Selection present(const Selection& selection, const Project& project)
{
    Selection kept;
    for (const Activity& activity : project.activities) {
        if (selection.contains(activity.id))
            kept.insert(activity.id);
    }
    return kept;
}

} // namespace

Document::Document(Project project, QObject* parent)
    : QObject(parent), m_project(std::make_shared<const Project>(std::move(project)))
{
}

void Document::reset(Project project)
{
    select({});
    m_undoStack.clear();
    install(std::move(project),
            modelChanges | Change::Positions | Change::Labels | Change::Goals | Change::Replaced);
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change, Gesture gesture)
{
    Project edited = *m_project;
    change(edited);
    if (edited == *m_project)
        return;
    const auto replace = [this](Project project) {
        const Changes changes = changesBetween(*m_project, project);
        install(std::move(project), changes);
    };
    m_undoStack.push(new EditCommand(text, gesture, m_project, replace, edited));
}

void Document::install(Project project, Changes changes)
{
    m_project = std::make_shared<const Project>(std::move(project));
    const std::size_t selected = m_selection.size();
    m_selection = present(m_selection, *m_project);
    const bool selectionShrank = m_selection.size() != selected;
    const bool marksLapsed = m_marks && changes.testAnyFlags(Change::Structure | Change::Parameters);
    if (marksLapsed)
        m_marks.reset();
    emit changed(changes);
    if (selectionShrank)
        emit selectionChanged();
    if (marksLapsed)
        emit marksChanged();
}

void Document::select(Selection selection)
{
    selection = present(selection, *m_project);
    if (selection == m_selection)
        return;
    m_selection = std::move(selection);
    emit selectionChanged();
}

void Document::setMarks(std::optional<StateMarks> marks)
{
    if (marks == m_marks)
        return;
    m_marks = std::move(marks);
    emit marksChanged();
}

} // namespace dynpert::ui
