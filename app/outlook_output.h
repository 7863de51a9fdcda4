#pragma once

#include "core/outlook/outlook.h"

#include <QJsonObject>

namespace dynpert::app {

/// What `forecast` prints. In JSON, a time that is not known is null.
QJsonObject outlookJson(const Project& project, const Outlook& outlook);
QString outlookText(const Project& project, const Outlook& outlook);

} // namespace dynpert::app
