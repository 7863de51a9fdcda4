#include "core/simulate/pace.h"

#include <cmath>

namespace dynpert {
namespace {

double variabilityOf(const Station& station)
{
    return std::max(1.0, station.cv * station.cv);
}

/// The wait of M/M/m, scaled as Pollaczek and Khinchine's formula scales that of M/M/1.
double approximateWait(const Station& station)
{
    const double cv = station.pooled().cv;
    return markovianWait(station) * (1 + cv * cv) / 2;
}

double queueRelaxationTime(const Station& station)
{
    if (station.isMilestone())
        return 0;
    const Station all = station.pooled();
    const double slack = 1 - std::sqrt(all.load());
    return all.meanTime * (1 + variabilityOf(all)) / 2 / (all.servers * slack * slack);
}

/// The time that the longest path needs to fill. A queue fills once, however many activities it serves.
double fillingTime(const Routing& routing, const Stations& stations)
{
    const auto working = [&](int a) {
        const Station& station = stations[a];
        return station.meanTime * variabilityOf(station) *
               std::max(1.0, station.arrivalRate / routing.arrivalRate);
    };
    double eachQueueOnce = longestPath(routing, working);
    for (const std::vector<std::size_t>& activities : routing.queues)
        eachQueueOnce += queueRelaxationTime(stations[activities.front()]);
    const double alongPath =
        longestPath(routing, [&](int a) { return working(a) + queueRelaxationTime(stations[a]); });
    return routing.needsEvents ? std::min(alongPath, eachQueueOnce) : alongPath;
}

} // namespace

double Pace::leastControlledGroup() const
{
    constexpr double fewestRunsInGroup = 50;
    return fewestRunsInGroup * runLength;
}

double relaxationTime(const Station& station)
{
    return station.meanTime * variabilityOf(station) + queueRelaxationTime(station);
}

double longestGap(const Routing& routing, const Stations& stations)
{
    // The chance that any work is left falls about as e to the minus this.
    constexpr double relaxationsToEmpty = 100;
    const double gap = relaxationsToEmpty * fillingTime(routing, stations);
    return gap > 0 ? gap : unlimited; // or else there are only milestones
}

Pace paceOf(const Routing& routing, const Shop& shop)
{
    double slowest = 0;
    double slowestQueue = 0;
    std::vector<double> waits;
    for (const Station& station : shop.stations) {
        slowest = std::max(slowest, relaxationTime(station));
        slowestQueue = std::max(slowestQueue, queueRelaxationTime(station));
        waits.push_back(approximateWait(station));
    }
    // Arrivals in bursts slow a queue as erratic work does.
    const double bursts = (1 + std::max(1.0, routing.arrivalCv * routing.arrivalCv)) / 2;
    const double rate = routing.arrivalRate * bursts;
    Pace pace{std::ceil(rate * (fillingTime(routing, shop.stations) + relaxationsToWarmUp * slowest)),
              1 + rate * slowestQueue};
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind) {
        pace.typicalByKind.push_back(longestPath(routing, [&](int a) {
            const double work = shop.meanTimes[kind][a];
            return work > 0 ? routing.work[kind][a].visits * (work + waits[a]) : 0;
        }));
        pace.typicalTime += routing.kinds[kind].share * pace.typicalByKind.back();
    }
    return pace;
}

} // namespace dynpert
