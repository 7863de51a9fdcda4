#include "core/model/station.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

double erlangC(int servers, double busy)
{
    // Erlang's B by its recurrence, which forgets its start: from 10 deviations below `busy`, the start
    // weighs less than e^-50, and a station of 100,000 servers takes a few thousand steps.
    double blocking = 1;
    for (int k = std::max(1, static_cast<int>(busy - 10 * std::sqrt(busy))); k <= servers && blocking > 0;
         ++k)
        blocking = blocking > 1e-300 ? busy * blocking / (k + busy * blocking) : 0;
    return blocking / (1 - busy / servers * (1 - blocking));
}

double markovianWait(const Station& station)
{
    if (station.isMilestone() || station.servers == unlimited)
        return 0;
    return erlangC(static_cast<int>(station.servers), station.arrivalRate * station.meanTime) /
           station.spareRate();
}

} // namespace dynpert
