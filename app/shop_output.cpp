#include "shop_output.h"

#include "command.h"
#include "core/export/result_keywords.h"
#include "core/model/chain_limits.h"
#include "evaluation_output.h"

#include <QJsonArray>

namespace dynpert::app {
namespace {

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

Table teamRows(const Model& model, const Forecast& forecast)
{
    Table rows{{Cli::tr("Team"), Cli::tr("Servers"), Cli::tr("Load"), Cli::tr("Wait"), Cli::tr("Waiting"),
                Cli::tr("Cost")}};
    for (std::size_t t = 0; t < forecast.teams.size(); ++t) {
        const auto& [station, cost, wait, waiting] = forecast.teams[t];
        const std::size_t holder = model.size() + t;
        rows.append(
            {QString::fromStdString(model.project().teams[t].label()),
             model.isAllocated(holder) ? allocationText(model, forecast, holder) : shown(station.servers),
             shown(station.load()), withError(wait.value, wait.error),
             withError(waiting.value, waiting.error), shown(cost)});
    }
    return rows;
}

Table kindRows(const Model& model, const Forecast& forecast)
{
    constexpr double promisedShare = 0.8;
    Table rows{{Cli::tr("Kind"), Cli::tr("Deadline"), Cli::tr("Mean time"), Cli::tr("On time"), "P80"}};
    for (std::size_t k = 0; k < forecast.kinds.size(); ++k) {
        const Kind& kind = model.project().kinds[k];
        const Forecast& found = forecast.kinds[k];
        const auto figure = [&](Estimate estimate) {
            return found.projects > 0 ? withError(estimate.value, estimate.error) : QStringLiteral("–");
        };
        rows.append({QString::fromStdString(kind.label()),
                     shown(kind.deadline.value_or(model.project().deadline)),
                     figure(found.estimate(Objective::Mean)), figure(found.estimate(Objective::OnTime)),
                     figure(found.quantile(promisedShare))});
    }
    return rows;
}

Table timeShareRows(const Forecast& forecast)
{
    const PerTimeUse<QString> names{{Cli::tr("Work"), Cli::tr("Queueing"), Cli::tr("Waits"),
                                     Cli::tr("Rework"), Cli::tr("Outside the cap")}};
    Table rows{{Cli::tr("Longest path"), Cli::tr("Share of the time")}};
    for (const TimeUse part : allTimeUses) {
        if (const Estimate share = forecast.timeShares[part]; share.value > 0)
            rows.append({names[part], withError(share.value, share.error)});
    }
    return rows;
}

} // namespace

QJsonObject allocationJson(const Model& model, const Forecast& forecast)
{
    QJsonObject allocation;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (model.isAllocated(holder))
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

QString allocationText(const Model& model, const Forecast& forecast, std::size_t holder)
{
    if (!model.isAllocated(holder)) {
        const Activity& activity = model.project().activities[holder];
        if (const Team* team = findById(model.project().teams, activity.team))
            return QString::fromStdString(team->label());
        return activity.isWait ? Cli::tr("wait") : QString();
    }
    const double now = model.currentAllocation()[holder];
    const double x = forecast.allocation[holder];
    return (x == now ? QString() : shown(now) + " → ") + shown(x);
}

QString shopText(const Model& model, const Forecast& forecast)
{
    QString text;
    if (!forecast.teams.empty())
        text += '\n' + laidOut(teamRows(model, forecast));
    if (!forecast.kinds.empty())
        text += '\n' + laidOut(kindRows(model, forecast));
    if (forecast.method == Method::Simulated && !beyondChain(model.project()).empty())
        text += '\n' + laidOut(timeShareRows(forecast));
    return text;
}

} // namespace dynpert::app
