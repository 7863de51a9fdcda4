#include "ui/views/stations/station_report.h"

#include "core/chain/approximations.h"
#include "core/chain/sojourn.h"
#include "core/support/rounding.h"
#include "ui/widgets/sheets/activity_sheet.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QLocale>

#include <cmath>

namespace dynpert::ui {
namespace {

enum StationCell : std::size_t { NameCell, ServersCell, LoadCell, WaitCell, WorkCell, QueueCell };

/// With as many decimals as give `largest` three digits, but none that the error makes noise.
Sheet::Cell measuredCell(Estimate estimate, double largest)
{
    int decimals = std::max(0, 2 - magnitudeOf(largest));
    if (estimate.error > 0)
        decimals = std::clamp(-magnitudeOf(estimate.error), 0, decimals);
    return {.text = QLocale().toString(estimate.value, 'f', decimals),
            .tip = Text::estimate(estimate),
            .value = estimate.value};
}

Sheet::Cell countCell(double count)
{
    return {.text = Text::number(count), .value = count};
}

Sheet::Cell shareCell(double share)
{
    return {.text = Text::percent(share), .value = share};
}

Sheet::Cell criticalityCell(Estimate criticality)
{
    if (criticality.error == 0)
        return shareCell(criticality.value);
    return {.text = Text::significantChance(criticality),
            .tip = Text::chance(criticality),
            .value = criticality.value};
}

} // namespace

Sheet StationReport::sheet(const Project& project, const Forecast& simulation)
{
    const QString time = Text::unit(Objective::Mean, project.units);
    Sheet sheet{.textColumns = 1};
    sheet.columns = {
        {project.teams.empty() ? tr("Station") : tr("Team and activity")},
        {ResourceText::title(project.units)},
        {tr("Load"), tr("The share of the time that its servers are busy (ρ)")},
        {tr("Wait"), Text::withUnit(tr("Mean time in the queue, for each visit"), time)},
        {tr("Work"), Text::withUnit(tr("Mean time in work, for each visit"), time)},
        {tr("Queue"), tr("Projects waiting, on average")},
        {tr("Critical"), tr("The share of projects whose longest path runs through the station")}};
    // Times share their decimals, and queues theirs, so that each column can be read down.
    double longest = 0;
    for (const StationForecast& station : simulation.stations)
        longest = std::max({longest, station.wait.value, station.work});
    const double longestQueue = longest * project.arrivalRate; // by Little's law
    const auto addActivity = [&](std::size_t a) {
        const auto& [station, cost, meanSojourn, wait, work, waiting, criticality] = simulation.stations[a];
        if (station.isMilestone())
            return;
        std::vector<Sheet::Cell> row{ActivitySheet::nameOf(project, a),
                                     countCell(station.servers),
                                     shareCell(station.ownDemand().busy / station.servers),
                                     measuredCell(wait, longest),
                                     measuredCell({work, 0}, longest),
                                     measuredCell(waiting, longestQueue),
                                     criticalityCell(criticality)};
        if (!project.activities[a].team.empty()) {
            row[NameCell].text.prepend(QStringLiteral("\u2003\u2003"));
            row[ServersCell] = {};
            row[LoadCell].tip = tr("Its part of the team's load");
        } else if (project.activities[a].isWait) {
            row[ServersCell] = {tr("wait")};
            for (const StationCell column : {LoadCell, WaitCell, QueueCell})
                row[column] = {};
        }
        sheet.rows.push_back(std::move(row));
    };
    for (std::size_t t = 0; t < simulation.teams.size(); ++t) {
        const auto& [station, cost, wait, waiting] = simulation.teams[t];
        sheet.rows.push_back(
            {ActivitySheet::nameOf(project, project.activities.size() + t),
             countCell(station.servers),
             shareCell(station.load()),
             measuredCell(wait, longest),
             station.arrivalRate > 0 ? measuredCell({station.meanTime, 0}, longest) : Sheet::Cell(),
             measuredCell(waiting, longestQueue),
             {}});
        sheet.rows.back().front().team = t;
        for (Sheet::Cell& cell : sheet.rows.back())
            cell.strong = true;
        for (std::size_t a = 0; a < project.activities.size(); ++a) {
            if (project.activities[a].team == project.teams[t].id)
                addActivity(a);
        }
    }
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        if (project.activities[a].team.empty())
            addActivity(a);
    }
    return sheet;
}

Chart StationReport::sojournChart(const Station& station, const Units& units)
{
    constexpr double plottedDeviations = 4; // beyond the mean
    const Sojourn exact = sojourn(station, StationModel::Exact);
    const Sojourn twoPhase = sojourn(station, StationModel::TwoPhase);
    Chart chart{.x = {Text::withUnit(tr("Wait and work"), Text::unit(Objective::Mean, units)),
                      Range{0, exact.mean() + plottedDeviations * std::sqrt(exact.variance())}},
                .y = {tr("Density")},
                .method =
                    station.isShared()
                        ? tr("By Erlang's formula at the team's whole load, for exponential work times.")
                        : tr("By the queueing formulas, for exponential work times.")};
    const auto add = [&chart](const Sojourn& distribution, const QString& name, Chart::Series series) {
        series.name = name.arg(Text::number(distribution.mean(), 3));
        series.curve = [distribution](double time) { return distribution.density(time); };
        chart.series.push_back(std::move(series));
    };
    add(exact, station.isShared() ? tr("Erlang: mean %1") : tr("Exact: mean %1"), {});
    // With one server, or unlimited ones, the paper's two phases are exact.
    if (twoPhase != exact)
        add(twoPhase, tr("Two-phase: mean %1"), {.colour = &Theme::warning, .style = Qt::DashLine});
    chart.readOut = [=](double time) {
        if (station.isShared())
            return tr("Done within %1: %2")
                .arg(Text::figure(Objective::Mean, time, units), Text::chance(exact.cdf(time)));
        return tr("Done within %1\nExact: %2\nTwo-phase: %3")
            .arg(Text::figure(Objective::Mean, time, units), Text::chance(exact.cdf(time)),
                 Text::chance(twoPhase.cdf(time)));
    };
    return chart;
}

QString StationReport::approximations(const Station& station, const Units& units)
{
    if (phaseCount(station) < 2 || station.isShared())
        return {};
    const LawComparison compared = compareLaws(station);
    const auto time = [&](double mean) { return Text::figure(Objective::Mean, mean, units); };
    return tr("Mean wait and work\nExact: %1\nTwo-phase: %2\nSakasegawa: %3\nHalfin and Whitt: %4\n"
              "The two-phase CDF is at most %5 points from the exact one.")
        .arg(time(compared.exact), time(compared.twoPhase), time(compared.sakasegawa),
             time(compared.halfinWhitt), Text::number(100 * compared.largestDifference, 2));
}

} // namespace dynpert::ui
