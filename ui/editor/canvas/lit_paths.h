#pragma once

#include "core/forecast/forecast.h"
#include "ui/editor/canvas/network_look.h"

namespace dynpert::ui::canvas {

/// The paths that are most often critical, by id, so that they outlast an edit until the next simulation.
struct LitPaths {
    std::map<std::string, double> criticality; ///< of every activity that was simulated
    Ids activities;
    LinkSet links;
    bool isCurrent = true;
    bool hidesRest = false;
    bool operator==(const LitPaths&) const = default;
};

/// `simulation` is that of `project`. See criticalPaths() for `leastShare`.
LitPaths litPathsOf(const Project& project, const Forecast& simulation, double leastShare);

void markCriticality(NodeLooks& nodes, const LitPaths& paths);

/// Places for the lit activities of `project` alone, laid out as if there were no others.
Places placesOfLitOnly(const Project& project, const LitPaths& paths);
/// What is left of `network` with only the nodes that have `places`, moved there, and the links among them
/// that are lit or are rework.
NetworkLook litOnly(const NetworkLook& network, const LitPaths& paths, const Places& places);

} // namespace dynpert::ui::canvas
