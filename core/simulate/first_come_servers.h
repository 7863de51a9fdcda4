#pragma once

#include "core/model/station.h"
#include "core/simulate/arrival_order.h"
#include "core/simulate/tally.h"

namespace dynpert {

/// Consecutive projects at one station: when each gets there, its work time, and where to put its finish.
struct VisitTimes {
    const double* ready = nullptr;
    const double* work = nullptr; ///< in multiples of `meanTime`
    double* finish = nullptr;
    double meanTime = 1;
};

/// The servers of a first-come-first-served station, by the recursion of Kiefer and Wolfowitz (1955). With
/// one server it is Lindley's recursion.
///
/// Each project takes the server that is free first. So its finish is known as soon as it arrives, and no
/// queue needs to be kept. The textbook state is the sorted vector of the servers' remaining work, from which
/// each gap is subtracted. Here it is the clock times at which they become free, so that only one entry
/// changes for each project.
class FirstComeServers {
public:
    /// `count` is finite.
    explicit FirstComeServers(double count);

    /// Serves the first `count` projects, which arrive in their order.
    StationTally serve(const VisitTimes& visits, std::size_t count);
    /// Serves the projects in `order`.
    StationTally serve(const VisitTimes& visits, const ArrivalOrder& order);

private:
    /// When each server is next free. It is a sorted list for a few servers, and a binary heap for many.
    /// Either is padded to a convenient length with servers that are never free.
    std::vector<double> m_free;
};

} // namespace dynpert
