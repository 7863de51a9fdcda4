#include "core/chain/sojourn.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// The probability of being in the second phase at time t. The textbook's formula, like the paper's (3),
/// divides by the difference of the two rates. This form stays accurate when they are close or equal.
double inSecondPhase(const Sojourn& law, double t)
{
    if (law.phases < 2)
        return 0;
    const double gap = std::abs(t / law.first - t / law.second);
    const double spread = gap == 0 ? 1 : -std::expm1(-gap) / gap;
    return law.continuation * t / law.first * std::exp(-t / std::max(law.first, law.second)) * spread;
}

} // namespace

double Sojourn::cdf(double t) const
{
    if (t < 0)
        return 0;
    if (phases == 0)
        return 1;
    return -std::expm1(-t / first) - inSecondPhase(*this, t);
}

double Sojourn::density(double t) const
{
    if (phases == 0 || t < 0)
        return 0;
    return (1 - continuation) * std::exp(-t / first) / first +
           (phases == 2 ? inSecondPhase(*this, t) / second : 0);
}

int phaseCount(const Station& station)
{
    if (station.isMilestone())
        return 0;
    const bool isSingleServer = station.servers == 1 && !station.isShared();
    return isSingleServer || station.servers == unlimited ? 1 : 2;
}

Sojourn sojourn(const Station& station, StationModel model)
{
    const int phases = phaseCount(station);
    if (phases == 0)
        return {};
    // With one phase this is the whole sojourn. With two, it is the mean wait of those that have to wait.
    const double wait = 1 / station.spareRate();
    if (phases == 1)
        return {.phases = 1, .first = wait};
    const double m = station.servers;
    // The paper's approximation has no place for the work of other activities, so a team gets the exact law.
    if (model == StationModel::TwoPhase && !station.isShared())
        return {.phases = 2,
                .first = station.load() * wait,
                .continuation = 1,
                .second = (m - 1) / m * station.meanTime};
    return {.phases = 2,
            .first = station.meanTime,
            .continuation = erlangC(static_cast<int>(m), station.offeredLoad()),
            .second = wait};
}

Sojourn sojournInTwoPhases(const Station& station, StationModel model)
{
    if (station.servers > 1)
        return sojourn(station, model);
    return {.phases = 2,
            .first = station.meanTime,
            .continuation = station.load(),
            .second = 1 / station.spareRate()};
}

std::vector<Sojourn> sojourns(const std::vector<Station>& stations, StationModel model)
{
    std::vector<Sojourn> laws;
    laws.reserve(stations.size());
    for (const Station& station : stations)
        laws.push_back(sojourn(station, model));
    return laws;
}

} // namespace dynpert
