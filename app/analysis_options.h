#pragma once

#include "command.h"
#include "core/model/model.h"
#include "core/optimize/forecasters.h"

namespace dynpert::app {

QCommandLineOption stationModelOption();
QCommandLineOption modelOption();
QCommandLineOption precisionOption();
double precisionOf(const Invocation& invocation);
/// The value of --seed, or else 1.
std::uint64_t seedOf(const Invocation& invocation);
/// The options that evaluate and optimize share: the models, the method, Euler's scheme and the CDF's times.
QList<QCommandLineOption> analysisOptions();
ForecastOptions forecastOptions(const Invocation& invocation);

/// What the options put in place of the file's settings.
struct ModelChoice {
    std::optional<StationModel> stationModel;
    std::optional<TimeModel> timeModel;
};

/// The project in the file at `path`, after printing what is doubtful in it.
Model loadModel(const QString& path, const ModelChoice& choice = {});
/// The same for the first argument, with the choices of analysisOptions().
Model loadForAnalysis(const Invocation& invocation);

} // namespace dynpert::app
