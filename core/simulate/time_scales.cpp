#include "core/simulate/time_scales.h"

#include <cmath>

namespace dynpert {
namespace {

/// The squared cv of the work, but no less than that of exponential work.
double variabilityOf(const Station& station)
{
    return std::max(1.0, station.cv * station.cv);
}

/// The Allen-Cunneen approximation of the mean wait, for Poisson arrivals: the wait of M/M/m times (1 +
/// cv²)/2.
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

/// The time that an empty network needs to fill: the relaxation times of the stations, added up along the
/// longest path. A team's queue fills only once, however often a path returns to it. So for the event
/// simulator it is at most the longest path of work plus each queue's relaxation time.
double fillingTime(const Routing& routing, const Stations& stations)
{
    const auto working = [&](int a) {
        const Station& station = stations[a];
        const double passes = std::max(1.0, station.arrivalRate / routing.arrivalRate);
        return station.meanTime * variabilityOf(station) * passes;
    };
    double eachQueueOnce = longestPath(routing, working);
    for (const std::vector<std::size_t>& activities : routing.queues)
        eachQueueOnce += queueRelaxationTime(stations[activities.front()]);
    const double alongPath =
        longestPath(routing, [&](int a) { return working(a) + queueRelaxationTime(stations[a]); });
    return routing.needsEvents ? std::min(alongPath, eachQueueOnce) : alongPath;
}

} // namespace

double TimeScales::leastControlledGroup() const
{
    constexpr double fewestCorrelationLengths = 50;
    return fewestCorrelationLengths * correlationLength;
}

double relaxationTime(const Station& station)
{
    return station.meanTime * variabilityOf(station) + queueRelaxationTime(station);
}

double longestGap(const Routing& routing, const Stations& stations)
{
    // The chance that any work is left by then is of the order of e⁻¹⁰⁰.
    constexpr double relaxationsToEmpty = 100;
    const double gap = relaxationsToEmpty * fillingTime(routing, stations);
    return gap > 0 ? gap : unlimited; // it is 0 where there are only milestones
}

TimeScales timeScalesOf(const Routing& routing, const Shop& shop)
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
    const double warmUpTime = fillingTime(routing, shop.stations) + relaxationsToWarmUp * slowest;
    TimeScales scales{.warmUp = std::ceil(rate * warmUpTime), .correlationLength = 1 + rate * slowestQueue};
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind) {
        scales.typicalByKind.push_back(longestPath(routing, [&](int a) {
            const double work = shop.meanTimes[kind][a];
            return work > 0 ? routing.work[kind][a].visits * (work + waits[a]) : 0;
        }));
        scales.typicalTime += routing.kinds[kind].share * scales.typicalByKind.back();
    }
    return scales;
}

} // namespace dynpert
