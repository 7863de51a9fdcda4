#include "shop_output.h"

#include "command.h"
#include "core/export/result_keywords.h"
#include "core/model/chain_limits.h"
#include "evaluation_output.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QJsonArray>

namespace dynpert::app {
namespace {

using ui::Text;

QJsonArray teamsJson(const Model& model, const Forecast& forecast)
{
    QJsonArray teams;
    for (std::size_t t = 0; t < forecast.teams.size(); ++t) {
        const Team& team = model.project().teams[t];
        const TeamForecast& found = forecast.teams[t];
        const double servers = found.station.servers;
        QJsonObject object{{"id", QString::fromStdString(team.id)},
                           {"name", QString::fromStdString(team.label())},
                           {"allocation", servers == unlimited ? QJsonValue("unlimited") : servers},
                           {"utilization", found.station.load()},
                           {"cost", found.cost}};
        addEstimate(object, "wait", found.wait);
        addEstimate(object, "waiting", found.waiting);
        teams.append(object);
    }
    return teams;
}

QJsonArray kindsJson(const Model& model, const Forecast& forecast)
{
    QJsonArray kinds;
    for (std::size_t k = 0; k < forecast.kinds.size(); ++k) {
        const Kind& kind = model.project().kinds[k];
        const Forecast& found = forecast.kinds[k];
        QJsonObject object{
            {"id", QString::fromStdString(kind.id)},
            {"name", QString::fromStdString(kind.label())},
            {"projects", static_cast<qint64>(found.projects)},
            {"percentiles", found.projects > 0 ? percentilesJson(found.distribution) : QJsonValue()}};
        for (const Objective objective : timeObjectives)
            addEstimate(object, keyword(objective), found.estimate(objective));
        kinds.append(object);
    }
    return kinds;
}

/// In the servers mode the allocation is the count of servers, so the column for the resource stays empty.
std::vector<TextTable::Column> staffingColumns(const Units& units)
{
    return {{Cli::tr("Resource")}, {ui::ResourceText::title(units)}, {Cli::tr("Load")}};
}

/// The cells under staffingColumns() for an activity or a team. `queue` is null where it has no servers of
/// its own.
QStringList staffingCells(const Model& model, const Forecast& forecast, std::size_t holder,
                          const Station* queue)
{
    QString resource;
    QString servers = queue ? Text::number(queue->servers) : QString();
    if (model.response(holder).takesResource()) {
        const QString amount = Text::change(model.currentAllocation()[holder], forecast.allocation[holder]);
        if (model.project().mode == Mode::Servers)
            servers = amount;
        else
            resource = amount;
    }
    return {resource, servers, queue ? Text::load(queue->load()) : QString()};
}

/// Empty for an activity that has servers of its own.
QString doneBy(const Project& project, const Activity& activity, const Station& station)
{
    if (const Team* team = findById(project.teams, activity.team))
        return QString::fromStdString(team->label());
    if (activity.isWait)
        return Cli::tr("nobody: a wait");
    return station.isMilestone() ? Cli::tr("nobody: a milestone") : QString();
}

TextTable teamTable(const Model& model, const Forecast& forecast)
{
    const Project& project = model.project();
    TextTable table{staffingColumns(project.units)};
    table.columns.insert(table.columns.begin(), {Cli::tr("Team"), TextTable::Alignment::Left});
    table.columns.insert(
        table.columns.end(),
        {{timeTitle(Cli::tr("Wait"), project.units)}, {Cli::tr("Mean queue")}, {costTitle(project.units)}});
    for (std::size_t t = 0; t < forecast.teams.size(); ++t) {
        const TeamForecast& found = forecast.teams[t];
        QStringList row{QString::fromStdString(project.teams[t].label())};
        row << staffingCells(model, forecast, model.size() + t, &found.station)
            << Text::estimate(found.wait, Text::tableDigits)
            << Text::estimate(found.waiting, Text::tableDigits) << Text::number(found.cost);
        table.rows.push_back(row);
    }
    return table;
}

TextTable kindTable(const Project& project, const Forecast& forecast)
{
    constexpr double promisedShare = 0.8;
    TextTable table{{{Cli::tr("Kind"), TextTable::Alignment::Left},
                     {timeTitle(Cli::tr("Deadline"), project.units)},
                     {timeTitle(Text::name(Objective::Mean), project.units)},
                     {timeTitle(Cli::tr("80% done within"), project.units)},
                     {Text::name(Objective::OnTime)}}};
    for (std::size_t k = 0; k < forecast.kinds.size(); ++k) {
        const Kind& kind = project.kinds[k];
        const Forecast& found = forecast.kinds[k];
        QStringList row{QString::fromStdString(kind.label()),
                        Text::number(kind.deadline.value_or(project.deadline))};
        if (found.projects > 0)
            row << Text::estimate(found.estimate(Objective::Mean))
                << Text::estimate(found.quantile(promisedShare))
                << Text::chance(found.estimate(Objective::OnTime));
        while (row.size() < std::ssize(table.columns))
            row << QStringLiteral("–");
        table.rows.push_back(row);
    }
    return table;
}

TextTable timeUseTable(const Units& units, const Forecast& forecast)
{
    TextTable table{{{Cli::tr("Along the longest path"), TextTable::Alignment::Left},
                     {timeTitle(Cli::tr("Time"), units)},
                     {Cli::tr("Share")}}};
    for (const TimeUse use : allTimeUses) {
        if (const Estimate share = forecast.timeShares[use]; share.value > 0)
            table.rows.push_back({Text::name(use), Text::estimate(forecast.timeSpent(use), Text::tableDigits),
                                  Text::percent(share)});
    }
    return table;
}

} // namespace

QJsonObject allocationJson(const Model& model, const Forecast& forecast)
{
    QJsonObject allocation;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (model.reportsAllocation(holder))
            allocation[QString::fromStdString(holderId(model.project(), holder))] =
                forecast.allocation[holder];
    }
    return allocation;
}

