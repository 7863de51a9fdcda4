#pragma once

#include "core/model/project.h"

namespace dynpert {

/// An activity's queue at one allocation.
struct Station {
    double arrivalRate = 1; ///< λ
    double servers = 1;     ///< m; may be `unlimited`
    double meanTime = 1;    ///< 1/μ; 0 at a milestone
    double cv = 1;

    bool isMilestone() const { return meanTime == 0; }
    /// ρ = λ/(mμ); 0 at a milestone and with unlimited servers.
    double load() const { return isMilestone() ? 0 : arrivalRate * meanTime / servers; }
    /// A load within rounding of 1 counts: 3 servers of mean time 0.3 cannot take 10 projects.
    bool isOverloaded() const { return load() > 1 - 1e-12; }
    bool operator==(const Station&) const = default;
    /// mμ − λ, or μ with unlimited servers: what (16) and (20) keep at ε or more.
    double spareRate() const
    {
        return servers == unlimited ? 1 / meanTime : servers / meanTime - arrivalRate;
    }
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
