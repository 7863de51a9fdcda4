#include "core/model/station.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

Demand& Demand::operator+=(const Demand& other)
{
    visits += other.visits;
    busy += other.busy;
    squaredWork += other.squaredWork;
    return *this;
}

Demand Demand::without(const Demand& part) const
{
    if (visits <= part.visits)
        return {};
    return {visits - part.visits, std::max(0.0, busy - part.busy),
            std::max(0.0, squaredWork - part.squaredWork)};
}

Station Station::serving(const Demand& demand, double servers)
{
    if (demand.visits == 0)
        return {.arrivalRate = 0, .servers = servers};
    const double mean = demand.busy / demand.visits;
    const double squaredCv = demand.squaredWork / demand.busy / mean - 1;
    return {demand.visits, servers, mean, std::sqrt(std::max(0.0, squaredCv))};
}

Demand Station::ownDemand() const
{
    if (isMilestone())
        return {};
    return {arrivalRate, arrivalRate * meanTime, arrivalRate * meanTime * meanTime * (1 + cv * cv)};
}

Station Station::pooled() const
{
    if (!isShared())
        return *this;
    Demand all = ownDemand();
    all += others;
    return serving(all, servers);
}

double Station::spareRate() const
{
    if (servers == unlimited)
        return 1 / meanTime;
    const Station all = pooled();
    return servers / all.meanTime - all.arrivalRate;
}

double erlangC(int servers, double busy)
{
    // The recurrence forgets its starting value. From this many standard deviations below `busy`, the start
    // has a weight of less than e^-50 in the result.
    constexpr double deviationsBelow = 10;
    // A smaller probability is taken as 0, before it becomes a slow subnormal number.
    constexpr double leastBlocking = 1e-300;
    const int first = std::max(1, static_cast<int>(busy - deviationsBelow * std::sqrt(busy)));
    double blocking = 1;
    for (int k = first; k <= servers && blocking > 0; ++k)
        blocking = blocking > leastBlocking ? busy * blocking / (k + busy * blocking) : 0;
    return blocking / (1 - busy / servers * (1 - blocking));
}

double markovianWait(const Station& station)
{
    if (station.isMilestone() || station.servers == unlimited)
        return 0;
    return erlangC(static_cast<int>(station.servers), station.offeredLoad()) / station.spareRate();
}

} // namespace dynpert
