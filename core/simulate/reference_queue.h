#pragma once

#include "core/simulate/tally.h"

#include <span>

namespace dynpert {

/// External control variates for one station of the sweep: a simpler queue with known answers, which is run
/// on the same random numbers.
///
/// It is a single server with the station's whole capacity. It gets each project's work at that station at
/// the moment when the project arrives in the shop. That makes it an M/G/1 queue, so the mean and the mean
/// square of its wait are known, by the formulas of Pollaczek and Khinchine and of Takács. It is long when
/// the real queue is long. So the amount by which its waits exceed their expected values tells how much more
/// congested than usual a run was.
class ReferenceQueue {
public:
    /// Waits are counted in mean gaps between arrivals.
    explicit ReferenceQueue(const Station& station);

    /// Below this load a station's queue adds too little noise to be worth a reference queue.
    static constexpr double leastLoad = 0.5;

    /// Serves the next projects by Lindley's recursion, given their arrival times and their work in multiples
    /// of its mean. Returns the sum of their waits and the sum of the squared waits, each less its expected
    /// value.
    ControlVariateSums serve(const double* arrivals, std::span<const double> work);

private:
    double m_meanTime; ///< of the work, at the whole capacity
    double m_arrivalRate;
    double m_meanWait;
    double m_meanSquaredWait;
    double m_free = 0; ///< when all work so far is done
};

} // namespace dynpert
