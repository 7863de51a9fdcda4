#pragma once

#include <cstdint>
#include <span>

namespace dynpert {

/// The random variates of one replication.
///
/// Each variate depends only on the seed, the replication, the activity's id and the project's number. So two
/// allocations are simulated on the same projects, and so are two networks at the activities that they share.
/// This is the method of common random numbers, and the counter-based generator keeps the numbers in step.
///
/// Exponential times come from inversion, and other gamma times from the rejection method of Marsaglia and
/// Tsang (2000). Both work in single precision, with approximate logarithms that compilers can vectorise.
class Draws {
public:
    /// A smaller cv is lost in the rounding of a float, and makes a fixed time.
    static constexpr double leastCv = 1e-6;

    /// Projects are counted from `origin` when their numbers are looked up. With the first measured project
    /// as the origin, the measured projects are the same whatever the length of the warm-up. The numbers
    /// repeat after 2³² projects.
    Draws(std::uint64_t seed, std::uint64_t replication, std::uint64_t origin = 0);

    /// The time from the arrival of each project to that of the next, from project `first` on, in multiples
    /// of its mean.
    void gaps(double cv, std::uint64_t first, std::span<double> times) const;
    /// Gamma work times of mean 1, from project `first` on. `stream` is the streamName() of an activity.
    void work(std::uint64_t stream, double cv, std::uint64_t first, std::span<double> times) const;

    /// What is decided at random besides the times.
    enum class Decision { Kind, Needed, Rework, Remaining };
    /// Uniform numbers in (0, 1], from project `first` on. Each decision has its own.
    void uniforms(std::uint64_t stream, Decision decision, std::uint64_t first,
                  std::span<double> numbers) const;

    /// Numbers are made for a block of this many projects at a time. A block starts at the origin.
    static constexpr std::size_t blockSize = 64;
    /// The place of `project` in its block.
    std::size_t placeInBlock(std::uint64_t project) const { return (project - m_origin) % blockSize; }
    /// How many numbers a project needs for its rework is not known in advance, so they cannot be looked up
    /// by the project's number. Instead a cohort of this many consecutive projects takes them in turn from
    /// streams of its own.
    static constexpr std::size_t cohortSize = 16 * blockSize;
    bool startsCohort(std::uint64_t project) const { return (project - m_origin) % cohortSize == 0; }
    /// Independent draws, for the cohort that holds `project`.
    Draws ofCohort(std::uint64_t project) const;

private:
    std::uint64_t m_seed;
    std::uint64_t m_origin;
};

} // namespace dynpert
