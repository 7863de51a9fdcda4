#include "core/simulate/events/work_innovations.h"

#include <cmath>
#include <numeric>

namespace dynpert {

WorkInnovations::WorkInnovations(const Routing& routing, const Shop& shop)
    : m_arrivalRate(routing.arrivalRate), m_gapVariance(routing.arrivalCv * routing.arrivalCv),
      m_capWorkScale(routing.arrivalRate / routing.cap)
{
    double slowest = 0;
    for (const std::vector<std::size_t>& activities : routing.queues) {
        const Station station = shop.stations[activities.front()].pooled();
        // Extra work delays projects until the backlog is gone, which takes 1/(1 − ρ) times as long as the
        // work.
        m_servers.push_back({.workScale = m_arrivalRate / station.servers,
                             .load = station.load(),
                             .weight = 1 / (1 - station.load())});
        if (const double time = relaxationTime(station); time > slowest) {
            slowest = time;
            m_slowest = m_servers.size() - 1;
        }
    }
    for (const Station& station : shop.stations)
        m_capLoad += station.ownDemand().busy / routing.cap;
}

void WorkInnovations::add(std::span<const double> workByQueue, double gap, Tally* tally)
{
    const double scaledGap = gap * m_arrivalRate;
    const double allWork = std::reduce(workByQueue.begin(), workByQueue.end());
    double largestDeparture = std::abs(allWork * m_capWorkScale - m_capLoad);
    ControlVariateSums atSlowest;
    ControlVariateSums atOthers;
    for (std::size_t queue = 0; queue < m_servers.size(); ++queue) {
        PooledServer& server = m_servers[queue];
        const double work = workByQueue[queue] * server.workScale;
        const double innovation = work - server.load * scaledGap;
        ControlVariateSums& sums = queue == m_slowest ? atSlowest : atOthers;
        sums.linear += server.weight * innovation;
        sums.quadratic += server.weight * innovation * server.backlog;
        server.backlog = std::max(0.0, server.backlog + work - scaledGap);
        largestDeparture = std::max(largestDeparture, std::abs(work - server.load));
    }
    // A step of the random walk has the variance of the work, at whichever queue it departs most from its
    // mean, plus the variance of the gaps. The latter is the known one. Measured during a burst of arrivals
    // it would be far too low, since the long gaps are yet to come.
    m_walkVariance += largestDeparture * largestDeparture + m_gapVariance;
    if (tally) {
        tally->atSlowestQueue += atSlowest;
        tally->atOtherQueues += atOthers;
    }
}

double WorkInnovations::backlogDeviation() const
{
    return std::sqrt(m_walkVariance);
}

} // namespace dynpert
