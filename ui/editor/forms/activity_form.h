#pragma once

#include "ui/document/results.h"
#include "ui/editor/forms/station_summary.h"

#include <QWidget>

#include <map>

class QCheckBox;
class QLabel;
class QToolButton;

namespace dynpert::ui {

class EntryBox;
class EntryEditor;
class FormGrid;
class TrailingLabel;

/// Edits the selected activity. With several selected, it edits only their team. For an activity in a team,
/// the fields about servers edit the team.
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
    void describeButtons();
    void addRows();
    void refresh();
    void showLabels();
    void showOne(int place);
    void showSeveral();
    void showUsedRows(const Activity* activity);
    void switchTo(const std::string& id);
    void showLoad(const StationSummary& summary);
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
    const ProblemFeed& m_feed;
    QLabel* m_hint;
    QWidget* m_fields;
    FormGrid* m_grid;
    QCheckBox* m_milestone;
    QCheckBox* m_wait;
    QCheckBox* m_unlimited;
    QToolButton* m_estimate;
    QToolButton* m_more;
    QLabel* m_forKind;
    QLabel* m_timeUnit;
    QLabel* m_costUnit;
    TrailingLabel* m_load;
    std::map<Entry, EntryEditor*> m_editors;
    std::map<Entry, QLabel*> m_labels;
    std::string m_id; ///< of the activity shown; empty when there is none
    Mode m_mode = Mode::Servers;
    std::string m_kind;                                     ///< the id of the kind shown; empty for all kinds
    std::map<std::string, std::map<Entry, Draft>> m_drafts; ///< by the activity's id
    /// What a tick in a check box replaced, to give it back when the tick is removed.
    std::map<std::pair<std::string, Mode>, std::string> m_formerTimes;
    std::map<std::string, double> m_formerServers;
};

} // namespace dynpert::ui
