#pragma once

#include "core/analysis/distribution.h"
#include "core/model/control.h"
#include "core/model/model.h"
#include "core/simulate/estimate.h"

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

struct SimulatedStation {
    Station station;
    Estimate wait;
    double work = 0;
    Estimate waiting;     ///< projects in the queue, on average over time
    Estimate criticality; ///< the share of projects with a longest path through the station
};

/// The completion time of a project in the real system of queues.
struct Simulation {
    Allocation allocation;
    Figures figures;
    Figures errors; ///< 95% half-widths
    /// The figures of each group of replications. Groups are independent and alike, and runs that meet the
    /// same projects can be compared group by group.
    std::vector<Figures> groups;
    std::vector<SimulatedStation> stations; ///< in the order of the activities
    Distribution distribution;
    std::vector<double> pieceErrors; ///< the CDF's half-width at the end of each piece of `distribution`

    std::uint64_t projects = 0; ///< measured
    std::uint64_t warmUp = 0;   ///< projects left out at the start of each replication
    std::uint64_t replications = 0;
    bool isPrecise = false; ///< the precision was reached
    Problems warnings;

    Estimate estimate(Objective objective) const { return {figures[objective], errors[objective]}; }
    /// The half-width of the 95% interval of the CDF at `t`.
    double cdfError(double t) const;
    /// The distribution in `bins` equal steps up to its 99.9% point, for a density that is not mostly noise.
    Distribution histogram(int bins) const;
};

struct QueueNetwork;

/// The projects that a run with `options` leaves out at the start of each replication.
std::uint64_t warmUpFor(const QueueNetwork& network, const SimulationOptions& options);

/// Poisson arrivals, first-come-first-served stations, forks and joins, and gamma work times with each
/// activity's cv. `onPreview` gets the result so far after each round but the last, on the calling thread.
/// One seed gives one result at any count of threads. Throws a Refusal when a station is overloaded, and
/// Cancelled on a stop.
Simulation simulate(const Model& model, const Allocation& allocation, const SimulationOptions& options = {},
                    const Control& control = {}, const std::function<void(Simulation)>& onPreview = {});

} // namespace dynpert
