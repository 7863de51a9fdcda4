#pragma once

#include "core/forecast/distribution.h"
#include "core/model/model.h"
#include "core/support/estimate.h"

#include <cstdint>

namespace dynpert {

/// How a forecast's figures were obtained.
enum class Method {
    Exact,     ///< the chain, solved to within Forecast::cdfError
    Sampled,   ///< the chain's model, by Monte Carlo
    Discrete,  ///< the chain, by the paper's Euler scheme
    Simulated, ///< the real queues
};

/// The load, cost and times at one activity. Times are for each visit.
struct StationForecast {
    Station station;
    double cost = 0;
    double meanSojourn = 0; ///< the wait and the work together

    // Only a simulation fills in the members below.
    Estimate wait;        ///< the mean time in the queue
    double work = 0;      ///< the mean time in service
    Estimate waiting;     ///< projects in the queue, on average over time
    Estimate criticality; ///< the share of projects with a longest path through the station
};

/// The load, cost and queue of a team, over the visits of all its activities.
struct TeamForecast {
    Station station;
    double cost = 0;
    Estimate wait;
    Estimate waiting; ///< visits in the queue, on average over time
};

/// The parts into which a project's completion time is split, along its longest path.
enum class TimeUse {
    Work,
    Queueing,
    Waits,   ///< in activities that need nobody
    Rework,  ///< all of the second and later passes, their queueing too
    Outside, ///< before the cap lets it in
};
inline constexpr std::array allTimeUses{TimeUse::Work, TimeUse::Queueing, TimeUse::Waits, TimeUse::Rework,
                                        TimeUse::Outside};

template <typename T>
struct PerTimeUse {
    std::array<T, allTimeUses.size()> values{};

    T& operator[](TimeUse part) { return values[static_cast<std::size_t>(part)]; }
    const T& operator[](TimeUse part) const { return values[static_cast<std::size_t>(part)]; }
};

/// The cost and the completion time of a project under one allocation, by either model.
struct Forecast {
    Method method = Method::Exact;
    Allocation allocation;
    Figures figures;
    Figures errors;                        ///< 95% half-widths; 0 where nothing is random
    std::vector<StationForecast> stations; ///< in the order of the activities
    std::vector<TeamForecast> teams;       ///< in the order of the teams
    /// Simulated: the time objectives, the distribution and the time's shares for each of Project::kinds. The
    /// figures of a kind of which no project came are NaN.
    std::vector<Forecast> kinds;
    PerTimeUse<Estimate> timeShares; ///< simulated: each use's share of the mean completion time
    Distribution distribution;

    /// Exact: a bound on the error of every probability. Sampled: the half-width of a 95% band round the
    /// whole CDF. Simulated: the largest of `pieceErrors`.
    double cdfError = 0;
    /// Simulated: the CDF's 95% half-width at the end of each piece of `distribution`.
    std::vector<double> pieceErrors;
    /// Simulated: the time objectives in each group of replications. Groups are independent and alike, so two
    /// runs with one seed can be compared group by group.
    std::vector<Figures> groups;

    std::size_t states = 0;     ///< summed over the chains that were solved after decomposition
    std::uint64_t projects = 0; ///< sampled, or measured in a simulation
    std::uint64_t warmUp = 0;   ///< projects left out at the start of each replication
    std::uint64_t replications = 0;
    bool isPrecise = true; ///< false where a simulation has not reached the precision that was asked for
    Problems warnings;     ///< about the method: an ignored cv, a run that ended early

    /// Whether the figures come from random numbers, and so have 95% intervals.
    bool isEstimated() const { return method == Method::Sampled || method == Method::Simulated; }
    Estimate estimate(Objective objective) const { return {figures[objective], errors[objective]}; }
    /// The mean time that a project spends on `use`. Its error treats the errors of the share and of the mean
    /// completion time as independent.
    Estimate timeSpent(TimeUse use) const;
    /// How far off the CDF may be at the time `t`, in the sense of `cdfError`.
    double cdfErrorAt(double t) const;
    /// The time by which the share `p` of projects is done, with the error that follows from cdfErrorAt().
    Estimate quantile(double p) const;
    /// The distribution smoothed over `bins` equal intervals, up to its 99.9% quantile. The density of a
    /// simulated distribution is mostly noise without that.
    Distribution histogram(int bins) const;
};

/// Sets the figures that need no model of time: the cost and the change cost.
void setCosts(Figures& figures, const Model& model, const Allocation& allocation);
/// Sets those figures in a forecast, and each activity's and team's station and cost, for the forecast's
/// allocation. Throws a Refusal when a station is overloaded.
void setCosts(Forecast& forecast, const Model& model);

} // namespace dynpert
