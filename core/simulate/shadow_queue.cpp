#include "core/simulate/shadow_queue.h"

#include <algorithm>

namespace dynpert {

ShadowQueue::ShadowQueue(const Station& station)
    : m_meanTime(station.meanTime / station.servers), m_arrivalRate(station.arrivalRate)
{
    // The second and third moments of a gamma time of mean 1.
    const double second = 1 + station.cv * station.cv;
    const double third = second * (1 + 2 * station.cv * station.cv);
    const double crowding = station.load() / (1 - station.load());
    const double work = station.load();
    m_meanWait = crowding * work * second / 2;
    m_meanSquaredWait = 2 * m_meanWait * m_meanWait + crowding * work * work * third / 3;
}

Surplus ShadowQueue::serve(const double* arrivals, std::span<const double> work)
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
