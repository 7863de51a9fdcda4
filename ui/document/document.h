#pragma once

#include "core/model/records.h"
#include "core/support/notes.h"
#include "ui/document/changes.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <map>
#include <memory>
#include <set>

namespace dynpert::ui {

/// A project that no one changes any more, so that any thread may read it.
using Snapshot = std::shared_ptr<const Project>;

/// The ids of the selected activities.
using Selection = std::set<std::string>;

/// Where the activities stand in the selected Markov state, by id. An activity in none of the three has not
/// started.
struct StateMarks {
    std::map<std::string, int> active; ///< the phase, 0 or 1
    std::set<std::string> dormant;
    std::set<std::string> finished;
    bool operator==(const StateMarks&) const = default;
};

/// Records that were read for the open project. They are not saved with it.
struct OpenRecords {
    Records records;
    Notes notes; ///< what was assumed or left out when they were read
};

/// Names one drag, or one run of typing: consecutive edits of the same gesture are one undo step.
enum class Gesture { None };

/// The open project, its undo history, and the selection that all views share.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Project project = {}, QObject* parent = nullptr);

    /// Valid until the next edit.
    const Project& project() const { return *m_project; }
    const Snapshot& snapshot() const { return m_project; }

    /// Replaces the project, and forgets the history and the selection.
    void reset(Project project);

    /// Changes the project. `text` names the undo step. An edit that changes nothing leaves none. One that
    /// enters something which the chain cannot hold moves the project to the queues in the same step.
    void edit(const QString& text, const std::function<void(Project&)>& change,
              Gesture gesture = Gesture::None);
    /// Like edit(), for a caller who has made the edited project already.
    void commit(const QString& text, Project edited, Gesture gesture = Gesture::None);
    Gesture beginGesture() { return static_cast<Gesture>(++m_gestureCount); }
    QUndoStack& undoStack() { return m_undoStack; }

    const Selection& selection() const { return m_selection; }
    /// A team's id stands for its activities. Ids that the project lacks are dropped, here and after every
    /// edit.
    void select(Selection selection);

    /// The id of the kind that the network, its entries and the curve are shown for; empty for all kinds.
    const std::string& shownKind() const { return m_shownKind; }
    /// The choice lasts while the project has that kind.
    void showKind(const std::string& id);

    const std::optional<StateMarks>& stateMarks() const { return m_stateMarks; }
    /// The marks last until the structure or a parameter changes.
    void setStateMarks(std::optional<StateMarks> marks);

    /// The index of the project under way whose progress the canvas shows, and lets the user set by a click.
    std::optional<std::size_t> markedProject() const { return m_markedProject; }
    /// The choice lasts until a project under way is added or removed.
    void markProject(std::optional<std::size_t> place);

    /// Null while there are none.
    const std::shared_ptr<const OpenRecords>& records() const { return m_records; }
    /// The records last until another project is opened.
    void setRecords(std::shared_ptr<const OpenRecords> records);

signals:
    void changed(dynpert::ui::Changes changes);
    /// After changed(): the edit gave an entry that the chain cannot hold, so it also chose the real queues.
    void movedToQueues();
    void selectionChanged();
    void shownKindChanged();
    void stateMarksChanged();
    void markedProjectChanged();
    void recordsChanged();

private:
    void replaceProject(Project project, Changes changes);

    Snapshot m_project;
    Selection m_selection;
    std::string m_shownKind;
    std::optional<StateMarks> m_stateMarks;
    std::optional<std::size_t> m_markedProject;
    std::shared_ptr<const OpenRecords> m_records;
    QUndoStack m_undoStack;
    int m_gestureCount = 0;
    Gesture m_gesture = Gesture::None; ///< of the latest edit
    Snapshot m_beforeGesture;
};

} // namespace dynpert::ui
