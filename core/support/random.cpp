#include "core/support/random.h"

#include "core/support/vectorised.h"

namespace dynpert {
namespace {

DYNPERT_VECTORISED void drawExponentials(RandomStream stream, std::uint32_t first, std::span<float> numbers)
{
    const auto count = static_cast<std::uint32_t>(numbers.size());
    for (std::uint32_t i = 0; i < count; ++i)
        numbers[i] = -quickLog(stream.uniform(first + i));
}

} // namespace

std::uint64_t scrambled(std::uint64_t x)
{
    // The constants are SplitMix64's (Steele, Lea and Flood, 2014).
    x += 0x9e3779b97f4a7c15U;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

RandomStream::RandomStream(std::uint64_t seed, std::uint64_t name)
{
    const std::uint64_t key = scrambled(scrambled(seed) + name);
    m_low = static_cast<std::uint32_t>(key);
    m_high = static_cast<std::uint32_t>(key >> 32);
}

void RandomStream::exponentials(std::uint32_t first, std::span<float> numbers) const
{
    drawExponentials(*this, first, numbers);
}

} // namespace dynpert
