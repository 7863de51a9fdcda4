#pragma once

#include "core/forecast/trial.h"
#include "core/simulate/tally.h"

namespace dynpert {

// The output analysis: from the tallies of groupCount groups of projects to estimates with 95% intervals.
//
// The groups are taken as independent. Each figure is a ratio estimator over them, corrected by control
// variates where the groups are long enough, with Student's interval widened for skewness; see
// ControlVariates. There are four controls: the two ControlVariateSums of the slowest queue, and those of all
// other queues together.
//
// A share, such as the on-time probability, departs from that where it is near 0 or 1. If some group has not
// seen the rarer outcome, the controls are left out, and the interval follows Wilson's. It is taken for the
// effective sample size, which allows for late projects coming in clusters.

/// The time objectives, from the tally of each group of projects.
Trial trialOf(const TimeScales& scales, const std::vector<Tally>& groups);

/// The time objectives, the distribution, and the figures of the stations, the teams and the kinds, from
/// detailed tallies. The result has no allocation and no costs.
Forecast forecastOf(const Routing& routing, const Stations& stations, const TimeScales& scales,
                    const std::vector<Tally>& groups);

} // namespace dynpert
