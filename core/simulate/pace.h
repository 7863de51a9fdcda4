#pragma once

#include "core/simulate/routing.h"

namespace dynpert {

/// How slowly the queues change, which sets how a simulation of them must be cut up.
struct Pace {
    /// The projects that arrive while an empty network fills.
    double warmUp = 0;
    /// Late projects come in runs. This is how many a run may have: those that arrive while the slowest queue
    /// forgets its state.
    double runLength = 1;
    /// The order of magnitude of the mean completion time, of all projects and of each kind.
    double typicalTime = 0;
    std::vector<double> typicalByKind;

    /// Whether groups of so many projects are long enough for control variates. The means of shorter ones are
    /// too skewed for a regression, whose intervals would then be too narrow.
    bool allowsControls(double groupSize) const { return groupSize >= leastControlledGroup(); }
    double leastControlledGroup() const;
};

/// The warm-up lasts this many relaxation times of the slowest queue, once projects have reached it.
constexpr double relaxationsToWarmUp = 5;

/// The time in which a station forgets its state: 1/(mμ(1 − √ρ)²) for the queue, as for M/M/1 at the same
/// capacity, and one work time for the servers. Both grow with a cv above 1.
double relaxationTime(const Station& station);

/// By this time after an arrival the network is all but surely empty. Longer gaps are cut to it, since they
/// would change nothing but to push the work times out of the clock's digits.
double longestGap(const Routing& routing, const Stations& stations);

/// From the loads alone. A cap or a rule can slow the queues further, which only a run shows; see settle().
Pace paceOf(const Routing& routing, const Shop& shop);

} // namespace dynpert
