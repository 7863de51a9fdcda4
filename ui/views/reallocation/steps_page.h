#pragma once

#include "core/optimize/reallocation.h"
#include "ui/widgets/panes/while_visible.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace dynpert::ui {

class Notice;
class Plot;
class SheetView;

/// What each further unit of change buys. A step can be made the limit on change.
class StepsPage : public QWidget {
    Q_OBJECT

public:
    StepsPage(Document& document, Results& results, QWidget* parent = nullptr);

private:
    void start();
    void showSteps();
    void showChart();
    const ChangeStep* selectedStep() const;
    void limitChange();

    Document& m_document;
    const Results& m_results;
    QComboBox* m_shown;
    QLabel* m_method;
    QPushButton* m_limit;
    Notice* m_notice;
    SheetView* m_table;
    Plot* m_plot;
    Goals m_otherGoals; ///< all but the goal for the change cost, as last seen
    Job<std::vector<ChangeStep>> m_steps;
    WhileVisible m_runner;
};

} // namespace dynpert::ui
