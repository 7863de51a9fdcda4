#pragma once

#include "core/forecast/forecast.h"
#include "text_layout.h"

#include <QJsonArray>
#include <QJsonObject>

namespace dynpert::app {

constexpr std::array reportedPercents{50, 80, 90, 95, 99};

/// "p50", "p80", "p90", "p95" and "p99".
QJsonObject percentilesJson(const Distribution& distribution);
/// Adds the value under `key`, and the error under `key` with "_error".
void addEstimate(QJsonObject& object, const QString& key, Estimate estimate);
/// The keys that every command gives for each activity.
QJsonArray activitiesJson(const Model& model, const Forecast& forecast);
/// The keys that describe a simulation's run.
QJsonObject runJson(const Forecast& simulation);
/// The keys of `evaluate`. Without `cdfTimes`, the CDF is given at 21 evenly spaced times from 0 to P99.
QJsonObject evaluationJson(const Model& model, const Forecast& evaluation, std::vector<double> cdfTimes);

/// The method, the objectives, the percentiles, and the share of projects done by each of `cdfTimes`.
LabelledValues figureLines(const Model& model, const Forecast& evaluation,
                           const std::vector<double>& cdfTimes);
/// What `evaluate` prints: figureLines(), a table of the activities, and shopText().
QString evaluationText(const Model& model, const Forecast& evaluation, const std::vector<double>& cdfTimes);

} // namespace dynpert::app
