#pragma once

#include "core/forecast/forecast.h"
#include "core/support/control.h"

#include <cstdint>

namespace dynpert {

struct SimulationOptions {
    std::uint64_t seed = 1;
    /// The run ends when the 95% half-width is this share of the mean, and this much of the on-time
    /// probability.
    double precision = 0.005;
    /// When set, this many projects are measured, whatever precision they give.
    std::optional<std::uint64_t> projects;
    /// The station visits after which a run ends short of its precision. Up to half go to the warm-up.
    double effort = 3e9;
    /// When set, it stands for the rule. Runs with the same seed, projects and warm-up meet the same
    /// projects.
    std::optional<std::uint64_t> warmUp;
};

/// The fewest and the most projects that a run can be asked for.
constexpr std::uint64_t fewestProjects = 100;
constexpr std::uint64_t mostProjects = 10'000'000'000;

struct QueueNetwork;

/// The projects that a run with `options` leaves out at the start of each replication.
std::uint64_t warmUpFor(const QueueNetwork& network, const SimulationOptions& options);

/// Poisson arrivals, first-come-first-served stations, forks and joins, and gamma work times with each
/// activity's cv. `onPreview` gets the result so far after each round but the last, on the calling thread.
/// One seed gives one result at any count of threads. Throws a Refusal when a station is overloaded, and
/// Cancelled on a stop.
Forecast simulate(const Model& model, const Allocation& allocation, const SimulationOptions& options = {},
                  const Control& control = {}, const std::function<void(Forecast)>& onPreview = {});

} // namespace dynpert
