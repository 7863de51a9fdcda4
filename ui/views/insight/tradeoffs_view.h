#pragma once

#include "core/insight/pareto_front.h"
#include "ui/document/results.h"

#include <QWidget>

class QLabel;

namespace dynpert::ui {

class Notice;
class ObjectiveBox;
class Plot;
class WhileVisible;

/// The non-dominated allocations on two objectives. Choosing one sets the goals that lead to it.
class TradeoffsView : public QWidget {
    Q_OBJECT

public:
    TradeoffsView(Document& document, Results& results, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void start();
    void choose(ObjectiveBox& changed, ObjectiveBox& other);
    /// The goals with a weight of 0 on the objectives that are not plotted.
    Goals hardLimits() const;
    void refresh();
    void setGoalsFromPoint(int point);

    Document& m_document;
    const Results& m_results;
    ObjectiveBox* m_xObjective;
    ObjectiveBox* m_yObjective;
    QLabel* m_method;
    Notice* m_notice;
    Plot* m_plot;
    Job<ParetoFront> m_job;
    WhileVisible* m_runner;
    std::array<Objective, 2> m_chosen; ///< on the x axis, and on the y axis
    Goals m_hardLimits;                ///< the hard limits that the latest run was started with
};

} // namespace dynpert::ui
