#include "core/simulate/tally.h"

namespace dynpert {

Histogram::Histogram(double typical) : m_first(leadingBits(typical * 0x1p-12)), m_counts(size) {}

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

Surplus& Surplus::operator+=(const Surplus& other)
{
    first += other.first;
    second += other.second;
    return *this;
}

Tally::Tally(Scope kept, const Routing& routing, const Pace& pace) : TimeTally{pace.typicalTime}, scope(kept)
{
    if (scope != Scope::Detailed)
        return;
    times.emplace(typical);
    stations.resize(routing.size());
    for (std::size_t kind = 0; kind < routing.kinds.size() && routing.hasKinds; ++kind) {
        const double own = pace.typicalByKind[kind] > 0 ? pace.typicalByKind[kind] : typical;
        kinds.push_back({.typical = own, .times = Histogram(own)});
    }
}

} // namespace dynpert
