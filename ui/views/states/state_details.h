#pragma once

#include "ui/widgets/panes/while_visible.h"
#include "ui/views/states/state_report.h"

#include <QTabWidget>

class QLabel;
class QTableView;

namespace dynpert::ui {

class DiagramView;
class GeneratorTable;
class Notice;
class SheetView;

/// Four ways to look at the chosen state: its cut, its transitions, its row of Q and its place in the rate
/// diagram.
class StateDetails : public QTabWidget {
    Q_OBJECT

public:
    StateDetails(Document& document, Results& results, QWidget* parent = nullptr);

    void setReport(StateReport report);
    /// -1 for none.
    void setState(int state);

signals:
    void stateChosen(int state);

private:
    QWidget* makeMatrixPage();
    void drawRates();
    void light();

    StateReport m_report;
    int m_state = -1;
    QLabel* m_description;
    SheetView* m_transitions;
    GeneratorTable* m_generator;
    QTableView* m_matrix;
    Notice* m_matrixNotice;
    DiagramView* m_rates;
    Notice* m_ratesNotice;
    Job<Diagram> m_drawing;
    WhileVisible m_runner;
};

} // namespace dynpert::ui
