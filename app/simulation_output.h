#pragma once

#include "core/forecast/forecast.h"

#include <QJsonObject>

namespace dynpert::app {

/// What `simulate` prints.
QJsonObject simulationJson(const Model& model, const Forecast& simulation);
QString simulationText(const Model& model, const Forecast& simulation);

} // namespace dynpert::app
