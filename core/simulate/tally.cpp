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

Tally::Tally(Scope kept, std::size_t activities, double typicalTime) : scope(kept), typical(typicalTime)
{
    if (scope == Scope::Detailed) {
        times.emplace(typicalTime);
        stations.resize(activities);
    }
}

} // namespace dynpert
