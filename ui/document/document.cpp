#include "ui/document/document.h"

#include "core/model/chain_limits.h"
#include "ui/document/edit_command.h"

#include <algorithm>
#include <utility>

namespace dynpert::ui {
namespace {

/// The activities that `selection` names, by their own ids or by their teams'.
Selection activitiesAmong(const Selection& selection, const Project& project)
{
    Selection kept;
    if (selection.empty())
        return kept;
    for (const Activity& activity : project.activities) {
        if (selection.contains(activity.id) || (!activity.team.empty() && selection.contains(activity.team)))
            kept.insert(activity.id);
    }
    return kept;
}

/// An activity that is given another id stays selected.
Selection followingNewId(Selection selection, const Project& before, const Project& after)
{
    if (before.activities.size() != after.activities.size())
        return selection;
    const auto [was, is] =
        std::ranges::mismatch(before.activities, after.activities, {}, &Activity::id, &Activity::id);
    const bool gotNewId = was != before.activities.end() && !findById(after.activities, was->id);
    if (gotNewId && selection.contains(was->id)) {
        selection.erase(was->id);
        selection.insert(is->id);
    }
    return selection;
}

} // namespace

Document::Document(Project project, QObject* parent)
    : QObject(parent), m_project(std::make_shared<const Project>(std::move(project)))
{
}

void Document::reset(Project project)
{
    select({});
    showKind({});
    markProject({});
    setRecords(nullptr);
    m_undoStack.clear();
    m_undoStack.setClean(); // clear() does not make a stack clean that has no commands
    replaceProject(std::move(project), modelChanges | Change::Positions | Change::Labels | Change::Goals |
                                           Change::Today | Change::Replaced);
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change, Gesture gesture)
{
    Project edited = *m_project;
    change(edited);
    commit(text, std::move(edited), gesture);
}

void Document::commit(const QString& text, Project edited, Gesture gesture)
{
    // Typing edits the project as it was before the first key, so that is what it is compared with.
    if (gesture != m_gesture || gesture == Gesture::None)
        m_beforeGesture = m_project;
    m_gesture = gesture;
    const bool needsQueues = moveToQueuesIfNeeded(edited, *m_beforeGesture);
    const bool movesToQueues = needsQueues && m_project->timeModel == TimeModel::Chain;
    if (edited == *m_project)
        return;
    const auto replace = [this](Project project) {
        const Changes changes = changesBetween(*m_project, project);
        replaceProject(std::move(project), changes);
    };
    m_undoStack.push(new EditCommand(text, gesture, m_project, replace, std::move(edited)));
    if (movesToQueues)
        emit movedToQueues();
}

void Document::replaceProject(Project project, Changes changes)
{
    if (project.today.underWay.size() != m_project->today.underWay.size())
        markProject({});
    Selection kept = activitiesAmong(followingNewId(m_selection, *m_project, project), project);
    const bool selectionDiffers = kept != m_selection;
    m_selection = std::move(kept);
    m_project = std::make_shared<const Project>(std::move(project));
    const bool marksLapsed = m_stateMarks && changes.testAnyFlags(Change::Structure | Change::Parameters);
    if (marksLapsed)
        m_stateMarks.reset();
    const bool kindLapsed = !m_shownKind.empty() && !findById(m_project->kinds, m_shownKind);
    if (kindLapsed)
        m_shownKind.clear();
    emit changed(changes);
    if (kindLapsed)
        emit shownKindChanged();
    if (selectionDiffers)
        emit selectionChanged();
    if (marksLapsed)
        emit stateMarksChanged();
}

void Document::select(Selection selection)
{
    selection = activitiesAmong(selection, *m_project);
    if (selection == m_selection)
        return;
    m_selection = std::move(selection);
    emit selectionChanged();
}

void Document::showKind(const std::string& id)
{
    const std::string known = findById(m_project->kinds, id) ? id : std::string();
    if (known == m_shownKind)
        return;
    m_shownKind = known;
    emit shownKindChanged();
}

void Document::setStateMarks(std::optional<StateMarks> marks)
{
    if (marks == m_stateMarks)
        return;
    m_stateMarks = std::move(marks);
    emit stateMarksChanged();
}

void Document::markProject(std::optional<std::size_t> place)
{
    if (place == m_markedProject)
        return;
    m_markedProject = place;
    emit markedProjectChanged();
}

void Document::setRecords(std::shared_ptr<const OpenRecords> records)
{
    if (records == m_records)
        return;
    m_records = std::move(records);
    emit recordsChanged();
}

} // namespace dynpert::ui
