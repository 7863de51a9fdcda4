#include "core/chain/sojourn.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// The probability of being in the second phase at time t. Equation (3) divides by the difference of the
/// rates; this form holds when they are equal too.
double inSecondPhase(const Sojourn& law, double t)
{
    if (law.phases < 2)
        return 0;
    const double gap = std::abs(t / law.first - t / law.second);
    const double spread = gap == 0 ? 1 : -std::expm1(-gap) / gap;
    return law.onward * t / law.first * std::exp(-t / std::max(law.first, law.second)) * spread;
}

} // namespace

double Sojourn::cdf(double t) const
{
    if (phases == 0 || t < 0)
        return t < 0 ? 0 : 1;
    return -std::expm1(-t / first) - inSecondPhase(*this, t);
}

double Sojourn::density(double t) const
{
    if (phases == 0 || t < 0)
        return 0;
    return (1 - onward) * std::exp(-t / first) / first + (phases == 2 ? inSecondPhase(*this, t) / second : 0);
}

int phaseCount(const Station& station)
{
    if (station.isMilestone())
        return 0;
    return (station.servers == 1 && !station.isShared()) || station.servers == unlimited ? 1 : 2;
}

Sojourn sojourn(const Station& station, StationModel model)
{
    const int phases = phaseCount(station);
    if (phases == 0)
        return {};
    const double wait = 1 / station.spareRate();
    if (phases == 1)
        return {1, wait};
    const double m = station.servers;
    // The paper's two phases are made for a station with one kind of work.
    if (model == StationModel::TwoPhase && !station.isShared())
        return {2, station.load() * wait, 1, (m - 1) / m * station.meanTime};
    return {2, station.meanTime,
            erlangC(static_cast<int>(m), station.arrivalRate * station.meanTime + station.others.busy), wait};
}

Sojourn sojournInTwoPhases(const Station& station, StationModel model)
{
    if (station.servers > 1)
        return sojourn(station, model);
    return {2, station.meanTime, station.load(), 1 / station.spareRate()};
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
