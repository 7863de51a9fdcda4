#include "ui/views/insight/sweep_view.h"

#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/panes/while_visible.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/theme/dimming.h"

#include <QLabel>
#include <QPushButton>

namespace dynpert::ui {

SweepView::SweepView(Document& document, Results& results, Swept swept, QWidget* parent)
    : QWidget(parent), m_document(document), m_swept(swept),
      m_target(new NumberBox({.low = 0, .high = 100, .aboveLow = true})),
      m_method(remarkLabel(QStringLiteral("sweepMethod"))),
      m_use(new QPushButton(swept == Swept::Budget ? tr("Use this budget") : tr("Use this rate"))),
      m_answer(new Notice), m_plot(new Plot(QStringLiteral("sweepPlot"), tr("Share of projects on time")))
{
    setObjectName(swept == Swept::Budget ? QStringLiteral("budgetSweep") : QStringLiteral("rateSweep"));
    m_target->setObjectName(QStringLiteral("sweepTarget"));
    m_target->setAccessibleName(tr("Percentage of projects to keep on time"));
    m_target->setWidthInDigits(4);
    m_target->setStep(1);
    m_target->setValue(100 * SweepOptions().target);
    m_use->setObjectName(QStringLiteral("useAnswer"));
    m_use->setEnabled(false);
    if (swept == Swept::Budget)
        m_use->setToolTip(tr("Set the budget, and the allocation that makes the most of it"));
    auto* label = new QLabel(tr("On time (%)"));
    label->setBuddy(m_target);
    stackIn(*this, {controlRow({label, m_target, m_method, m_use}, m_method), m_answer, m_plot});

    auto* runner = new WhileVisible(
        *this, m_job, results, swept == Swept::Budget ? tr("Trying budgets") : tr("Trying arrival rates"),
        [this, &results] { start(results.options()); });
    runner->follow(document, m_job);
    connect(m_target, &NumberBox::edited, runner, &WhileVisible::renew);
    connect(&m_job, &JobBase::changed, this, &SweepView::refresh);
    connect(m_use, &QPushButton::clicked, this, &SweepView::useAnswer);
}

void SweepView::start(const ForecastOptions& forecasting)
{
    const SweepOptions options{forecasting, m_target->value().value_or(0) / 100};
    const auto sweep = m_swept == Swept::Budget ? sweepBudget : sweepArrivalRate;
    m_job.start(m_document.snapshot(),
                [=](const Project& project, const Control& control, const auto& publish) {
                    return sweep(Model(project), options, control, publish);
                });
}

void SweepView::refresh()
{
    m_use->setEnabled(m_job.isCurrent() && m_job.result()->answer);
    Chart chart;
    if (m_job.result()) {
        const SweepReport report{*m_job.project(), *m_job.result(), m_swept};
        chart = report.chart();
        m_method->setText(report.method());
        m_answer->setText(report.answer());
    } else {
        m_method->clear();
        m_answer->setText({});
    }
    chart.setOutdated(!m_job.isCurrent());
    m_plot->setChart(std::move(chart));
    setDimmed(*m_answer, m_job.isRunning() && !m_job.isCurrent());
    if (!m_job.isCurrent() || !m_job.result()->isAnswered)
        m_answer->follow(m_job);
}

void SweepView::useAnswer()
{
    const std::optional<ParameterSweep::Point> answer = m_job.result()->answer;
    if (!answer)
        return;
    m_document.edit(m_use->text(), [&](Project& project) {
        // The allocation is written down too, since an automatic one would change with the arrival rate.
        setAllocation(project, answer->allocation);
        if (m_swept == Swept::Budget)
            project.budget = answer->x;
        else
            project.arrivalRate = answer->x;
    });
}

} // namespace dynpert::ui
