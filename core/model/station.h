#pragma once

#include "core/model/project.h"

namespace dynpert {

/// A stream of work, in sums that add up over kinds and activities.
struct Demand {
    double visits = 0;      ///< in a unit of time
    double busy = 0;        ///< the servers that it keeps at work: visits times their mean time
    double squaredWork = 0; ///< visits times the mean square of their time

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

    /// With no visits, its mean time is 1.
    static Station serving(const Demand& demand, double servers);

    bool isMilestone() const { return meanTime == 0; }
    bool isShared() const { return others.visits > 0; }
    Demand ownDemand() const;
    /// The queue of all visits to its servers.
    Station pooled() const;
    /// ρ = λ/(mμ), of all visits; 0 at a milestone and with unlimited servers.
    double load() const { return isMilestone() ? 0 : (arrivalRate * meanTime + others.busy) / servers; }
    /// A load within rounding of 1 counts: 3 servers of mean time 0.3 cannot take 10 projects.
    bool isOverloaded() const { return load() > 1 - 1e-12; }
    /// mμ − λ of all visits, or μ with unlimited servers: what (16) and (20) keep at ε or more.
    double spareRate() const;
    bool operator==(const Station&) const = default;
};

/// Erlang's C: the probability of having to wait at `servers` servers, of which `busy` = λ/μ are at work on
/// average.
double erlangC(int servers, double busy);

/// The mean wait at `station`, were arrivals Poisson and work times exponential. It must not be overloaded.
double markovianWait(const Station& station);

struct Range {
    double low = 0;
    double high = 0;
    bool operator==(const Range&) const = default;
};

} // namespace dynpert
