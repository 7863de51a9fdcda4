#pragma once

#include "core/forecast/forecast.h"
#include "terminal.h"

#include <QJsonArray>

namespace dynpert::app {

constexpr std::array reportedPercents{50, 80, 90, 95, 99};

/// "p50", "p80", "p90", "p95" and "p99".
QJsonObject percentilesJson(const Distribution& distribution);
Table percentileRows(const Distribution& distribution, const Units& units);

/// "2.89 ± 0.014", or the value alone when there is no error.
QString withError(double value, double error);
Table objectiveRows(const Project& project, const Figures& figures, const Figures& errors);
/// `key`, and `key` with "_error".
void addEstimate(QJsonObject& object, const QString& key, Estimate estimate);
/// The keys that every command gives for each activity.
QJsonArray activitiesJson(const Model& model, const Forecast& forecast);
/// The keys that describe a simulation's run.
QJsonObject runJson(const Forecast& simulation);

/// The keys of `evaluate`. Without `cdfTimes`, the CDF is given at 21 even times up to P99.
QJsonObject evaluationJson(const Model& model, const Forecast& evaluation, std::vector<double> cdfTimes);

/// The method and the figures, and below them the stations.
Table figureRows(const Model& model, const Forecast& evaluation, const std::vector<double>& cdfTimes);
Table stationRows(const Model& model, const Forecast& evaluation);

} // namespace dynpert::app
