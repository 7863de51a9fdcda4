#pragma once

#include "core/forecast/forecaster.h"

#include <cstdint>

namespace dynpert {

struct SimulationOptions {
    std::uint64_t seed = 1;
    /// The run ends when the 95% half-width of the mean is at most this share of the mean, and the half-width
    /// of the on-time probability is at most this number.
    double precision = usualPrecision;
    /// Further limits on the half-widths, which the run must reach too. An entry of 0 sets no limit.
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

/// Estimates the steady state of the real queues, by the sweep where that applies and otherwise by events.
///
/// The method is independent replications with deletion of a warm-up (see TimeScales), and a sequential
/// stopping rule. The run goes in rounds. Each round makes one replication for each of the groupCount groups,
/// and the intervals come from the spread of the groups (see summary.h). The half-widths so far tell how long
/// the next round must be to reach the precision. The textbook procedure adds replications of a fixed length.
/// Here their count in a round is fixed and their length grows, so that few warm-ups are paid for.
///
/// `onPreview` gets the result so far after each round but the last, on the calling thread. One seed gives
/// one result at any count of threads. Throws a Refusal when a station is overloaded or the backlog keeps
/// growing, and Cancelled on a stop.
Forecast simulate(const Model& model, const Allocation& allocation, const SimulationOptions& options = {},
                  const Control& control = {}, const std::function<void(Forecast)>& onPreview = {});

/// A quick estimate by batch means, from two replications. It measures about `visits` station visits,
/// whatever precision that gives. Its warm-up is cut short where that would take far longer, and a warning
/// then says so.
Forecast simulateRoughly(const Model& model, const Allocation& allocation, double visits, std::uint64_t seed,
                         const Control& control = {});

} // namespace dynpert
