#pragma once

#include <bit>
#include <cstdint>
#include <span>

namespace dynpert {

/// 2^32 random numbers, of which any can be had without those before it. So a result does not depend on how
/// threads share the work, and two allocations can be compared on the same numbers.
class RandomStream {
public:
    /// Streams that differ in `seed` or in `name` are independent.
    RandomStream(std::uint64_t seed, std::uint64_t name);

    std::uint32_t bits(std::uint32_t index) const
    {
        // Each half of the key enters before a multiplication, so no stream is another one shifted.
        std::uint32_t x = index * 0x9e3779b1U + m_low;
        x = (x ^ (x >> 16)) * 0x85ebca6bU + m_high;
        x = (x ^ (x >> 13)) * 0xc2b2ae35U;
        x = (x ^ (x >> 15)) * 0x27d4eb2fU;
        return x ^ (x >> 16);
    }

    /// In (0, 1].
    float uniform(std::uint32_t index) const
    {
        return (static_cast<float>(static_cast<std::int32_t>(bits(index) >> 1)) + 0.5F) * 0x1p-31F;
    }

    /// Exponential numbers of mean 1, from the one at `first` on.
    void exponentials(std::uint32_t first, std::span<float> numbers) const;

private:
    std::uint32_t m_low;
    std::uint32_t m_high;
};

/// The logarithm of a positive normal number, to a float's precision, in a form that compilers vectorise.
inline float quickLog(float x)
{
    // x = m 2^e with m in [√½, √2), and log m = 2 atanh((m − 1)/(m + 1)).
    const auto bits = std::bit_cast<std::int32_t>(x);
    const std::int32_t exponent = (bits - 0x3f3504f3) >> 23;
    const auto m = std::bit_cast<float>(bits - exponent * (1 << 23));
    const float s = (m - 1) / (m + 1);
    const float s2 = s * s;
    return static_cast<float>(exponent) * 0.69314718F +
           s * (2 + s2 * (2.0F / 3 + s2 * (0.4F + s2 * (2.0F / 7))));
}

/// Spreads the bits of `x` over the whole word, one to one.
std::uint64_t scrambled(std::uint64_t x);

} // namespace dynpert
