#pragma once

#include "core/forecast/trial.h"
#include "core/simulate/tally.h"

namespace dynpert {

/// The time objectives, from the tally of each group of projects.
Trial trialOf(const Pace& pace, const std::vector<Tally>& groups);

/// The same with the stations, the teams, the kinds and the distribution, from detailed tallies. It has no
/// allocation and no costs.
Forecast forecastOf(const Routing& routing, const Stations& stations, const Pace& pace,
                    const std::vector<Tally>& groups);

} // namespace dynpert
