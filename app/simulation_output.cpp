#include "simulation_output.h"

#include "command.h"
#include "core/io/keywords.h"
#include "evaluation_output.h"
#include "shop_output.h"
#include "ui/widgets/text/text.h"

namespace dynpert::app {
namespace {

using ui::Text;

TextTable waitTable(const Model& model, const Forecast& simulation)
{
    const Units& units = model.project().units;
    TextTable table = staffingOfActivities(model, simulation);
    table.columns.insert(table.columns.end(), {{timeTitle(Cli::tr("Wait"), units)},
                                               {timeTitle(Cli::tr("Work"), units)},
                                               {Cli::tr("Mean queue")},
                                               {Cli::tr("Criticality")}});
    for (std::size_t a = 0; a < model.size(); ++a) {
        const StationForecast& found = simulation.stations[a];
        const bool canQueue = !model.project().activities[a].isWait && !found.station.isMilestone();
        table.rows[a] << (canQueue ? Text::estimate(found.wait, Text::tableDigits) : QString())
                      << Text::number(found.work, Text::tableDigits)
                      << (canQueue ? Text::estimate(found.waiting, Text::tableDigits) : QString())
                      << Text::percent(found.criticality);
    }
    return table;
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

QString simulationText(const Model& model, const Forecast& simulation)
{
    const QString legend =
        Cli::tr("Criticality is the share of projects whose longest path runs through the activity.");
    return asParagraphs({laidOut(figureLines(model, simulation, {})), laidOut(waitTable(model, simulation)),
                         asLines({legend}), shopText(model, simulation)});
}

} // namespace dynpert::app
