#include "core/simulate/reference_queue.h"

#include <algorithm>

namespace dynpert {

ReferenceQueue::ReferenceQueue(const Station& station)
    : m_meanTime(station.meanTime / station.servers), m_arrivalRate(station.arrivalRate)
{
    // The second and third moments of a gamma time of mean 1.
    const double second = 1 + station.cv * station.cv;
    const double third = second * (1 + 2 * station.cv * station.cv);
    // Counted in mean gaps, the arrival rate is 1 and the mean work time equals the load.
    const double load = station.load();
    const double congestion = load / (1 - load);
    m_meanWait = congestion * load * second / 2;
    m_meanSquaredWait = 2 * m_meanWait * m_meanWait + congestion * load * load * third / 3;
}

ControlVariateSums ReferenceQueue::serve(const double* arrivals, std::span<const double> work)
{
    double waits = 0;
    double squaredWaits = 0;
    double free = m_free;
    for (std::size_t project = 0; project < work.size(); ++project) {
        const double start = std::max(free, arrivals[project]);
        const double wait = (start - arrivals[project]) * m_arrivalRate;
        waits += wait;
        squaredWaits += wait * wait;
        free = start + m_meanTime * work[project];
    }
    m_free = free;
    const auto count = static_cast<double>(work.size());
    return {waits - count * m_meanWait, squaredWaits - count * m_meanSquaredWait};
}

} // namespace dynpert
