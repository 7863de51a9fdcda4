#pragma once

#include "core/forecast/forecast.h"
#include "core/simulate/pace.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>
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
    /// The times in `width` bins from `bin` on.
    std::uint64_t count(std::size_t bin, std::size_t width) const
    {
        return std::reduce(m_counts.begin() + bin, m_counts.begin() + bin + width);
    }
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

/// Sums over the completion times of some projects.
struct TimeTally {
    double typical = 0;
    std::uint64_t projects = 0;
    std::uint64_t onTime = 0;
    double excess = 0; ///< Σ (T − typical), which keeps the digits of a small variance
    double excessSquared = 0;
    std::optional<Histogram> times;
    PerTimeUse<double> parts; ///< along the longest paths of all the projects, or of a fair sample

    void add(double time, bool isOnTime)
    {
        ++projects;
        onTime += static_cast<std::uint64_t>(isOnTime);
        excess += time - typical;
        excessSquared += (time - typical) * (time - typical);
        if (times)
            times->add(time);
    }
};

/// Two sums over projects whose expected value is 0, and which are high when the queues are unusually long.
struct Surplus {
    double first = 0;
    double second = 0;

    Surplus& operator+=(const Surplus& other);
};

/// Sums over the projects of one or more replications.
struct Tally : TimeTally {
    /// How much is kept. Each has all that those before it have.
    enum class Scope {
        Plain,      ///< what the time objectives need
        Controlled, ///< the control variates
        Detailed,   ///< the histogram, the time's parts, the stations and the kinds
    };

    Tally(Scope kept, const Routing& routing, const Pace& pace);

    Scope scope;
    Surplus atSlowestQueue;
    Surplus atOtherQueues;
    std::vector<StationTally> stations; ///< by activity
    std::vector<TimeTally> kinds;       ///< where the project names them
};

/// The length of a replication, in projects.
struct RunLength {
    std::uint64_t warmUp = 0;
    std::uint64_t measured = 0; ///< for each batch
    /// The least that arrive in one sweep: enough to fill vector registers, few enough for the first cache.
    /// It changes no project's times.
    std::size_t block = 1024;
};

/// Times that differ by less than this share of the clock differ by rounding alone. It matters with fixed
/// work times, where a path can equal another, or the deadline.
constexpr double clockRounding = 0x1p-46;

} // namespace dynpert
