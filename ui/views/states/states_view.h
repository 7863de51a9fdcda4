#pragma once

#include "core/chain/state_space.h"
#include "ui/widgets/panes/while_visible.h"

class QAbstractButton;
class QLabel;
class QLineEdit;
class QTableView;

namespace dynpert::ui {

class Notice;
class StateDetails;
class StateList;

/// The Markov chain's states, in the style of the paper's Table 1. Selecting one sets the document's marks.
class StatesView : public QWidget {
    Q_OBJECT

public:
    StatesView(Document& document, Results& results, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeControls();
    void follow(Changes changes);
    void showStateSpace();
    void startFilter();
    void showMatches();
    void showStatus();
    /// -1 for none.
    void choose(int state);
    /// Chooses a state that the filter may be hiding.
    void goTo(int state);
    void showChoice();

    Document& m_document;
    QLineEdit* m_filter;
    QLabel* m_count;
    QAbstractButton* m_deselect;
    Notice* m_notice;
    StateList* m_list;
    QTableView* m_table;
    StateDetails* m_details;
    int m_chosen = -1;
    Job<StateSpace> m_space;
    Job<std::vector<int>> m_matches;
    WhileVisible m_runner;
};

} // namespace dynpert::ui
