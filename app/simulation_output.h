#pragma once

#include "core/simulate/refinement.h"
#include "terminal.h"

namespace dynpert::app {

/// The keys of `simulate`.
QJsonObject simulationJson(const Model& model, const Simulation& simulation);
/// The method and the figures, and below them the stations.
Table figureRows(const Model& model, const Simulation& simulation);
Table stationRows(const Model& model, const Simulation& simulation);

QJsonObject refinementJson(const Model& model, const Refinement& refinement);
Table refinementRows(const Model& model, const Refinement& refinement);

} // namespace dynpert::app
