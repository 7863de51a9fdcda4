#pragma once

#include "core/simulate/routing.h"

namespace dynpert {

/// How slowly the queues change. That decides how long a warm-up and a batch must be.
///
/// The warm-up is not read off the output, as Welch's method and MSER do. It is planned before the run from
/// the relaxation times of the stations: it lasts while the longest path fills, and then for several
/// relaxation times of the slowest station. So it is the same for every seed.
struct TimeScales {
    /// The projects to leave out at the start of each replication.
    double warmUp = 0;
    /// About how many consecutive projects have correlated times: those that arrive during the relaxation
    /// time of the slowest queue. Late projects come in clusters of up to this size.
    double correlationLength = 1;
    /// The order of magnitude of the mean completion time, of all projects and of each kind.
    double typicalTime = 0;
    std::vector<double> typicalByKind;

    /// Whether groups of `groupSize` projects are long enough for control variates. The means of shorter
    /// groups are too skewed for a regression, whose intervals would then be too narrow.
    bool allowsControls(double groupSize) const { return groupSize >= leastControlledGroup(); }
    double leastControlledGroup() const;
};

/// Once the network has filled, the warm-up lasts this many relaxation times of the slowest station. What is
/// left of the empty start has then fallen to about e⁻⁵ of its size, or less than 1%.
constexpr double relaxationsToWarmUp = 5;

/// The time in which a station forgets its state. It is one work time for the servers, plus 1/(mμ(1 − √ρ)²)
/// for the queue, which is the relaxation time of M/M/1 at the same capacity. Both are lengthened for a cv
/// above 1, and neither is shortened for a cv below it.
double relaxationTime(const Station& station);

/// A time after an arrival by which the network is almost surely empty. Longer gaps between arrivals are cut
/// to it. That changes no project's times, and keeps the clock small enough to resolve the work times.
double longestGap(const Routing& routing, const Stations& stations);

/// The time scales that follow from the loads alone. A cap or a rule can slow the queues further, which only
/// a run can show; see runPilot().
TimeScales timeScalesOf(const Routing& routing, const Shop& shop);

} // namespace dynpert
