#include "ui/today/weeks_page.h"

#include "ui/common/view_layout.h"
#include "ui/plot/plot.h"
#include "ui/today/weeks_report.h"

#include <QLabel>
#include <QListWidget>
#include <QSplitter>

namespace dynpert::ui {

WeeksPage::WeeksPage(const Results& results, const OutlookJob& current, const OutlookJob& proposed,
                     QWidget* parent)
    : QWidget(parent), m_results(results), m_current(current), m_proposed(proposed),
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
    for (const JobBase* job : std::initializer_list<const JobBase*>{&current.job(), &proposed.job(),
                                                                    &results.current(), &results.proposal()})
        connect(job, &JobBase::changed, this, &WeeksPage::refresh);
}

void WeeksPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void WeeksPage::refresh()
{
    if (!isVisible())
        return;
    const Job<Outlook>& current = m_current.job();
    // The first previews have no weeks yet.
    if (current.result() && current.result()->weeks.counts.empty()) {
        Chart last = m_plot->chart();
        last.setOutdated(true);
        m_plot->setInterimChart(std::move(last));
        return;
    }
    WeeksReport report{current.project()};
    const Job<Proposal>& proposal = m_results.proposal();
    if (current.result())
        report.plans.push_back(
            {current.result(),
             current.isCurrent() && m_results.current().isCurrent() ? m_results.current().result() : nullptr,
             {.name = tr("Current"), .outdated = !current.isCurrent()}});
    if (current.result() && current.isCurrent() && m_proposed.job().isCurrent() && m_proposed.job().result())
        report.plans.push_back(
            {m_proposed.job().result(),
             proposal.isCurrent() && proposal.result()
                 ? std::shared_ptr<const Forecast>(proposal.result(), &proposal.result()->forecast)
                 : nullptr,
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
