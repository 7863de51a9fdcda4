#pragma once

#include "ui/editor/canvas/placement.h"

namespace dynpert::ui::canvas {

/// The activity that an arrow key leads to from `id`: sideways along a link where there is one.
std::optional<std::string> nextTowards(const Project& project, const Places& places, const std::string& id,
                                       QPointF direction);

std::optional<std::string> nearestTo(const Project& project, const Places& places, QPointF point);

} // namespace dynpert::ui::canvas
