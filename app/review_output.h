#pragma once

#include "core/records/review.h"

#include <QJsonObject>

namespace dynpert::app {

/// The counts, what was observed and measured, and the model beside it.
QJsonObject reviewJson(const Project& project, const Review& review);
QString reviewText(const Project& project, const Review& review);

/// The model beside the records, alone.
QJsonObject checkJson(const Project& project, const Review& review);
QString checkText(const Project& project, const Review& review);

} // namespace dynpert::app
