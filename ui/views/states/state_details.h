#pragma once

#include "ui/views/states/state_report.h"
#include "ui/widgets/panes/while_visible.h"

#include <QTabWidget>

class QLabel;
class QTableView;

namespace dynpert::ui {

class DiagramView;
class GeneratorTable;
class Notice;
class SheetView;

/// Four ways to look at the chosen state: its cut through the AoA network, its transitions, its row of the
/// generator matrix Q and its place in the rate diagram.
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
    void highlightInDiagram();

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
