#pragma once

#include "ui/widgets/panes/while_visible.h"

class QLabel;

namespace dynpert::ui {

class Plot;
class SheetView;

/// Compares the baseline, leaving the allocation as it is, the reactive plan and planning afresh.
class PlansPage : public QWidget {
    Q_OBJECT

public:
    PlansPage(Document& document, Results& results, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow(Changes changes);
    void startBaseline();
    void startFresh();
    void refresh();

    const Document& m_document;
    const Results& m_results;
    SheetView* m_table;
    Plot* m_plot;
    QLabel* m_method;
    Goals m_otherGoals; ///< all but the goal for the change cost, as last seen
    std::shared_ptr<SearchMemory> m_memory = makeSearchMemory();
    Job<Forecast> m_baseline;
    Job<Proposal> m_fresh;
    WhileVisible m_baselineRunner;
    WhileVisible m_freshRunner;
};

} // namespace dynpert::ui
