#pragma once

#include "core/forecast/forecast.h"
#include "core/simulate/time_scales.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>
#include <vector>

namespace dynpert {

/// A log-linear histogram of times: each doubling of the time is cut into 512 equal bins, so that a bin is at
/// most 0.2% wide. It reaches from 2⁻¹² to 2⁸ times a typical time. The first bin starts at 0, and the last
/// has no end.
class Histogram {
public:
    static constexpr int doublingsBelowTypical = 12;
    static constexpr int doublingsAboveTypical = 8;
    static constexpr int bitsPerDoubling = 9;
    static constexpr std::size_t size = std::size_t{doublingsBelowTypical + doublingsAboveTypical}
                                        << bitsPerDoubling;

    explicit Histogram(double typical);

    void add(double time) { ++m_counts[std::clamp<std::int64_t>(leadingBits(time) - m_first, 0, size - 1)]; }
    /// The times in `width` bins from `bin` on.
    std::uint64_t count(std::size_t bin, std::size_t width) const
    {
        return std::reduce(m_counts.begin() + bin, m_counts.begin() + bin + width);
    }
    double start(std::size_t bin) const;

private:
    /// The exponent of a double and the first bits of its mantissa, read as one integer, ascend with its
    /// value. So they number the bins without a logarithm.
    static constexpr int droppedBits = std::numeric_limits<double>::digits - 1 - bitsPerDoubling;
    static std::int64_t leadingBits(double time) { return std::bit_cast<std::int64_t>(time) >> droppedBits; }

    std::int64_t m_first; ///< the leading bits of bin 0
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
    double typical = 0; ///< a guess at the mean time
    std::uint64_t projects = 0;
    std::uint64_t onTime = 0;
    double excess = 0;        ///< Σ (T − typical), which keeps the digits of a small variance
    double excessSquared = 0; ///< Σ (T − typical)²
    std::optional<Histogram> times;
    PerTimeUse<double> parts; ///< along the longest paths of all the projects, or of a fair sample

    void add(double time, bool isOnTime)
    {
        ++projects;
        onTime += isOnTime ? 1 : 0;
        excess += time - typical;
        excessSquared += (time - typical) * (time - typical);
        if (times)
            times->add(time);
    }
};

/// Two control variates of a queue, summed over projects. The expected value of each is 0, and each is high
/// when the queue is unusually long. They come from a ReferenceQueue in the sweep, and from WorkInnovations
/// in the event simulator.
struct ControlVariateSums {
    double linear = 0;    ///< of the waits, or of the innovations
    double quadratic = 0; ///< of the squared waits, or of the innovations times the backlog

    ControlVariateSums& operator+=(const ControlVariateSums& other);
};

/// Sums over the projects of one or more replications.
struct Tally : TimeTally {
    /// How much is kept. Each scope includes those before it.
    enum class Scope {
        Plain,      ///< what the time objectives need
        Controlled, ///< the control variates
        Detailed,   ///< the histogram, the time's parts, the stations and the kinds
    };

    Tally(Scope kept, const Routing& routing, const TimeScales& scales);

    Scope scope;
    ControlVariateSums atSlowestQueue;
    ControlVariateSums atOtherQueues;
    std::vector<StationTally> stations; ///< by activity
    std::vector<TimeTally> kinds;       ///< where the project names them
};

/// The lengths of the parts of a replication, in projects.
struct ReplicationLength {
    std::uint64_t warmUp = 0;
    std::uint64_t batchSize = 0;
    /// How many projects the sweep lets arrive at a time: enough to fill the vector registers, and few enough
    /// for the first-level cache. It changes no project's times.
    std::size_t block = 1024;
};

/// Times that differ by less than this share of the clock, or 64 units in its last place, differ by rounding
/// alone. It matters with fixed work times, where a path can equal another, or the deadline.
constexpr double clockRounding = 0x1p-46;

} // namespace dynpert
