#pragma once

#include "core/model/station.h"

#include <cstdint>
#include <span>

namespace dynpert {

/// The random times of one replication. Each is a function of the seed, the replication, the activity and the
/// project's number alone, so two allocations meet the very same projects: common random numbers. A
/// replication has up to 2³² projects.
class Draws {
public:
    Draws(std::uint64_t seed, std::uint64_t replication);

    /// The time from the arrival of each project to that of the next, from project `first` on.
    void gaps(double arrivalRate, std::uint64_t first, std::span<double> times) const;
    /// Gamma times with the station's mean and cv, from project `first` on.
    void work(int activity, const Station& station, std::uint64_t first, std::span<double> times) const;

private:
    std::uint64_t m_key;
};

} // namespace dynpert
