#pragma once

#include "core/simulate/tally.h"

#include <span>

namespace dynpert {

/// The source of a station's control variates. It is a single server with the station's whole capacity, which
/// gets each project's work there at the moment when the project arrives in the shop. That is an M/G/1 queue,
/// so the moments of its wait are known (Pollaczek and Khinchine; Takács). It is long when the real queue is,
/// so its surplus tells how unlucky a run was.
class ShadowQueue {
public:
    /// Waits are counted in mean gaps between arrivals.
    explicit ShadowQueue(const Station& station);

    /// Below this load a station's queue adds too little noise to be worth a shadow.
    static constexpr double leastLoad = 0.5;

    /// Serves the next projects, given their arrival times and their work in multiples of its mean. Returns
    /// by how much their waits, and the squares of those, exceed their expected values in sum.
    Surplus serve(const double* arrivals, std::span<const double> work);

private:
    double m_meanTime; ///< of the work, at the whole capacity
    double m_arrivalRate;
    double m_meanWait;
    double m_meanSquaredWait;
    double m_free = 0; ///< when all work so far is done
};

} // namespace dynpert
