#include "evaluation_output.h"

#include "command.h"
#include "core/export/result_keywords.h"
#include "core/model/kinds.h"
#include "shop_output.h"
#include "ui/widgets/text/text.h"

#include <cmath>

namespace dynpert::app {
namespace {

using ui::Text;

QString methodOf(const Forecast& evaluation)
{
    // No bound is claimed that is finer than the arithmetic of doubles.
    constexpr double finestBound = 1e-15;
    if (evaluation.method == Method::Exact)
        return Cli::tr("exact for the chain: %1 states solved, probabilities within %2")
            .arg(Text::count(evaluation.states), Text::number(std::max(evaluation.cdfError, finestBound), 2));
    if (evaluation.method == Method::Simulated)
        return Cli::
            tr("simulated: %1 projects in %2 replications, each after a warm-up of %3; ± gives 95% intervals")
                .arg(Text::count(evaluation.projects), Text::count(evaluation.replications),
                     Text::count(evaluation.warmUp));
    if (evaluation.method == Method::Sampled)
        return Cli::tr("sampled: %1 projects, ± gives 95% intervals").arg(Text::count(evaluation.projects));
    return Cli::tr("the paper's Euler scheme on %1 states").arg(Text::count(evaluation.states));
}

QString objectiveLabel(Objective objective, const Project& project)
{
    if (objective != Objective::OnTime || hasOwnDeadlines(project))
        return Text::name(objective);
    return Cli::tr("On time (deadline %1)")
        .arg(Text::figure(Objective::Mean, project.deadline, project.units));
}

TextTable activityTable(const Model& model, const Forecast& evaluation)
{
    const Units& units = model.project().units;
    TextTable table = staffingOfActivities(model, evaluation);
    table.columns.insert(table.columns.end(), {{timeTitle(Cli::tr("Work"), units)},
                                               {timeTitle(Cli::tr("Wait and work"), units)},
                                               {costTitle(units)}});
    for (std::size_t a = 0; a < model.size(); ++a) {
        const StationForecast& found = evaluation.stations[a];
        const bool hasOwnCost = model.reportsAllocation(a) || found.cost != 0;
        table.rows[a] << Text::number(found.station.meanTime, Text::tableDigits)
                      << Text::estimate({found.meanSojourn, found.wait.error}, Text::tableDigits)
                      << (hasOwnCost ? Text::number(found.cost) : QString());
    }
    return table;
}

} // namespace

QJsonObject percentilesJson(const Distribution& distribution)
{
    QJsonObject object;
    for (const int percent : reportedPercents)
        object['p' + QString::number(percent)] = distribution.quantile(percent / 100.0);
    return object;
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
        constexpr double lastShare = 0.99;
        constexpr int steps = 20;
        const double last = std::fmin(distribution.quantile(lastShare), distribution.horizon());
        for (int i = 0; i <= steps; ++i)
            cdfTimes.push_back(last * i / steps);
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

LabelledValues figureLines(const Model& model, const Forecast& evaluation,
                           const std::vector<double>& cdfTimes)
{
    const Project& project = model.project();
    LabelledValues lines{{Cli::tr("Method"), methodOf(evaluation)}};
    for (const Objective objective : allObjectives) {
        if (objective != Objective::Change || project.baseline)
            lines.append(
                {objectiveLabel(objective, project), Text::figure(objective, evaluation, project.units)});
    }
    for (const int percent : reportedPercents) {
        const double share = percent / 100.0;
        const Estimate time = evaluation.quantile(share);
        // The Euler scheme's curve ends at its horizon, which may come before the percentile.
        lines.append({Cli::tr("%1 done within (P%2)").arg(Text::wholePercent(share), Text::number(percent)),
                      std::isnan(time.value) ? Cli::tr("not known")
                                             : Text::figure(Objective::Mean, time, project.units)});
    }
    for (const double time : cdfTimes) {
        const Estimate done{evaluation.distribution.cdf(time),
                            evaluation.isEstimated() ? evaluation.cdfErrorAt(time) : 0};
        lines.append({Cli::tr("Done within %1").arg(Text::figure(Objective::Mean, time, project.units)),
                      Text::chance(done)});
    }
    return lines;
}

QString evaluationText(const Model& model, const Forecast& evaluation, const std::vector<double>& cdfTimes)
{
    return asParagraphs({laidOut(figureLines(model, evaluation, cdfTimes)),
                         laidOut(activityTable(model, evaluation)), shopText(model, evaluation)});
}

} // namespace dynpert::app
