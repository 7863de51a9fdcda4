#include "ui/views/insight/policy_view.h"

#include "ui/views/insight/objective_box.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/table_splitter.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/panes/while_visible.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/theme/dimming.h"

#include <QLabel>

namespace dynpert::ui {

PolicyView::PolicyView(Document& document, Results& results, Policy policy, QWidget* parent)
    : QWidget(parent), m_document(document), m_policy(policy),
      m_objective(new ObjectiveBox(QStringLiteral("policyObjective"), tr("Figure to plot"),
                                   std::array{Objective::Mean, Objective::OnTime}, Objective::OnTime)),
      m_method(remarkLabel(QStringLiteral("policyMethod"))), m_answer(new Notice),
      m_plot(new Plot(QStringLiteral("policyPlot"),
                      policy == Policy::Cap ? tr("The effect of each cap") : tr("The effect of each rule"))),
      m_sheet(new SheetView(QStringLiteral("policySheet"), m_plot->accessibleName()))
{
    setObjectName(policy == Policy::Cap ? QStringLiteral("capView") : QStringLiteral("ruleView"));
    m_sheet->viewport()->setCursor(Qt::PointingHandCursor);
    stackIn(*this, {controlRow({m_objective, m_method}, m_method), m_answer,
                    new TableSplitter(m_plot, m_sheet, *m_sheet)});

    auto* runner = new WhileVisible(
        *this, m_job, results, policy == Policy::Cap ? tr("Trying caps") : tr("Trying rules"),
        [this, &results] {
            m_job.start(m_document.snapshot(),
                        [compare = m_policy == Policy::Cap ? compareCaps : compareRules,
                         seed = results.options().seed](const Project& project, const Control& control,
                                                        const auto& publish) {
                            return compare(Model(project), seed, control, publish);
                        });
        });
    runner->follow(document, m_job);
    connect(&m_job, &JobBase::changed, this, &PolicyView::refresh);
    connect(m_objective, &QComboBox::currentIndexChanged, this, &PolicyView::refresh);
    connect(m_plot, &Plot::pointChosen, this,
            [this](int /*series*/, int point) { adopt(report().plotted()[point]); });
    const auto adoptRow = [this](const QModelIndex& index) { adopt(index.row()); };
    connect(m_sheet, &QAbstractItemView::clicked, this, adoptRow);
    connect(m_sheet, &QAbstractItemView::activated, this, adoptRow);
}

PolicyReport PolicyView::report() const
{
    // With the document's project, so that an outdated comparison still marks the present cap or rule.
    return {m_document.project(), *m_job.result(), m_policy};
}

void PolicyView::refresh()
{
    const bool hasResult = m_job.result() != nullptr;
    Chart chart = hasResult ? report().chart(m_objective->objective()) : Chart();
    chart.setOutdated(!m_job.isCurrent());
    m_plot->setChart(std::move(chart));
    m_sheet->setSheet(hasResult ? report().sheet() : Sheet());
    setDimmed(*m_sheet, !m_job.isCurrent());
    m_method->setText(hasResult ? report().method() + u' ' + tr("Click one to adopt it.") : QString());
    if (m_job.isCurrent() && !m_job.isRunning())
        m_answer->setText(report().answer());
    else if (m_job.isRunning())
        m_answer->setText(tr("Simulating…"));
    else
        m_answer->follow(m_job);
}

void PolicyView::adopt(std::size_t outcome)
{
    if (!m_job.result() || outcome >= m_job.result()->outcomes.size())
        return;
    const PolicyOutcome chosen = m_job.result()->outcomes[outcome];
    m_document.edit(m_policy == Policy::Cap ? tr("Adopt a cap") : tr("Adopt a rule"), [&](Project& project) {
        if (m_policy == Policy::Cap)
            project.cap = chosen.cap;
        else
            project.rule = chosen.rule;
    });
}

} // namespace dynpert::ui
