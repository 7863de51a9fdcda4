#include "ui/views/today/weeks_page.h"

#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/plot.h"
#include "ui/views/today/weeks_report.h"

#include <QLabel>
#include <QListWidget>
#include <QSplitter>

namespace dynpert::ui {

WeeksPage::WeeksPage(const Document& document, Results& results, QWidget* parent)
    : OutlookPage(document, results, OutlookJob::Part::Weeks, parent), m_results(results),
      m_counts(new QListWidget), m_plot(new Plot(QStringLiteral("weeksPlot"), tr("The coming weeks"))),
      m_method(remarkLabel(QStringLiteral("weeksMethod")))
{
    m_counts->setObjectName(QStringLiteral("weeksCounts"));
    m_counts->setAccessibleName(tr("What to count"));
    m_counts->setFrameShape(QFrame::NoFrame);
    m_counts->setSpacing(2);
    m_counts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    stackIn(*this, {sideBySide(m_counts, m_plot, 0.24)})->addWidget(controlRow({m_method}, m_method));
    connect(m_counts, &QListWidget::currentRowChanged, this, &WeeksPage::refresh);
    connect(&results.current(), &JobBase::changed, this, &WeeksPage::refreshIfVisible);
    connect(&results.proposal(), &JobBase::changed, this, &WeeksPage::refreshIfVisible);
}

void WeeksPage::refresh()
{
    const Job<Outlook>& now = current().job();
    const Job<Outlook>& then = proposed().job();
    const Job<Proposal>& proposal = m_results.proposal();
    WeeksReport report{now.project()};
    if (now.result()) {
        const bool hasLongRun = now.isCurrent() && m_results.current().isCurrent();
        report.plans.push_back({now.result(),
                                hasLongRun ? m_results.current().result() : nullptr,
                                {.name = tr("Current"), .outdated = !now.isCurrent()}});
    }
    if (now.result() && now.isCurrent() && then.result() && then.isCurrent() && proposal.result() &&
        proposal.isCurrent())
        report.plans.push_back({then.result(),
                                {proposal.result(), &proposal.result()->forecast},
                                {.name = tr("Proposed"), .colour = &Theme::proposal, .style = Qt::DashLine}});
    if (const QStringList names = report.names(); std::exchange(m_names, names) != names) {
        const QSignalBlocker blocker(m_counts);
        const int row = m_counts->currentRow();
        m_counts->clear();
        m_counts->addItems(names);
        m_counts->setCurrentRow(row >= 0 && row < names.size() ? row : 0);
    }
    Chart chart = report.plans.empty() ? Chart() : report.chart(m_counts->currentRow());
    m_method->setText(chart.method);
    m_plot->setChart(std::move(chart));
}

} // namespace dynpert::ui
