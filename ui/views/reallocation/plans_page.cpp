#include "ui/views/reallocation/plans_page.h"

#include "core/optimize/reallocation.h"
#include "ui/views/reallocation/plans_report.h"
#include "ui/widgets/panes/table_splitter.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/sheet_view.h"

#include <QLabel>

namespace dynpert::ui {
namespace {

/// After this the search for the fresh plan gives the best that it has found.
constexpr double freshPlanSeconds = 10;

PlansReport::PlanResult planResultOf(const Job<Forecast>& job)
{
    if (!job.refusal().empty())
        return {.refusal = job.refusal()};
    return {.forecast = job.result(), .outdated = !job.isCurrent()};
}

PlansReport::PlanResult planResultOf(const Job<Proposal>& job)
{
    if (!job.result())
        return {.refusal = job.refusal(), .status = Status::BestFound};
    return {{job.result(), &job.result()->forecast}, {}, job.result()->status, !job.isCurrent()};
}

} // namespace

PlansPage::PlansPage(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results),
      m_table(new SheetView(QStringLiteral("plans"), tr("The four plans on every objective"))),
      m_plot(new Plot(QStringLiteral("plansPlot"), tr("Completion time under the four plans"))),
      m_method(remarkLabel(QStringLiteral("plansMethod"))),
      m_otherGoals(goalsBesidesChange(document.project())),
      m_baselineRunner(*this, m_baseline, results, tr("Evaluating the baseline"),
                       [this] { startBaseline(); }),
      m_freshRunner(*this, m_fresh, results, tr("Planning afresh"), [this] { startFresh(); })
{
    m_method->setMargin(3);
    QWidget* figures = stacked({m_table});
    figures->layout()->addWidget(m_method);
    stackIn(*this, {new TableSplitter(figures, m_plot, *m_table)});
    for (const JobBase* job : std::initializer_list<const JobBase*>{&m_baseline, &results.current(),
                                                                    &results.proposal(), &m_fresh})
        connect(job, &JobBase::changed, this, &PlansPage::refresh);
    connect(&document, &Document::changed, this, &PlansPage::follow);
}

void PlansPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void PlansPage::follow(Changes changes)
{
    if (changes.testFlag(Change::Replaced)) {
        m_baseline.clear();
        m_fresh.clear();
        m_plot->showAll();
    }
    const Goals goals = goalsBesidesChange(m_document.project());
    const bool haveGoalsChanged = goals != m_otherGoals;
    m_otherGoals = goals;
    if (haveGoalsChanged || changes.testAnyFlags(modelChanges))
        m_freshRunner.renew();
    if (changes.testAnyFlags(Change::Baseline | Change::Parameters))
        m_baselineRunner.renew();
    if (changes.testFlag(Change::Labels))
        refresh();
}

void PlansPage::startBaseline()
{
    if (!m_document.project().baseline) {
        m_baseline.clear();
        return;
    }
    m_baseline.start(m_document.snapshot(), [options = m_results.options()](
                                                const Project& project, const Control& control, const auto&) {
        return evaluateBaseline(project, options, control);
    });
}

void PlansPage::startFresh()
{
    if (!m_document.project().baseline || m_otherGoals == Goals()) {
        m_fresh.clear();
        return;
    }
    m_fresh.start(m_document.snapshot(),
                  [options = m_results.options(),
                   memory = m_memory](const Project& project, const Control& control, const auto& publish) {
                      return optimizeAfresh(project,
                                            {.forecasting = options,
                                             .timeLimit = freshPlanSeconds,
                                             .memory = memory,
                                             .onImprovement = publish},
                                            control);
                  });
}

void PlansPage::refresh()
{
    if (!isVisible())
        return;
    const PlansReport report{planResultOf(m_baseline), planResultOf(m_results.current()),
                             planResultOf(m_results.proposal()), planResultOf(m_fresh)};
    const CompletionChart chart = report.chart(m_document.project());
    m_table->setSheet(report.sheet(m_document.project()));
    m_method->setText(chart.methods());
    m_plot->setChart(chart.chart());
}

} // namespace dynpert::ui
