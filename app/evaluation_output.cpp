#include "evaluation_output.h"

#include "command.h"
#include "core/export/result_keywords.h"
#include "core/model/kinds.h"
#include "shop_output.h"

#include <QJsonArray>

#include <cmath>

namespace dynpert::app {
namespace {

QString withUnit(const QString& figure, const std::string& unit)
{
    return figure + ' ' + QString::fromStdString(unit);
}

QString methodOf(const Forecast& evaluation)
{
    if (evaluation.method == Method::Exact)
        return Cli::tr("exact for the chain: %1 states solved, probabilities within %2")
            .arg(evaluation.states)
            .arg(QLocale().toString(std::max(evaluation.cdfError, 1e-15), 'e', 1));
    if (evaluation.method == Method::Simulated)
        return Cli::
            tr("simulated: %1 projects in %2 replications, each after a warm-up of %3; ± gives 95% intervals")
                .arg(evaluation.projects)
                .arg(evaluation.replications)
                .arg(evaluation.warmUp);
    if (evaluation.method == Method::Sampled)
        return Cli::tr("sampled: %1 projects, ± gives 95% intervals").arg(evaluation.projects);
    return Cli::tr("the paper's Euler scheme on %1 states").arg(evaluation.states);
}

} // namespace

QJsonObject percentilesJson(const Distribution& distribution)
{
    QJsonObject object;
    for (const int percent : reportedPercents)
        object['p' + QString::number(percent)] = distribution.quantile(percent / 100.0);
    return object;
}

Table percentileRows(const Distribution& distribution, const Units& units)
{
    Table rows;
    for (const int percent : reportedPercents)
        rows.append({'P' + QString::number(percent),
                     withUnit(shown(distribution.quantile(percent / 100.0)), units.time)});
    return rows;
}

QString withError(double value, double error)
{
    if (error <= 0)
        return shown(value);
    return shown(value) + " ± " + (error < 10 ? QLocale().toString(error, 'g', 2) : shown(std::round(error)));
}

Table objectiveRows(const Project& project, const Figures& figures, const Figures& errors)
{
    const auto figure = [&](Objective objective) { return withError(figures[objective], errors[objective]); };
    Table rows{{Cli::tr("Cost"), withUnit(figure(Objective::Cost), project.units.cost)},
               {Cli::tr("Mean time"), withUnit(figure(Objective::Mean), project.units.time)},
               {Cli::tr("Variance"), figure(Objective::Variance)},
               {hasOwnDeadlines(project) ? Cli::tr("On time")
                                         : Cli::tr("On time by %1").arg(shown(project.deadline)),
                figure(Objective::OnTime)}};
    if (project.baseline)
        rows.append({Cli::tr("Change cost"), figure(Objective::Change)});
    return rows;
}

void addEstimate(QJsonObject& object, const QString& key, Estimate estimate)
{
    object[key] = estimate.value;
    object[key + "_error"] = estimate.error;
}

QJsonArray activitiesJson(const Model& model, const Forecast& forecast)
{
    QJsonArray activities;
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = model.project().activities[a];
        const StationForecast& found = forecast.stations[a];
        const Station& station = found.station;
        QJsonObject object{
            {"id", QString::fromStdString(activity.id)},
            {"name", QString::fromStdString(activity.label())},
            {"allocation", forecast.allocation[a]},
            {"servers", station.servers == unlimited ? QJsonValue("unlimited") : station.servers},
            {"mean_time", station.meanTime},
            {"utilization", station.load()},
            {"mean_sojourn", found.meanSojourn},
            {"cost", found.cost}};
        if (!activity.team.empty())
            object["team"] = QString::fromStdString(activity.team);
        if (forecast.method == Method::Simulated) {
            object["work"] = found.work;
            object["visits"] = station.arrivalRate / model.project().arrivalRate;
            addEstimate(object, "wait", found.wait);
            addEstimate(object, "waiting", found.waiting);
            addEstimate(object, "criticality", found.criticality);
        }
        activities.append(object);
    }
    return activities;
}

QJsonObject runJson(const Forecast& simulation)
{
    return {{"projects", static_cast<qint64>(simulation.projects)},
            {"replications", static_cast<qint64>(simulation.replications)},
            {"warm_up", static_cast<qint64>(simulation.warmUp)},
            {"precise", simulation.isPrecise}};
}

QJsonObject evaluationJson(const Model& model, const Forecast& evaluation, std::vector<double> cdfTimes)
{
    const Distribution& distribution = evaluation.distribution;
    if (cdfTimes.empty()) {
        const double last = std::fmin(distribution.quantile(0.99), distribution.horizon());
        for (int i = 0; i <= 20; ++i)
            cdfTimes.push_back(last * i / 20);
    }
    QJsonArray cdf;
    for (const double time : cdfTimes)
        cdf.append(QJsonArray{time, distribution.cdf(time)});
    QJsonObject object = evaluation.method == Method::Simulated ? runJson(evaluation) : QJsonObject();
    object["method"] = keyword(evaluation.method);
    object["percentiles"] = percentilesJson(distribution);
    object["cdf"] = cdf;
    object["activities"] = activitiesJson(model, evaluation);
    addShopJson(object, model, evaluation);
    for (const Objective objective : allObjectives) {
        if (objective != Objective::Change || model.project().baseline)
            object[keyword(objective)] = evaluation.figures[objective];
    }
    if (evaluation.method != Method::Discrete)
        object["cdf_error"] = evaluation.cdfError;
    if (evaluation.isEstimated()) {
        for (const Objective objective : timeObjectives)
            addEstimate(object, keyword(objective), evaluation.estimate(objective));
    } else {
        object["states_solved"] = static_cast<qint64>(evaluation.states);
    }
    if (evaluation.method == Method::Sampled)
        object["samples"] = static_cast<qint64>(evaluation.projects);
    return object;
}

Table figureRows(const Model& model, const Forecast& evaluation, const std::vector<double>& cdfTimes)
{
    const Project& project = model.project();

    Table rows{{Cli::tr("Method"), methodOf(evaluation)}};
    rows += objectiveRows(project, evaluation.figures, evaluation.errors);
    rows += percentileRows(evaluation.distribution, project.units);
    for (const double time : cdfTimes)
        rows.append({QStringLiteral("P(T ≤ %1)").arg(shown(time)), shown(evaluation.distribution.cdf(time))});
    return rows;
}

Table stationRows(const Model& model, const Forecast& evaluation)
{
    Table rows{{Cli::tr("Activity"), Cli::tr("Allocation"), Cli::tr("Servers"), Cli::tr("Load"),
                Cli::tr("Work"), Cli::tr("Wait and work"), Cli::tr("Cost")}};
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Station& station = evaluation.stations[a].station;

        rows.append({QString::fromStdString(model.project().activities[a].label()),
                     allocationText(model, evaluation, a), shown(station.servers), shown(station.load()),
                     shown(station.meanTime), shown(evaluation.stations[a].meanSojourn),
                     shown(evaluation.stations[a].cost)});
    }
    return rows;
}

} // namespace dynpert::app
