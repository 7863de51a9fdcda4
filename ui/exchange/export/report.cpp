#include "ui/exchange/export/report.h"

#include "core/io/wording.h"
#include "ui/exchange/export/network_figure.h"
#include "ui/exchange/export/picture_files.h"
#include "ui/exchange/export/report_text.h"
#include "ui/exchange/export/shop_text.h"
#include "ui/views/reallocation/moves_report.h"
#include "ui/views/reallocation/plans_report.h"
#include "ui/views/simulation/simulation_text.h"
#include "ui/views/today/outlook_report.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QDate>
#include <QLocale>
#include <QPageRanges>
#include <QPdfWriter>
#include <QRegularExpression>

namespace dynpert::ui {
namespace {

using exporting::Findings;

constexpr QSize reportChartSize(650, 300);

PlansReport::PlanResult reportedPlan(const exporting::Finding<Proposal>& found)
{
    if (!found.result)
        return {.refusal = found.refusal, .status = Status::BestFound};
    return {{found.result, &found.result->forecast}, {}, found.result->status};
}

PlansReport reportedPlans(const Findings& findings)
{
    return {{findings.pinned.result, findings.pinned.refusal},
            {findings.current.result, findings.current.refusal},
            reportedPlan(findings.proposal),
            reportedPlan(findings.fresh)};
}

/// Today's date in the locale's long form, without the weekday.
QString reportDateText()
{
    static const QRegularExpression weekday(QStringLiteral("[,،]? *dddd[,،]? *"));
    return QLocale().toString(QDate::currentDate(), QLocale().dateFormat().replace(weekday, " ").trimmed());
}

} // namespace

canvas::NetworkLook networkOf(const Findings& findings, const Control& control)
{
    const Project& project = findings.project;
    const canvas::Places places = canvas::isUnplaced(project) ? canvas::arrangementOf(project, control).places
                                                              : canvas::quickPlaces(project);
    canvas::NetworkLook network = canvas::lookOf(project, places, {}, control);
    if (findings.proposal.result)
        markProposal(network.nodes, project, findings.proposed()->allocation, true);
    return network;
}

CompletionChart completionOf(const Findings& findings)
{
    using Curve = CompletionChart::Curve;
    CompletionChart chart{.deadline = findings.project.deadline, .units = findings.project.units};
    if (findings.current.result) {
        chart.curves.push_back(Curve::of(findings.current.result, {.name = ReportText::tr("Current")}));
        chart.curves.back().marksPercentiles = !findings.proposal.result;
    }
    if (findings.proposal.result) {
        chart.curves.push_back(Curve::of(
            findings.proposed(),
            {.name = ReportText::tr("Proposed"), .colour = &Theme::proposal, .style = Qt::DashLine}));
    }
    if (findings.otherModel.result) {
        const QString name =
            CompletionChart::comparedName(chart.curves.back().appearance.name, *findings.otherModel.result);
        chart.curves.push_back(Curve::of(
            findings.otherModel.result, {.name = name, .colour = &Theme::alternative, .style = Qt::DotLine}));
        chart.curves.back().marksPercentiles = false;
    }
    return chart;
}

Report::Report(std::shared_ptr<const Findings> findings)
    : m_findings(std::move(findings)),
      m_completion(pictureOf(completionOf(*m_findings).chart(), reportChartSize))
{
    if (m_findings->project.baseline)
        m_plans = pictureOf(reportedPlans(*m_findings).chart(m_findings->project).chart(), reportChartSize);
}

QString Report::title() const
{
    const QString name = QString::fromStdString(m_findings->project.name).simplified();
    return name.isEmpty() ? tr("Untitled project") : name;
}

QString Report::modelMethods() const
{
    CompletionChart chart = completionOf(*m_findings);
    if (m_findings->otherModel.result)
        chart.curves.pop_back();
    return tr("Costs are sums of those entered. Times come from the model. %1").arg(chart.methods());
}

void Report::addRecommendation(Pages& pages, const ReportText& text) const
{
    pages.heading(tr("Recommendation"));
    pages.paragraph(text.advice(), Pages::TextStyle::Lead);
    for (const QString& move : text.moves())
        pages.bullet(move);
    pages.tiles(text.tiles());
    for (const QString& paragraph : text.justification())
        pages.paragraph(paragraph);
    pages.paragraph(modelMethods(), Pages::TextStyle::Note);
}

void Report::addFigures(Pages& pages, const ReportText& text, const Control& control) const
{
    pages.heading(tr("Goals"));
    pages.table(text.goals());
    pages.paragraph(
        tr("The proposal makes the worst shortfall as small as it can, each divided by its goal's "
           "weight: the smaller a weight, the less that goal gives way.") +
            u' ' + modelMethods(),
        Pages::TextStyle::Note);

    pages.heading(m_findings->project.mode == Mode::Servers
                      ? tr("Allocation of %1").arg(ResourceText::plural(m_findings->project.units))
                      : tr("Allocation of the resource"));
    const ShopText shop{m_findings->project, text.model.currentAllocation(), m_findings->recommended()};
    if (!m_findings->project.teams.empty())
        pages.table(shop.teams(m_findings->proposal.result != nullptr), control);
    pages.table(text.allocation(), control);
    pages.paragraph(
        tr("Load, times and cost are those of the proposal, where there is one. Load is the share of its "
           "time that a server is busy.") +
            u' ' +
            (text.isOnQueues()
                 ? tr("Times are means for one visit, with the waits simulated.")
                 : tr("Times are means for one project, by the queueing formula of each station.")),
        Pages::TextStyle::Note);

    pages.heading(tr("Completion time"));
    pages.picture(m_completion, m_completion.bounds, 1,
                  tr("The share of projects that are done within each time. P80 is the time within which 80% "
                     "are done.") +
                      u' ' + completionOf(*m_findings).methods());
    pages.table(text.percentiles());
    pages.paragraph(tr("The time within which each share of projects is done, read from the model's curves."),
                    Pages::TextStyle::Note);
    if (!text.isOnQueues())
        return;
    if (!m_findings->project.kinds.empty()) {
        pages.heading(tr("Kinds of project"));
        pages.table(shop.kinds());
        pages.paragraph(tr("Under the plan of this report.") + u' ' + Text::method(Method::Simulated),
                        Pages::TextStyle::Note);
    }
    pages.heading(tr("Where a project's time goes"));
    pages.table(shop.timeUses());
    pages.paragraph(
        tr("The mean time under the plan of this report, along the path that each project waited for.") +
            u' ' + Text::method(Method::Simulated),
        Pages::TextStyle::Note);
}

void Report::addReallocation(Pages& pages, const Model& model, const Control& control) const
{
    const Project& project = m_findings->project;
    const PlansReport plans = reportedPlans(*m_findings);
    pages.heading(tr("Reallocation"));
    pages.paragraph(
        tr("A plan was pinned as the baseline. This is what has changed since, and what it takes to "
           "get from that plan to the one in this report."));
    pages.table(MovesReport::changes(project), control);

    const Transfer transfer = transferTo(model, m_findings->recommended().allocation);
    Sheet moves = MovesReport::moves(transfer);
    moves.columns.resize(MovesReport::barColumn);
    // Only the rows that change have a strong first cell.
    std::erase_if(moves.rows, [](const std::vector<Sheet::Cell>& cells) { return !cells.front().strong; });
    if (!moves.rows.empty())
        pages.table(std::move(moves), control);
    if (!project.teams.empty())
        pages.table(MovesReport::flows(transfer, project), control);
    pages.paragraph(MovesReport::totals(transfer, project), Pages::TextStyle::Note);

    const QString methods = plans.chart(project).methods();
    pages.table(plans.sheet(project));
    pages.paragraph(
        tr("“Baseline” is the pinned plan on the network as it was. “As it is” leaves the allocation "
           "alone. “Reactive” is the proposal, which counts the cost of change. “Afresh” would be "
           "best if change were free. z is the worst weighted shortfall from the goals other than change; "
           "lower is better.") +
            u' ' + methods,
        Pages::TextStyle::Note);
    pages.picture(m_plans, m_plans.bounds, 1,
                  tr("The completion time under each of these plans.") + u' ' + methods);
}

void Report::addPromisedDates(Pages& pages, const Control& control) const
{
    const Project& project = m_findings->project;
    const OutlookReport report{project, m_findings->outlook.result.get(),
                               m_findings->proposedOutlook.result.get()};
    pages.turnPage();
    pages.heading(tr("Promised dates"));
    if (!report.current) {
        pages.paragraph(Notice::summary(m_findings->outlook.refusal));
        return;
    }
    const Dates dates(project);
    pages.paragraph((dates.areShown() ? tr("As of %1.").arg(dates.todayInFull()) + u' ' : QString()) +
                        report.summary(),
                    Pages::TextStyle::Lead);
    for (const Problem& warning : report.current->warnings)
        pages.paragraph(translated(warning.message));
    pages.table(report.datedList(), control);
    pages.paragraph(tr("A project is done by its P80 in 80% of the runs, with the current allocation.") +
                        u' ' + OutlookReport::method(),
                    Pages::TextStyle::Note);
    pages.heading(tr("If one more arrived now"));
    pages.paragraph(tr("It would be done by the promised time with a confidence of %1.")
                        .arg(Text::wholePercent(OutlookReport::usualConfidence / 100.0)));
    pages.table(report.promises(OutlookReport::usualConfidence));
}

void Report::addCheck(Pages& pages, const ReportText& text) const
{
    const exporting::Finding<Forecast>& other = m_findings->otherModel;
    pages.heading(text.isOnQueues() ? tr("Comparison with the Markov chain") : tr("Check by simulation"));
    if (!other.result) {
        pages.paragraph(Notice::summary(other.refusal));
        return;
    }
    pages.paragraph(text.verdict());
    for (const Problem& warning : other.result->warnings)
        pages.paragraph(translated(warning.message));
    pages.table(text.check());
    pages.paragraph(SimulationText::method(text.simulated()), Pages::TextStyle::Note);
}

Pages Report::pages(const QPageSize& paper, const Control& control) const
{
    const Model model(m_findings->project);
    const ReportText text{*m_findings, model};
    const QString subtitle = tr("Allocation report, %1").arg(reportDateText());
    Pages report(paper, title(), "DynPERT · " + subtitle);
    const NetworkFigure network(networkOf(*m_findings, control), report.pictureRoom());
    report.paragraph(title(), Pages::TextStyle::Title);
    report.paragraph(subtitle, Pages::TextStyle::Note);
    addRecommendation(report, text);
    network.addWhole(report);
    addFigures(report, text, control);
    if (m_findings->project.baseline)
        addReallocation(report, model, control);
    addCheck(report, text);
    report.heading(tr("Assumptions"));
    for (const QString& assumption : text.assumptions())
        report.bullet(assumption);
    if (!m_findings->project.today.underWay.empty())
        addPromisedDates(report, control);
    network.addParts(report);
    return report;
}

QByteArray Report::pdf(const Control& control) const
{
    const QLocale::Territory territory = QLocale().territory();
    const bool usesLetter = territory == QLocale::UnitedStates || territory == QLocale::Canada;
    const QPageSize paper(usesLetter ? QPageSize::Letter : QPageSize::A4);
    const Pages all = pages(paper, control);
    return pdfBytes([&](QPdfWriter& writer) {
        writer.setTitle(title());
        writer.setPageSize(paper);
        all.print(writer, {}, control);
    });
}

} // namespace dynpert::ui
