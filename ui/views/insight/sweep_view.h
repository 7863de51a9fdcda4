#pragma once

#include "ui/document/results.h"
#include "ui/views/insight/sweep_report.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace dynpert::ui {

class Notice;
class NumberBox;
class Plot;

/// How high an arrival rate, or how low a budget, keeps a chosen share of projects on time.
class SweepView : public QWidget {
    Q_OBJECT

public:
    SweepView(Document& document, Results& results, Swept swept, QWidget* parent = nullptr);

private:
    void start(const ForecastOptions& forecasting);
    void refresh();
    void useAnswer();

    Document& m_document;
    Swept m_swept;
    NumberBox* m_target;
    QLabel* m_method;
    QPushButton* m_use;
    Notice* m_answer;
    Plot* m_plot;
    Job<ParameterSweep> m_job;
};

} // namespace dynpert::ui
