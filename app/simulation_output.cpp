#include "simulation_output.h"

#include "command.h"
#include "evaluation_output.h"
#include "shop_output.h"

#include <QJsonArray>

namespace dynpert::app {
namespace {

QJsonObject outcomeJson(const Model& model, const Proposal& outcome)
{
    QJsonObject object = simulationJson(model, outcome.forecast);
    object["z"] = outcome.attainment.z;
    object["keeps_hard_limits"] = outcome.attainment.keepsHardLimits;
    return object;
}

} // namespace

QJsonObject simulationJson(const Model& model, const Forecast& simulation)
{
    QJsonObject object = runJson(simulation);
    object["cost"] = simulation.figures[Objective::Cost];
    object["percentiles"] = percentilesJson(simulation.distribution);
    object["activities"] = activitiesJson(model, simulation);
    addShopJson(object, model, simulation);
    for (const Objective objective : timeObjectives)
        addEstimate(object, keyword(objective), simulation.estimate(objective));
    return object;
}

Table simulatedStationRows(const Model& model, const Forecast& simulation)
{
    Table rows{{Cli::tr("Activity"), Cli::tr("Servers"), Cli::tr("Load"), Cli::tr("Wait"), Cli::tr("Work"),
                Cli::tr("Waiting"), Cli::tr("Criticality")}};
    for (std::size_t a = 0; a < model.size(); ++a) {
        const auto& [station, cost, meanSojourn, wait, work, waiting, criticality] = simulation.stations[a];
        rows.append({QString::fromStdString(model.project().activities[a].label()), shown(station.servers),
                     shown(station.load()), withError(wait.value, wait.error), shown(work),
                     withError(waiting.value, waiting.error),
                     withError(criticality.value, criticality.error)});
    }
    return rows;
}

QJsonObject refinementJson(const Model& model, const Refinement& refinement)
{
    QJsonObject object{{"improved", refinement.better.has_value()},
                       {"trials", static_cast<qint64>(refinement.trials)},
                       {"complete", refinement.isComplete},
                       {"start", outcomeJson(model, refinement.start)},
                       {"result", outcomeJson(model, refinement.answer())}};
    if (refinement.better)
        addEstimate(object, "gain", refinement.gain);
    return object;
}

Table refinementRows(const Model& model, const Refinement& refinement)
{
    const auto zOf = [](const Attainment& attained) {
        return attained.keepsHardLimits ? shown(attained.z)
                                        : Cli::tr("%1, and a hard limit is broken").arg(shown(attained.z));
    };
    Table rows{
        {Cli::tr("Refinement"), refinement.better ? Cli::tr("a gain, confirmed on fresh random numbers")
                                                  : Cli::tr("no gain on the chain's optimum was confirmed")},
        {Cli::tr("Allocations tried"), refinement.isComplete
                                           ? QString::number(refinement.trials)
                                           : Cli::tr("%1, until the time limit").arg(refinement.trials)},
        {Cli::tr("Simulated z"), zOf(refinement.answer().attainment)}};
    if (refinement.better) {
        rows.append({Cli::tr("At the chain's optimum"), zOf(refinement.start.attainment)});
        rows.append({Cli::tr("Fall in z"), withError(refinement.gain.value, refinement.gain.error)});
    }
    return rows + figureRows(model, refinement.answer().forecast, {});
}

} // namespace dynpert::app
