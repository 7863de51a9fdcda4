#pragma once

#include "core/optimize/refinement.h"
#include "terminal.h"

namespace dynpert::app {

/// The keys of `simulate`.
QJsonObject simulationJson(const Model& model, const Forecast& simulation);
Table simulatedStationRows(const Model& model, const Forecast& simulation);

QJsonObject refinementJson(const Model& model, const Refinement& refinement);
Table refinementRows(const Model& model, const Refinement& refinement);

} // namespace dynpert::app
