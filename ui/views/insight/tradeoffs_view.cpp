#include "ui/views/insight/tradeoffs_view.h"

#include "ui/views/insight/objective_box.h"
#include "ui/views/insight/pareto_front_report.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/panes/while_visible.h"
#include "ui/widgets/plot/plot.h"

#include <QLabel>

namespace dynpert::ui {

TradeoffsView::TradeoffsView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results),
      m_xObjective(
          new ObjectiveBox(QStringLiteral("across"), tr("Horizontal axis"), allObjectives, Objective::Cost)),
      m_yObjective(
          new ObjectiveBox(QStringLiteral("up"), tr("Vertical axis"), allObjectives, Objective::Mean)),
      m_method(remarkLabel(QStringLiteral("frontMethod"))), m_notice(new Notice),
      m_plot(new Plot(QStringLiteral("frontPlot"), tr("Non-dominated allocations"))),
      m_runner(new WhileVisible(*this, m_job, results, tr("Finding trade-offs"), [this] { start(); })),
      m_chosen{m_xObjective->objective(), m_yObjective->objective()}
{
    setObjectName(QStringLiteral("tradeoffsView"));
    setFocusProxy(m_yObjective);
    //: Between two objectives, as in "Mean time against Cost".
    auto* against = new QLabel(tr("against"));
    QLabel* hint = remarkLabel(QStringLiteral("frontHint"));
    hint->setText(tr("Click a point to set the goals that lead to it."));
    stackIn(*this, {controlRow({m_yObjective, against, m_xObjective, hint, actionButtons(*m_plot)}, hint),
                    m_notice, m_plot})
        ->addWidget(controlRow({m_method}, m_method));

    m_runner->follow(document, m_job);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_plot->showAll();
        if (changes.testFlag(Change::Goals) && hardLimits() != m_hardLimits)
            m_runner->renew();
    });
    connect(m_xObjective, &QComboBox::activated, this, [this] { choose(*m_xObjective, *m_yObjective); });
    connect(m_yObjective, &QComboBox::activated, this, [this] { choose(*m_yObjective, *m_xObjective); });
    for (const JobBase* job :
         std::initializer_list<const JobBase*>{&m_job, &results.current(), &results.proposal()})
        connect(job, &JobBase::changed, this, &TradeoffsView::refresh);
    connect(m_plot, &Plot::pointChosen, this,
            [this](int /*series*/, int point) { setGoalsFromPoint(point); });
}

void TradeoffsView::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

Goals TradeoffsView::hardLimits() const
{
    return hardLimitsBeside(m_document.project().goals, m_chosen[0], m_chosen[1]);
}

void TradeoffsView::start()
{
    m_hardLimits = hardLimits();
    m_job.start(m_document.snapshot(),
                [chosen = m_chosen, options = m_results.options()](
                    const Project& project, const Control& control, const auto& publish) {
                    return paretoFront(Model(project), chosen[0], chosen[1], {options}, control, publish);
                });
}

/// Choosing the other axis's objective swaps the axes.
void TradeoffsView::choose(ObjectiveBox& changed, ObjectiveBox& other)
{
    if (changed.objective() == other.objective())
        other.setObjective(m_chosen[m_chosen[0] == changed.objective() ? 1 : 0]);
    m_chosen = {m_xObjective->objective(), m_yObjective->objective()};
    m_plot->showAll();
    m_runner->renew();
}

void TradeoffsView::refresh()
{
    if (!isVisible())
        return;
    m_notice->follow(m_job);
    if (!m_job.result()) {
        m_plot->setChart({});
        m_method->clear();
        return;
    }
    ParetoFrontReport report{m_document.project(), *m_job.result(), !m_job.isCurrent()};
    if (const Job<Forecast>& current = m_results.current(); current.result())
        report.current = {current.result()->figures, !current.isCurrent()};
    if (const Job<Proposal>& proposal = m_results.proposal(); proposal.result())
        report.proposal = {proposal.result()->forecast.figures, !proposal.isCurrent()};
    m_plot->setChart(report.chart());
    m_method->setText(report.method());
}

void TradeoffsView::setGoalsFromPoint(int point)
{
    if (!m_job.isCurrent())
        return;
    const std::shared_ptr<const ParetoFront> shown = m_job.result();
    m_document.edit(tr("Set goals from a trade-off"),
                    [&](Project& project) { project.goals = goalsLeadingTo(project.goals, *shown, point); });
}

} // namespace dynpert::ui
