#pragma once

#include "core/simulate/events/monitored_run.h"

namespace dynpert {

/// What a pilot run shows of a shop.
struct PilotResult {
    TimeScales scales;        ///< the slower of what the loads tell and what the run showed
    bool hasSettled = false;  ///< it reached a steady state
    bool isHeldByCap = false; ///< most of the time, projects waited outside
    /// Set where the backlog keeps growing, or where under a cap it built up and never cleared.
    std::optional<BacklogGrows> growth;
};

/// A pilot run, which tests whether a shop is stable and measures how slowly it settles. Loads below 1 do not
/// prove stability under a cap, nor where work returns to a team (Rybko and Stolyar, 1992).
///
/// It runs the shop from empty, and counts how often the number of projects swings from well below its mean
/// to well above it. A stable shop swings about once in a relaxation time, and a growing backlog does not
/// swing at all. This is a crossings-of-the-mean rule, like the one that is used to choose a warm-up. It
/// departs from that rule in ignoring crossings within a band round the mean, and in counting on batch means.
/// It is a heuristic, and no proof.
///
/// The run doubles until it has seen enough swings at two lengths in a row, or has taken `effort`, in visits
/// of the sweep. Its random numbers are always the same, so the verdict does not depend on a seed.
PilotResult runPilot(const Routing& routing, const Shop& shop, double effort, const Control& control);

/// Whether the shop could be unstable with every load below 1, so that it needs a pilot run.
bool mayNotKeepUp(const Routing& routing);

/// The least cap above `tooLow` under which a pilot run sees the shop settle, if any does. It doubles the cap
/// until one is enough, and then bisects.
std::optional<double> leastCapThatKeepsUp(Routing routing, const Shop& shop, double tooLow,
                                          const Control& control);

} // namespace dynpert
