#pragma once

#include "core/optimize/reallocation.h"
#include "ui/widgets/panes/while_visible.h"

class QLabel;

namespace dynpert::ui {

class SheetView;

/// The changes to the network, and each activity's allocation before and after. Before is the baseline. After
/// is the proposal or, where there is none, the current allocation.
class MovesPage : public QWidget {
    Q_OBJECT

public:
    MovesPage(Document& document, Results& results, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listChanges();
    void start();
    void showTransfer();

    Document& m_document;
    const Results& m_results;
    SheetView* m_changes;
    SheetView* m_flows; ///< only in a project with teams
    SheetView* m_moves;
    QLabel* m_totals;
    bool m_isProposed = false;
    Job<Transfer> m_transfer;
    WhileVisible m_runner;
};

} // namespace dynpert::ui
