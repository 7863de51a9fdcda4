#include "core/simulate/events/arrival_luck.h"

#include <cmath>
#include <numeric>

namespace dynpert {

ArrivalLuck::ArrivalLuck(const Routing& routing, const Shop& shop)
    : m_arrivalRate(routing.arrivalRate), m_gapVariance(routing.arrivalCv * routing.arrivalCv),
      m_perWorkInCap(routing.arrivalRate / routing.cap)
{
    double slowest = 0;
    for (const std::vector<std::size_t>& activities : routing.queues) {
        const Station station = shop.stations[activities.front()].pooled();
        // A surprise lasts until the backlog is gone, and so for 1/(1 − ρ) times its size.
        m_shadows.push_back({m_arrivalRate / station.servers, station.load(), 1 / (1 - station.load())});
        if (const double time = relaxationTime(station); time > slowest) {
            slowest = time;
            m_slowest = m_shadows.size() - 1;
        }
    }
    for (const Station& station : shop.stations)
        m_meanWorkInCap += station.ownDemand().busy / routing.cap;
}

void ArrivalLuck::add(std::span<const double> workByQueue, double gap, Tally* tally)
{
    const double gaps = gap * m_arrivalRate;
    double largest =
        std::abs(std::reduce(workByQueue.begin(), workByQueue.end()) * m_perWorkInCap - m_meanWorkInCap);
    Surplus atSlowest;
    Surplus atOthers;
    for (std::size_t queue = 0; queue < m_shadows.size(); ++queue) {
        Shadow& shadow = m_shadows[queue];
        const double work = workByQueue[queue] * shadow.perWork;
        const double surprise = work - shadow.load * gaps;
        Surplus& surplus = queue == m_slowest ? atSlowest : atOthers;
        surplus.first += shadow.weight * surprise;
        surplus.second += shadow.weight * surprise * shadow.backlog;
        shadow.backlog = std::max(0.0, shadow.backlog + work - gaps);
        largest = std::max(largest, std::abs(work - shadow.load));
    }
    // The gaps seen would not do: amid a burst, the long ones that make up their variance are yet to come.
    m_squaredSurprises += largest * largest + m_gapVariance;
    if (tally) {
        tally->atSlowestQueue += atSlowest;
        tally->atOtherQueues += atOthers;
    }
}

double ArrivalLuck::backlogDeviation() const
{
    return std::sqrt(m_squaredSurprises);
}

} // namespace dynpert
