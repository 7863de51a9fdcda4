#pragma once

#include "core/forecast/forecast.h"
#include "text_layout.h"

#include <QJsonObject>

namespace dynpert::app {

/// The allocation, by the id of each team and of each activity that has an allocation of its own.
QJsonObject allocationJson(const Model& model, const Forecast& forecast);
/// Adds the teams. For a simulation, also the allocation, the kinds and the shares of the time.
void addShopJson(QJsonObject& object, const Model& model, const Forecast& forecast);

/// "Wait (days)" and "Cost (k$)", as the titles of columns.
QString timeTitle(const QString& label, const Units& units);
QString costTitle(const Units& units);

/// A row for each activity, with who does it, its allocation, its servers and its load. A command adds its
/// own columns. An allocation that is not the current one reads "3→4".
TextTable staffingOfActivities(const Model& model, const Forecast& forecast);
/// Tables of the teams, the kinds and the uses of the time. Empty for a project that the chain holds.
QString shopText(const Model& model, const Forecast& forecast);

} // namespace dynpert::app
