#pragma once

#include "ui/document/problem_feed.h"
#include "ui/editor/forms/standing.h"

#include <QWidget>

#include <map>

class QCheckBox;
class QLabel;
class QToolButton;

namespace dynpert::ui {

class EntryBox;
class EntryEditor;
class FormGrid;

/// Edits the selected activity, or the team of several. Where an activity's servers are its team's, their
/// entries are the team's too.
class ActivityForm : public QWidget {
    Q_OBJECT

public:
    ActivityForm(Document& document, Results& results, QWidget* parent = nullptr);

    /// Gives `field` the focus, if `activity` is the one shown and the field is one of this form's.
    void showPlace(const QString& activity, dynpert::Field field);
    /// With room for the fields also while no activity is selected.
    QSize sizeHint() const override;

private:
    EntryBox* box(Entry entry) const;
    void makeSwitches();
    void addRows();
    void refresh();
    void showOne(int place);
    void showSeveral();
    void showRows(const Activity* activity);
    void turnTo(const std::string& id);
    void showLoad(const Standing& standing);
    void markProblems();
    void setMilestone(bool on);
    void setWaiting(bool on);
    void setUnlimited(bool on);
    void askForEstimate();

    /// Text that was refused, kept while another activity is shown.
    struct Draft {
        QString text;
        QString refusal;
    };

    Document& m_document;
    ProblemFeed m_feed;
    QLabel* m_hint;
    QWidget* m_fields;
    FormGrid* m_grid;
    QCheckBox* m_milestone;
    QCheckBox* m_wait;
    QCheckBox* m_unlimited;
    QToolButton* m_estimate;
    QToolButton* m_more;
    QLabel* m_forKind;
    QLabel* m_load;
    std::map<Entry, EntryEditor*> m_editors;
    std::map<Entry, QLabel*> m_labels;
    std::string m_id; ///< of the activity shown; empty when there is none
    Mode m_mode = Mode::Servers;
    std::string m_kind;
    std::map<std::string, std::map<Entry, Draft>> m_drafts;
    /// What a tick in a check box replaced, to give it back when the tick is removed.
    std::map<std::pair<std::string, Mode>, std::string> m_formerTimes;
    std::map<std::string, double> m_formerServers;
};

} // namespace dynpert::ui
