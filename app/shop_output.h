#pragma once

#include "core/forecast/forecast.h"

#include <QJsonObject>

namespace dynpert::app {

/// x by the id of each team, and of each activity that has its own.
QJsonObject allocationJson(const Model& model, const Forecast& forecast);
/// Adds the teams. For a simulation, also the allocation, the kinds and the shares of the time.
void addShopJson(QJsonObject& object, const Model& model, const Forecast& forecast);

/// "3", or "3 → 4" where it is not the current one. For an activity with no x, its team or that it is a wait.
QString allocationText(const Model& model, const Forecast& forecast, std::size_t holder);
/// Tables of the teams, the kinds and the shares of the time, each after an empty line. Empty for a project
/// that the chain holds.
QString shopText(const Model& model, const Forecast& forecast);

} // namespace dynpert::app
