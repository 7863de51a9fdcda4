#pragma once

#include "core/chain/sojourn.h"
#include "core/network/work_network.h"
#include "core/support/random.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

/// Draws the sojourn times of one activity.
///
/// The usual way would toss a coin for the second phase. Here, with two unit exponentials E and F, a time is
/// first · E + second · max(0, F + log continuation). F exceeds −log continuation with just that probability,
/// and its excess is again a unit exponential, so the law is the same. But this form is continuous in all
/// three parameters. So a sampled time has derivatives, and on common random numbers a similar law gives a
/// similar time.
class SojournDraws {
public:
    /// Times are in multiples of `unit`, which keeps them within the range of a float.
    SojournDraws(std::uint64_t seed, std::uint64_t stream, const Sojourn& law, double unit)
        : m_firstStream(seed, stream, 0), m_secondStream(seed, stream, 1),
          m_first(static_cast<float>(law.first / unit)), m_second(static_cast<float>(law.second / unit)),
          m_logContinuation(static_cast<float>(std::log(std::max(law.continuation, leastContinuation))))
    {
    }

    /// Stands for a probability of 0, whose logarithm is not finite. No sample can tell the two apart.
    static constexpr double leastContinuation = 1e-30;

    /// E and F for a block of projects.
    struct Exponentials {
        RandomStream::Block first;
        RandomStream::Block second;
    };
    [[gnu::always_inline]] Exponentials exponentials(std::uint32_t block) const
    {
        Exponentials drawn{m_firstStream.uniforms(block), m_secondStream.uniforms(block)};
        for (std::size_t i = 0; i < RandomStream::blockSize; ++i) {
            drawn.first[i] = -quickLog(drawn.first[i]);
            drawn.second[i] = -quickLog(drawn.second[i]);
        }
        return drawn;
    }

    /// The length of the second phase, in multiples of its mean.
    float secondUnits(float second) const { return std::max(0.0F, m_logContinuation + second); }
    float time(float first, float second) const { return m_first * first + m_second * secondUnits(second); }

private:
    RandomStream m_firstStream;
    RandomStream m_secondStream;
    float m_first;
    float m_second;
    float m_logContinuation;
};

/// A unit for SojournDraws: a power of two near the longest mean, so that scaling rounds nothing.
inline double timeUnitOf(const std::vector<Sojourn>& laws)
{
    double longest = 0;
    for (const Sojourn& law : laws)
        longest = std::max(longest, law.mean());
    return longest > 0 ? std::ldexp(1.0, std::ilogb(longest)) : 1;
}

/// The draws of each activity of `network`, in the unit timeUnitOf(laws).
inline std::vector<SojournDraws> sojournDrawsOf(const WorkNetwork& network, const std::vector<Sojourn>& laws,
                                                std::uint64_t seed)
{
    const double unit = timeUnitOf(laws);
    std::vector<SojournDraws> draws;
    draws.reserve(laws.size());
    for (std::size_t a = 0; a < laws.size(); ++a)
        draws.emplace_back(seed, network.streams[a], laws[a], unit);
    return draws;
}

} // namespace dynpert
