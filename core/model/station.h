#pragma once

#include "core/model/project.h"
#include "core/support/rounding.h"

namespace dynpert {

/// The work that arrives at a station, as three sums that add up over kinds and activities.
struct Demand {
    double visits = 0; ///< the arrival rate
    double busy = 0;   ///< the offered load, or mean number of busy servers: visits times their mean time
    double squaredWork = 0; ///< visits times the second moment of their time

    Demand& operator+=(const Demand& other);
    /// What is left without `part`.
    Demand without(const Demand& part) const;
    bool operator==(const Demand&) const = default;
};

/// The queue that an activity, or a whole team, has at one allocation.
struct Station {
    double arrivalRate = 1; ///< λ: visits in a unit of time, which count kinds, chances and repeats
    double servers = 1;     ///< m; may be `unlimited`
    double meanTime = 1;    ///< 1/μ; 0 at a milestone
    double cv = 1;
    Demand others; ///< what the other activities of its team ask of the same servers

    /// The station at which `servers` servers meet `demand`. With no visits, its mean time is 1.
    static Station serving(const Demand& demand, double servers);

    bool isMilestone() const { return meanTime == 0; }
    bool isShared() const { return others.visits > 0; }
    /// The demand without `others`.
    Demand ownDemand() const;
    /// One queue of all the visits to its servers, with `others` merged in.
    Station pooled() const;
    /// λ/μ of all visits: the number of servers that are busy on average.
    double offeredLoad() const { return arrivalRate * meanTime + others.busy; }
    /// The utilisation ρ = λ/(mμ), of all visits; 0 at a milestone and with unlimited servers.
    double load() const { return isMilestone() ? 0 : offeredLoad() / servers; }
    /// A load within rounding of 1 is an overload too.
    bool isOverloaded() const { return load() > 1 - lastBitsTolerance; }
    /// The capacity less the arrival rate, mμ − λ, of all visits; μ with unlimited servers. The optimiser
    /// keeps it at stabilityMargin() or more.
    double spareRate() const;
    bool operator==(const Station&) const = default;
};

/// Erlang's C formula: the probability of having to wait in an M/M/m queue with the offered load `busy` =
/// λ/μ, which is less than `servers`.
///
/// It comes from the recurrence for Erlang's B, because the formula's factorials would overflow. The textbook
/// starts that recurrence at no servers. This starts it a little below `busy`, which gives the same digits,
/// so that a station of 100,000 servers takes only a few thousand steps.
double erlangC(int servers, double busy);

/// The mean wait in the queue if `station` were M/M/m: C/(mμ − λ). It must not be overloaded.
double markovianWait(const Station& station);

/// A closed interval.
struct Range {
    double low = 0;
    double high = 0;
    bool operator==(const Range&) const = default;
};

} // namespace dynpert
