#pragma once

#include <Random123/philox.h>

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

namespace dynpert {

/// A counter-based stream of 2^32 random numbers: any of them can be computed without those before it. So a
/// result does not depend on how threads share the work, and two allocations can be compared on common random
/// numbers.
///
/// The generator is Random123's Philox 4×32 (Salmon, Moraes, Dror and Shaw, 2011). It has seven rounds, at
/// which it passes BigCrush, and not the library's default of ten. The seed is Philox's key. The stream's
/// name, its part and the position within it make up the counter.
class RandomStream {
public:
    /// Numbers are made this many at a time, which fills the vector registers.
    static constexpr std::uint32_t blockSize = 64;
    using Block = std::array<float, blockSize>;

    /// Streams that differ in seed, name or part are independent. `name` usually tells the activity (see
    /// streamName()), and `part` tells apart the streams of one activity.
    RandomStream(std::uint64_t seed, std::uint64_t name, std::uint32_t part = 0)
        : m_seed(seed), m_name(name), m_part(part)
    {
    }

    /// The numbers from `block` × blockSize on, each in (0, 1].
    [[gnu::always_inline]] Block uniforms(std::uint32_t block) const
    {
        Block numbers;
        for (std::uint32_t lane = 0; lane < lanes; ++lane) {
            const Words words = wordsAt(block * lanes + lane);
            for (std::uint32_t word = 0; word < wordsPerCall; ++word)
                numbers[word * lanes + lane] = toUniform(words[word]);
        }
        return numbers;
    }

    /// The number at `index` alone. It is the same as in uniforms(), where each costs far less.
    float uniform(std::uint32_t index) const
    {
        return toUniform(wordsAt(index / blockSize * lanes + index % lanes)[index % blockSize / lanes]);
    }

    /// 64 random bits.
    std::uint64_t bits() const
    {
        const Words words = wordsAt(0);
        return std::uint64_t{words[1]} << 32U | words[0];
    }

private:
    using Philox = r123::Philox4x32_R<7>;
    using Words = Philox::ctr_type;
    static constexpr std::uint32_t wordsPerCall = 4;
    static constexpr std::uint32_t lanes = blockSize / wordsPerCall;

    static std::uint32_t low(std::uint64_t bits) { return static_cast<std::uint32_t>(bits); }
    static std::uint32_t high(std::uint64_t bits) { return static_cast<std::uint32_t>(bits >> 32U); }
    /// The midpoint of one of 2^31 equal cells. It goes through a signed integer, which every vector
    /// instruction set can convert.
    static float toUniform(std::uint32_t word)
    {
        return (static_cast<float>(static_cast<std::int32_t>(word >> 1U)) + 0.5F) * 0x1p-31F;
    }

    [[gnu::always_inline]] Words wordsAt(std::uint32_t count) const
    {
        return Philox()({{count, m_part, low(m_name), high(m_name)}}, {{low(m_seed), high(m_seed)}});
    }

    std::uint64_t m_seed;
    std::uint64_t m_name;
    std::uint32_t m_part;
};

/// The seed of the `number`th of several independent runs.
std::uint64_t derivedSeed(std::uint64_t seed, std::uint64_t number);

/// A hash of `id`, as the name of its streams. So an activity keeps its random numbers when other activities
/// are added, removed or reordered.
std::uint64_t streamName(std::string_view id);

/// The natural logarithm of a positive float that is not subnormal, to a float's precision. Unlike std::log,
/// compilers vectorise it.
inline float quickLog(float x)
{
    constexpr std::int32_t bitsOfRootHalf = 0x3f3504f3; // √½ as a float
    constexpr int mantissaBits = 23;
    constexpr float logOfTwo = 0.69314718F;
    // x = m 2^exponent with m in [√½, √2). Then log m = 2 atanh s with s = (m − 1)/(m + 1), and as |s| <
    // 0.18, four terms of the series 2 (s + s³/3 + s⁵/5 + …) are enough.
    const auto bits = std::bit_cast<std::int32_t>(x);
    const std::int32_t exponent = (bits - bitsOfRootHalf) >> mantissaBits;
    const auto m = std::bit_cast<float>(bits - exponent * (1 << mantissaBits));
    const float s = (m - 1) / (m + 1);
    const float s2 = s * s;
    return static_cast<float>(exponent) * logOfTwo +
           s * (2 + s2 * (2.0F / 3 + s2 * (0.4F + s2 * (2.0F / 7))));
}

} // namespace dynpert
