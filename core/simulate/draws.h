#pragma once

#include <cstdint>
#include <span>

namespace dynpert {

/// The random times of one replication. Each is a function of the seed, the replication, the activity's id
/// and the project's number alone. So two allocations meet the very same projects, and so do two networks on
/// the activities that they share: common random numbers.
class Draws {
public:
    /// A smaller cv is lost in the rounding of a float, and makes a fixed time.
    static constexpr double leastCv = 1e-6;

    /// Project `origin` gets the numbers that project 0 has by default. With the first measured project as
    /// the origin, those that are measured do not depend on the length of the warm-up. Numbers repeat after
    /// 2³².
    Draws(std::uint64_t seed, std::uint64_t replication, std::uint64_t origin = 0);

    /// The time from the arrival of each project to that of the next, from project `first` on, in multiples
    /// of its mean.
    void gaps(double cv, std::uint64_t first, std::span<double> times) const;
    /// Gamma work times of mean 1, from project `first` on. `stream` is the streamName() of an activity.
    void work(std::uint64_t stream, double cv, std::uint64_t first, std::span<double> times) const;

    /// What is decided at random besides the times.
    enum class Decision { Kind, Needed, Rework, Remaining };
    /// Numbers in (0, 1], from project `first` on.
    void uniforms(std::uint64_t stream, Decision decision, std::uint64_t first,
                  std::span<double> numbers) const;

    /// Numbers are made for so many projects at a time. Such blocks start at the origin.
    static constexpr std::size_t blockSize = 64;
    /// The place of `project` in its block.
    std::size_t placeInBlock(std::uint64_t project) const { return (project - m_origin) % blockSize; }
    /// Rework needs an unknown count of numbers. So many projects in a row share one supply of them.
    static constexpr std::size_t cohortSize = 16 * blockSize;
    bool startsCohort(std::uint64_t project) const { return (project - m_origin) % cohortSize == 0; }
    /// Independent draws, for the cohort that holds `project`.
    Draws ofCohort(std::uint64_t project) const;

private:
    std::uint64_t m_seed;
    std::uint64_t m_origin;
};

} // namespace dynpert
