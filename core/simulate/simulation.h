#pragma once

#include "core/forecast/forecaster.h"

#include <cstdint>

namespace dynpert {

struct SimulationOptions {
    std::uint64_t seed = 1;
    /// The run ends when the 95% half-width is this share of the mean, and this much of the on-time
    /// probability.
    double precision = usualPrecision;
    /// Where above 0, a half-width that it must reach too.
    Figures widestErrors;
    /// When set, this many projects are measured, whatever precision they give.
    std::optional<std::uint64_t> projects;
    /// The station visits after which a run ends short of its precision; see Routing::effortPerProject.
    /// Up to half go to the warm-up.
    double effort = 3e9;
};

/// The fewest and the most projects that a run can be asked for.
constexpr std::uint64_t fewestProjects = 100;
constexpr std::uint64_t mostProjects = 10'000'000'000;

/// The real queues, by the sweep where that applies and otherwise by events. `onPreview` gets the result so
/// far after each round but the last, on the calling thread. One seed gives one result at any count of
/// threads. Throws a Refusal when a station is overloaded or the backlog keeps growing, and Cancelled on a
/// stop.
Forecast simulate(const Model& model, const Allocation& allocation, const SimulationOptions& options = {},
                  const Control& control = {}, const std::function<void(Forecast)>& onPreview = {});

/// A run of two replications that measures about `visits` station visits, whatever precision that gives. Its
/// warm-up is cut short where that would take far longer, and a warning then says so.
Forecast simulateRoughly(const Model& model, const Allocation& allocation, double visits, std::uint64_t seed,
                         const Control& control = {});

} // namespace dynpert
