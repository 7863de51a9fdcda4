#include "core/simulate/tally.h"

#include <cmath>

namespace dynpert {

Histogram::Histogram(double typical)
    : m_first(leadingBits(std::ldexp(typical, -doublingsBelowTypical))), m_counts(size)
{
}

double Histogram::start(std::size_t bin) const
{
    return bin == 0 ? 0 : std::bit_cast<double>((m_first + static_cast<std::int64_t>(bin)) << droppedBits);
}

StationTally& StationTally::operator+=(const StationTally& other)
{
    visits += other.visits;
    wait += other.wait;
    work += other.work;
    critical += other.critical;
    return *this;
}

ControlVariateSums& ControlVariateSums::operator+=(const ControlVariateSums& other)
{
    linear += other.linear;
    quadratic += other.quadratic;
    return *this;
}

Tally::Tally(Scope kept, const Routing& routing, const TimeScales& scales)
    : TimeTally{scales.typicalTime}, scope(kept)
{
    if (scope != Scope::Detailed)
        return;
    times.emplace(typical);
    stations.resize(routing.size());
    if (!routing.hasKinds)
        return;
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind) {
        const double own = scales.typicalByKind[kind] > 0 ? scales.typicalByKind[kind] : typical;
        kinds.push_back({.typical = own, .times = Histogram(own)});
    }
}

} // namespace dynpert
