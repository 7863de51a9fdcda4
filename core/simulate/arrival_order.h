#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace dynpert {

/// The stretch of time from `from` up to, but without, `to`.
struct Period {
    double from = 0;
    double to = 0;
};

/// Sorts the projects that reach a station within a period by the time at which they reach it.
///
/// It is a bucket sort, which takes linear time because arrivals are spread evenly over the period. Unlike
/// the textbook's, it does not sort each bucket separately. One pass without branches puts nearly all keys in
/// place, and an insertion sort moves the few that are left.
class ArrivalOrder {
public:
    /// `ready` holds a time for each project. Ties go to the earlier project.
    void sort(std::span<const double> ready, Period period);

    std::size_t size() const { return m_size; }
    /// The place in `ready` of the project whose turn it is, counted from 0.
    std::size_t operator[](std::size_t turn) const
    {
        return std::bit_cast<std::uint64_t>(m_sorted[turn]) & m_placeMask;
    }
    /// The first place in `ready` whose time is after the period, or else the count of places.
    std::size_t firstLater() const { return m_firstLater; }

private:
    // A sort key is a double from 1 to 2. Its mantissa holds the time as a share of the period, except for
    // the lowest bits, which hold the project's place. A block of the usual size leaves 41 bits for the time,
    // and times that agree in those bits count as a tie.
    std::vector<double> m_keys;
    std::vector<double> m_sorted;
    std::vector<std::uint32_t> m_buckets;
    std::uint64_t m_placeMask = 0;
    std::size_t m_size = 0;
    std::size_t m_firstLater = 0;
};

} // namespace dynpert
