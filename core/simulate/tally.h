#pragma once

#include "core/simulate/shadow_queue.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

namespace dynpert {

/// Counts times in bins that are at most 0.2% wide, from 2⁻¹² to 2⁸ times a typical one. The first bin starts
/// at 0, and the last has no end.
class Histogram {
public:
    static constexpr std::size_t size = std::size_t{20} * 512;

    explicit Histogram(double typical);

    void add(double time) { ++m_counts[std::clamp<std::int64_t>(leadingBits(time) - m_first, 0, size - 1)]; }
    std::uint64_t operator[](std::size_t bin) const { return m_counts[bin]; }
    double start(std::size_t bin) const;

private:
    /// A double's exponent and 9 bits of its mantissa ascend with it, and need no logarithm.
    static constexpr int droppedBits = 52 - 9;
    static std::int64_t leadingBits(double time) { return std::bit_cast<std::int64_t>(time) >> droppedBits; }

    std::int64_t m_first;
    std::vector<std::uint64_t> m_counts;
};

/// Sums over the visits to one station.
struct StationTally {
    std::uint64_t visits = 0;
    double wait = 0;
    double work = 0;
    std::uint64_t critical = 0; ///< the projects with a longest path through the station

    StationTally& operator+=(const StationTally& other);
};

/// Sums over the projects of one or more replications.
struct Tally {
    /// How much is kept. Each has all that those before it have.
    enum class Scope {
        Plain,      ///< what the time objectives need
        Controlled, ///< the control variates
        Detailed,   ///< the histogram and the stations
    };

    Tally(Scope kept, std::size_t activities, double typicalTime);

    Scope scope;
    double typical;
    std::uint64_t projects = 0;
    std::uint64_t onTime = 0;
    double excess = 0; ///< Σ (T − typical), which keeps the digits of a small variance
    double excessSquared = 0;
    Surplus atSlowestQueue; ///< of its ShadowQueue
    Surplus atOtherQueues;
    std::optional<Histogram> times;
    std::vector<StationTally> stations; ///< by activity
};

} // namespace dynpert
