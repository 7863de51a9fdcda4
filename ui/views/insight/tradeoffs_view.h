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
    Goals limits() const;
    void refresh();
    void aimAt(int point);

    Document& m_document;
    const Results& m_results;
    ObjectiveBox* m_across;
    ObjectiveBox* m_up;
    QLabel* m_method;
    Notice* m_notice;
    Plot* m_plot;
    Job<ParetoFront> m_job;
    WhileVisible* m_runner;
    std::array<Objective, 2> m_chosen;
    Goals m_limits; ///< those that the latest run keeps
};

} // namespace dynpert::ui
