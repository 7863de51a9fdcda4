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

/// The servers of a first-come-first-served station. A project's finish is known as soon as it arrives, since
/// it takes the server that is free first (Kiefer and Wolfowitz), so no queue needs to be kept.
class Servers {
public:
    /// `count` is finite.
    explicit Servers(double count);

    /// Serves the first `count` projects, which arrive in their order.
    StationTally serve(const VisitTimes& visits, std::size_t count);
    StationTally serve(const VisitTimes& visits, const ArrivalOrder& order);

private:
    /// When each server is next free: ascending for a few and a binary heap for many, padded with infinity.
    std::vector<double> m_free;
};

} // namespace dynpert
