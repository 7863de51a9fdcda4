#pragma once

#include "ui/document/results.h"
#include "ui/views/insight/policy_report.h"

#include <QWidget>

class QLabel;

namespace dynpert::ui {

class Notice;
class ObjectiveBox;
class Plot;
class SheetView;

/// The time and the on-time share under each cap, or each rule. A click adopts one.
class PolicyView : public QWidget {
    Q_OBJECT

public:
    PolicyView(Document& document, Results& results, Policy policy, QWidget* parent = nullptr);

private:
    PolicyReport report() const;
    void refresh();
    void adopt(std::size_t outcome);

    Document& m_document;
    Policy m_policy;
    ObjectiveBox* m_objective;
    QLabel* m_method;
    Notice* m_answer;
    Plot* m_plot;
    SheetView* m_sheet;
    Job<PolicyComparison> m_job;
};

} // namespace dynpert::ui