void addShopJson(QJsonObject& object, const Model& model, const Forecast& forecast)
{
    const bool isSimulated = forecast.method == Method::Simulated;
    if (isSimulated || !forecast.teams.empty())
        object["teams"] = teamsJson(model, forecast);
    if (!isSimulated)
        return;
    object["allocation"] = allocationJson(model, forecast);
    object["kinds"] = kindsJson(model, forecast);
    QJsonObject shares;
    for (const TimeUse part : allTimeUses)
        addEstimate(shares, keyword(part), forecast.timeShares[part]);
    object["time_shares"] = shares;
}

QString timeTitle(const QString& label, const Units& units)
{
    return Text::withUnit(label, Text::unit(Objective::Mean, units));
}

QString costTitle(const Units& units)
{
    return Text::withUnit(Text::name(Objective::Cost), Text::unit(Objective::Cost, units));
}

TextTable staffingOfActivities(const Model& model, const Forecast& forecast)
{
    const Project& project = model.project();
    TextTable table{staffingColumns(project.units)};
    table.columns.insert(table.columns.begin(), {{Cli::tr("Activity"), TextTable::Alignment::Left},
                                                 {Cli::tr("Done by"), TextTable::Alignment::Left}});
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = project.activities[a];
        const Station& station = forecast.stations[a].station;
        const bool hasOwnQueue = activity.hasOwnServers() && !station.isMilestone();
        QStringList row{QString::fromStdString(activity.label()), doneBy(project, activity, station)};
        table.rows.push_back(row + staffingCells(model, forecast, a, hasOwnQueue ? &station : nullptr));
    }
    return table;
}

QString shopText(const Model& model, const Forecast& forecast)
{
    const Project& project = model.project();
    QStringList tables{laidOut(teamTable(model, forecast)), laidOut(kindTable(project, forecast))};
    if (forecast.method == Method::Simulated && !featuresBeyondChain(project).empty())
        tables << laidOut(timeUseTable(project.units, forecast));
    return asParagraphs(tables);
}

} // namespace dynpert::app
