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

/// Sorts the projects that reach a station within a period by when they do, in linear time and almost
/// without a branch.
class ArrivalOrder {
public:
    /// `ready` holds a time for each project. Ties go to the earlier project.
    void sort(std::span<const double> ready, Period period);

    std::size_t size() const { return m_size; }
    /// The place in `ready` of the project that comes `turn`th.
    std::size_t operator[](std::size_t turn) const
    {
        return std::bit_cast<std::uint64_t>(m_sorted[turn]) & m_placeMask;
    }
    /// The first place in `ready` whose time is after the period, or else the count of places.
    std::size_t firstLater() const { return m_firstLater; }

private:
    // A key is a number from 1 to 2 that tells the time within the period, with the project's place in its
    // lowest bits. A usual block leaves the time 41 bits; times closer than that count as a tie.
    std::vector<double> m_keys;
    std::vector<double> m_sorted;
    std::vector<std::uint32_t> m_buckets;
    std::uint64_t m_placeMask = 0;
    std::size_t m_size = 0;
    std::size_t m_firstLater = 0;
};

} // namespace dynpert
