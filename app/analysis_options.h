#pragma once

#include "command.h"
#include "core/model/model.h"
#include "core/optimize/forecasters.h"

namespace dynpert::app {

QCommandLineOption stationModelOption();
/// Those of evaluate and optimize: the station model, the method, Euler's scheme and the CDF's times.
QList<QCommandLineOption> analysisOptions();
ForecastOptions forecastOptions(const Invocation& invocation);

/// The project in the file at `path`, after printing what is doubtful in it.
Model loadModel(const QString& path, std::optional<StationModel> stationModel = std::nullopt);

} // namespace dynpert::app
