#include "ui/views/today/weeks_page.h"

#include "ui/views/today/weeks_report.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/text/text.h"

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
    m_counts->setWordWrap(true);
    m_counts->setResizeMode(QListView::Adjust);
    m_counts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    constexpr double listShare = 0.24;
    stackIn(*this, {sideBySide(m_counts, m_plot, listShare)})->addWidget(controlRow({m_method}, m_method));
    connect(m_counts, &QListWidget::currentRowChanged, this, &WeeksPage::refresh);
    connect(&results.current(), &JobBase::changed, this, &WeeksPage::refreshIfVisible);
    connect(&results.proposal(), &JobBase::changed, this, &WeeksPage::refreshIfVisible);
}

void WeeksPage::refresh()
{
    const Job<Outlook>& currentJob = current().job();
    const Job<Outlook>& proposedJob = proposed().job();
    const Job<Proposal>& proposal = m_results.proposal();
    WeeksReport report{currentJob.project()};
    if (currentJob.result()) {
        const bool hasLongRun = currentJob.isCurrent() && m_results.current().isCurrent();
        report.outlooks.push_back({currentJob.result(),
                                   hasLongRun ? m_results.current().result() : nullptr,
                                   {.name = tr("Current"), .outdated = !currentJob.isCurrent()}});
    }
    if (currentJob.result() && currentJob.isCurrent() && proposedJob.result() && proposedJob.isCurrent() &&
        proposal.result() && proposal.isCurrent())
        report.outlooks.push_back(
            {proposedJob.result(),
             {proposal.result(), &proposal.result()->forecast},
             {.name = tr("Proposed"), .colour = &Theme::proposal, .style = Qt::DashLine}});
    if (const QStringList names = report.names(); names != m_names) {
        m_names = names;
        const QSignalBlocker blocker(m_counts);
        const int row = m_counts->currentRow();
        m_counts->clear();
        m_counts->addItems(names);
        for (int item = 0; item < names.size(); ++item)
            m_counts->item(item)->setToolTip(Text::literal(names[item]));
        m_counts->setCurrentRow(row >= 0 && row < names.size() ? row : 0);
    }
    Chart chart = report.outlooks.empty() ? Chart() : report.chart(m_counts->currentRow());
    m_method->setText(chart.method);
    m_plot->setChart(std::move(chart));
}

} // namespace dynpert::ui
