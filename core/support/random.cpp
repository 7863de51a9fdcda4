#include "core/support/random.h"

#include <limits>

namespace dynpert {

std::uint64_t derivedSeed(std::uint64_t seed, std::uint64_t number)
{
    constexpr std::uint32_t partForSeeds = std::numeric_limits<std::uint32_t>::max();
    return RandomStream(seed, number, partForSeeds).bits();
}

std::uint64_t streamName(std::string_view id)
{
    // std::hash may differ from one library to the next, and with it every result.
    std::uint64_t name = id.size();
    for (const char letter : id)
        name = derivedSeed(name, static_cast<unsigned char>(letter));
    return name;
}

} // namespace dynpert
