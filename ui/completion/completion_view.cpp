#include "ui/completion/completion_view.h"

#include "ui/common/notice.h"
#include "ui/common/text.h"
#include "ui/common/view_layout.h"
#include "ui/completion/completion_chart.h"
#include "ui/plot/plot.h"
#include "ui/simulation/comparison.h"
#include "ui/simulation/comparison_bar.h"

#include <QCheckBox>
#include <QLabel>

namespace dynpert::ui {

CompletionView::CompletionView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results),
      m_plot(new Plot(QStringLiteral("completionPlot"), tr("Distribution of the completion time"))),
      m_density(new QCheckBox(tr("Density"))), m_method(remarkLabel(QStringLiteral("completionMethod"))),
      m_notice(new Notice)
{
    setObjectName(QStringLiteral("completionView"));
    m_density->setObjectName(QStringLiteral("density"));
    m_density->setAccessibleName(tr("Show the density"));
    m_density->setToolTip(tr("Show the density in place of the share of projects done"));
    m_method->setToolTip(Text::literal(tr("The chain takes the times at different stations as independent. "
                                          "Real stations in parallel see the same arrivals.")));
    m_plot->setRuleMovable(true);
    stackIn(*this, {controlRow({m_density, m_method, actionButtons(*m_plot)}, m_method), m_notice, m_plot});

    connect(m_density, &QCheckBox::toggled, this, [this] { refresh(); });
    follow(results.current());
    follow(results.proposal());
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_plot->showAll();
        if (changes.testFlag(Change::Labels))
            refresh();
    });
    connect(m_plot, &Plot::ruleGrabbed, this, [this] { m_drag = m_document.beginGesture(); });
    connect(m_plot, &Plot::ruleMoved, this, [this](double deadline) {
        m_document.edit(
            tr("Move the deadline"), [deadline](Project& project) { project.deadline = deadline; }, m_drag);
    });
    refresh();
}

void CompletionView::addComparison(Comparison& comparison)
{
    m_comparison = &comparison;
    layout()->addWidget(new ComparisonBar(m_document, m_results, comparison));
    follow(comparison.job());
}

void CompletionView::follow(const JobBase& job)
{
    connect(&job, &JobBase::changed, this,
            [this, &job] { refresh(!job.isCurrent() && job.refusal().empty()); });
}

void CompletionView::refresh(bool isInterim)
{
    const Project& project = m_document.project();
    CompletionChart chart{
        .deadline = project.deadline, .units = project.units, .density = m_density->isChecked()};
    const Job<Forecast>& current = m_results.current();
    using Curve = CompletionChart::Curve;
    if (current.result())
        chart.curves.push_back(Curve::of(
            current.result(), {.name = tr("Current"), .outdated = !current.isCurrent()}, chart.density));
    if (const std::shared_ptr<const Proposal>& proposal = m_results.proposal().result()) {
        chart.curves.push_back(Curve::of({proposal, &proposal->forecast},
                                         {.name = tr("Proposed"),
                                          .colour = &Theme::proposal,
                                          .style = Qt::DashLine,
                                          .outdated = !m_results.proposal().isCurrent()},
                                         chart.density));
        // Two sets of labels for one curve would only crowd it.
        chart.curves.back().marksPercentiles =
            !current.result() || current.result()->allocation != proposal->forecast.allocation;
    }
    // The other model's method is told beside the verdict.
    m_method->setText(chart.methods());
    if (m_comparison && m_comparison->job().result() && current.refusal().empty()) {
        const Job<Forecast>& other = m_comparison->job();
        chart.curves.push_back(
            Curve::of(other.result(),
                      {.name = CompletionChart::comparedName(tr("Current"), *other.result()),
                       .colour = &Theme::alternative,
                       .style = Qt::DotLine,
                       .outdated = !other.isCurrent()},
                      chart.density));
        chart.curves.back().marksPercentiles = false;
    }
    if (isInterim)
        m_plot->setInterimChart(chart.chart());
    else
        m_plot->setChart(chart.chart());

    if (current.isCurrent() && !current.result()->warnings.empty())
        m_notice->setText(Notice::summary(current.result()->warnings));
    else
        m_notice->follow(current);
}

} // namespace dynpert::ui
