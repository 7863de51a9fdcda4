#pragma once

#include "core/chain/sojourn.h"
#include "core/support/random.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

/// Draws the sojourn times at one activity. With E and F exponential, a sojourn is first · E + second ·
/// max(0, F + log onward). That is continuous in all three, so each path has derivatives, and another law on
/// the same numbers moves it little.
class SojournDraws {
public:
    /// Times are in multiples of `unit`, which keeps them within the range of a float.
    SojournDraws(std::uint64_t seed, std::uint64_t stream, const Sojourn& law, double unit)
        : m_firstStream(seed, stream, 0), m_secondStream(seed, stream, 1),
          m_first(static_cast<float>(law.first / unit)), m_second(static_cast<float>(law.second / unit)),
          m_logOnward(static_cast<float>(std::log(std::max(law.onward, leastOnward))))
    {
    }

    /// A chance of a second phase that no sample can tell from 0.
    static constexpr double leastOnward = 1e-30;

    /// E and F for a block of projects.
    struct Numbers {
        RandomStream::Block first;
        RandomStream::Block second;
    };
    [[gnu::always_inline]] Numbers numbers(std::uint32_t block) const
    {
        Numbers drawn{m_firstStream.uniforms(block), m_secondStream.uniforms(block)};
        for (std::size_t i = 0; i < RandomStream::blockSize; ++i) {
            drawn.first[i] = -quickLog(drawn.first[i]);
            drawn.second[i] = -quickLog(drawn.second[i]);
        }
        return drawn;
    }

    /// The length of the second phase, in multiples of its mean.
    float secondUnits(float second) const { return std::max(0.0F, m_logOnward + second); }
    float time(float first, float second) const { return m_first * first + m_second * secondUnits(second); }

private:
    RandomStream m_firstStream;
    RandomStream m_secondStream;
    float m_first;
    float m_second;
    float m_logOnward;
};

/// A unit for SojournDraws: a power of two near the longest mean, so that scaling rounds nothing.
inline double timeUnitOf(const std::vector<Sojourn>& laws)
{
    double longest = 0;
    for (const Sojourn& law : laws)
        longest = std::max(longest, law.mean());
    return longest > 0 ? std::ldexp(1.0, std::ilogb(longest)) : 1;
}

} // namespace dynpert
