#include "ui/views/completion/completion_view.h"

#include "core/model/kinds.h"
#include "ui/views/completion/completion_chart.h"
#include "ui/views/simulation/comparison_bar.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/text/text.h"

#include <QCheckBox>
#include <QLabel>

namespace dynpert::ui {
namespace {

/// `forecast`, or its part for the kind `kind` of `project`. Null where it has none.
std::shared_ptr<const Forecast> forKind(const std::shared_ptr<const Forecast>& forecast,
                                        const Snapshot& project, const std::string& kind)
{
    if (!forecast || kind.empty())
        return forecast;
    const Kind* found = findById(project->kinds, kind);
    if (!found || forecast->kinds.empty())
        return nullptr;
    const Forecast& part = forecast->kinds[found - project->kinds.data()];
    return part.projects > 0 ? std::shared_ptr<const Forecast>(forecast, &part) : nullptr;
}

} // namespace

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
    m_plot->setMarkerMovable(true);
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
    connect(&document, &Document::shownKindChanged, this, [this] { refresh(); });
    connect(m_plot, &Plot::markerGrabbed, this, [this] { m_deadlineDrag = m_document.beginGesture(); });
    connect(m_plot, &Plot::markerMoved, this, [this](double deadline) {
        m_document.edit(
            tr("Move the deadline"),
            [&](Project& project) {
                if (Kind* kind = findById(project.kinds, shownKind()))
                    kind->deadline = deadline;
                else
                    project.deadline = deadline;
            },
            m_deadlineDrag);
    });
    refresh();
}

void CompletionView::addComparison(ModelComparison& comparison)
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

std::string CompletionView::shownKind() const
{
    // The chain knows no kinds.
    return m_document.project().timeModel == TimeModel::Queues ? m_document.shownKind() : std::string();
}

void CompletionView::refresh(bool isInterim)
{
    const Project& project = m_document.project();
    const std::string kindId = shownKind();
    const Kind* kind = findById(project.kinds, kindId);
    CompletionChart chart{.deadline = kind ? kind->deadline.value_or(project.deadline) : project.deadline,
                          .units = project.units,
                          .density = m_density->isChecked()};
    const Job<Forecast>& current = m_results.current();
    using Curve = CompletionChart::Curve;
    if (const auto currentForecast = forKind(current.result(), current.project(), kindId))
        chart.curves.push_back(Curve::of(
            currentForecast, {.name = tr("Current"), .outdated = !current.isCurrent()}, chart.density));
    const Job<Proposal>& proposing = m_results.proposal();
    const std::shared_ptr<const Proposal>& proposal = proposing.result();
    const auto proposedForecast =
        proposal ? forKind({proposal, &proposal->forecast}, proposing.project(), kindId) : nullptr;
    if (proposedForecast) {
        chart.curves.push_back(Curve::of(proposedForecast,
                                         {.name = tr("Proposed"),
                                          .colour = &Theme::proposal,
                                          .style = Qt::DashLine,
                                          .outdated = !proposing.isCurrent()},
                                         chart.density));
        // Where the proposal is the current allocation, the two curves are one, and one set of labels will
        // do.
        chart.curves.back().marksPercentiles =
            !current.result() || current.result()->allocation != proposal->forecast.allocation;
    }
    // The other model's method is told beside the verdict.
    QString method = chart.methods();
    if (kind)
        method = tr("Only “%1”.").arg(QString::fromStdString(kind->label())) + u' ' + method;
    else if (project.timeModel == TimeModel::Queues && hasOwnDeadlines(project))
        method += u' ' + tr("Each kind is on time by its own deadline.");
    m_method->setText(method);
    if (m_comparison && m_comparison->job().result() && current.refusal().empty() && !kind) {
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
