#include "ui/views/stations/stations_view.h"

#include "ui/views/simulation/model_comparison.h"
#include "ui/views/simulation/simulation_text.h"
#include "ui/views/stations/station_report.h"
#include "ui/views/stations/time_bar.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/table_splitter.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/activity_sheet.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/dimming.h"
#include "ui/widgets/theme/icons.h"

#include <QLabel>
#include <QToolButton>
#include <QToolTip>

namespace dynpert::ui {
namespace {

/// The first selected station or, with none, the one where projects wait longest.
std::optional<std::size_t> stationToPlot(const Project& project, const Forecast& simulation,
                                         const Selection& selection)
{
    std::optional<std::size_t> chosen;
    for (std::size_t a = 0; a < simulation.stations.size(); ++a) {
        if (simulation.stations[a].station.isMilestone())
            continue;
        if (selection.contains(project.activities[a].id))
            return a;
        if (!chosen || simulation.stations[a].wait.value > simulation.stations[*chosen].wait.value)
            chosen = a;
    }
    return chosen;
}

const Forecast* simulatedResult(const Job<Forecast>& job)
{
    return job.result() && job.result()->method == Method::Simulated ? job.result().get() : nullptr;
}

/// The project whose activities the job's result refers to. The document's is preferred, since it has the
/// latest names. The counts are compared too, because a deletion changes the selection, and so redraws the
/// view, before the job is marked as outdated.
const Project& simulatedProject(const Document& document, const Job<Forecast>& job)
{
    const bool isSame = job.isCurrent() &&
                        document.project().activities.size() == job.project()->activities.size() &&
                        document.project().teams.size() == job.project()->teams.size();
    return isSame ? document.project() : *job.project();
}

} // namespace

StationsView::StationsView(Document& document, const Results& results, const ModelComparison& comparison,
                           QWidget* parent)
    : QWidget(parent), m_document(document), m_comparison(comparison),
      m_method(remarkLabel(QStringLiteral("stationsMethod"))), m_notice(new Notice), m_timeBar(new TimeBar),
      m_sheet(new ActivitySheet(document, QStringLiteral("stationsSheet"), tr("Stations"))),
      m_caption(remarkLabel(QStringLiteral("lawCaption"))), m_compare(new QToolButton),
      m_plot(new Plot(QStringLiteral("lawPlot"), tr("Distribution of the time at the station")))
{
    setObjectName(QStringLiteral("stationsView"));
    setFocusProxy(m_sheet);
    m_compare->setObjectName(QStringLiteral("compareLaws"));
    m_compare->setIcon(icon(QStringLiteral("info")));
    m_compare->setAutoRaise(true);
    m_compare->setAccessibleName(tr("Compare the approximations"));
    QWidget* sojourn = stacked({controlRow({m_caption, m_compare}, m_caption), m_plot});
    stackIn(*this, {controlRow({m_method}, m_method), m_notice, m_timeBar,
                    new TableSplitter(m_sheet, sojourn, *m_sheet)});

    connect(m_compare, &QToolButton::clicked, this, [this] {
        QToolTip::showText(m_compare->mapToGlobal(m_compare->rect().bottomLeft()), m_compare->toolTip(),
                           m_compare);
    });
    connect(&comparison.job(), &JobBase::changed, this, &StationsView::refresh);
    connect(&results.current(), &JobBase::changed, this, [this] {
        if (!m_comparison.simulates())
            refresh();
    });
    connect(&document, &Document::shownKindChanged, this, &StationsView::refresh);
    connect(&document, &Document::selectionChanged, this, &StationsView::showSojourn);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Labels))
            refresh();
    });
}

void StationsView::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

void StationsView::refresh()
{
    if (!isVisible())
        return;
    const Job<Forecast>& job = m_comparison.simulation();
    m_sheet->present(simulatedResult(job)
                         ? StationReport::sheet(simulatedProject(m_document, job), *job.result())
                         : Sheet());
    QStringList remarks;
    const Forecast* ofShownKind = simulatedResult(job);
    if (const Kind* kind = ofShownKind ? findById(job.project()->kinds, m_document.shownKind()) : nullptr) {
        ofShownKind = &ofShownKind->kinds[kind - job.project()->kinds.data()];
        remarks << tr("The bar is for “%1”.").arg(QString::fromStdString(kind->label()));
    }
    m_timeBar->present(ofShownKind, m_document.project().units);
    setDimmed(*m_timeBar, !job.isCurrent());
    if (simulatedResult(job))
        remarks << SimulationText::method(*job.result());
    if (const QString unit = Text::unit(Objective::Mean, m_document.project().units); !unit.isEmpty())
        remarks << tr("Unit of time: %1.").arg(unit);
    m_method->setText(remarks.join(u' '));
    setDimmed(*m_sheet, !job.isCurrent());
    showSojourn();

    if (m_comparison.precision() == 0)
        m_notice->setText(
            tr("These figures need the simulation, which is turned off under Completion time."));
    else if (job.isCurrent() && !job.isRunning())
        m_notice->setText(Notice::summary(job.result()->warnings), Notice::Tone::Warning);
    else if (!m_comparison.isDue() || !m_comparison.simulates())
        m_notice->follow(job);
}

void StationsView::showSojourn()
{
    if (!isVisible())
        return;
    const Job<Forecast>& job = m_comparison.simulation();
    Chart chart;
    QString caption;
    QString approximations;
    if (const Forecast* simulation = simulatedResult(job)) {
        const Project& project = simulatedProject(m_document, job);
        if (const std::optional<std::size_t> a =
                stationToPlot(project, *simulation, m_document.selection())) {
            const Station& station = simulation->stations[*a].station;
            chart = StationReport::sojournChart(station, project.units);
            approximations = StationReport::approximations(station, project.units);
            caption = (station.cv == 1 ? tr("Time at “%1”") : tr("Time at “%1”, if its cv were 1"))
                          .arg(QString::fromStdString(project.activities[*a].label()));
        }
    }
    chart.setOutdated(!job.isCurrent());
    if (caption != m_caption->text())
        m_plot->showAll();
    m_caption->setText(caption);
    m_compare->setToolTip(Text::literal(approximations));
    m_compare->setAccessibleDescription(approximations);
    m_compare->setEnabled(!approximations.isEmpty());
    m_plot->setChart(std::move(chart));
}

} // namespace dynpert::ui
