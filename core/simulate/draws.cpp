#include "core/simulate/draws.h"

#include "core/support/random.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dynpert {
namespace {

constexpr std::uint32_t blockSize = RandomStream::blockSize;
static_assert(blockSize == Draws::blockSize);
using TimeBlock = std::array<double, blockSize>;

/// The name of the stream of gaps between arrivals. An activity's stream is named by a hash of its id.
constexpr std::uint64_t arrivalStream = 0;

DYNPERT_VECTORISED TimeBlock exponentialBlock(RandomStream stream, std::uint32_t block)
{
    const RandomStream::Block uniforms = stream.uniforms(block);
    TimeBlock times;
    for (std::uint32_t i = 0; i < blockSize; ++i)
        times[i] = -quickLog(uniforms[i]);
    return times;
}

DYNPERT_VECTORISED TimeBlock uniformBlock(RandomStream stream, std::uint32_t block)
{
    const RandomStream::Block uniforms = stream.uniforms(block);
    TimeBlock numbers;
    for (std::uint32_t i = 0; i < blockSize; ++i)
        numbers[i] = uniforms[i];
    return numbers;
}

/// Fills `times` from the number `first` on, out of the whole blocks that `blockAt` gives.
template <typename BlockAt>
void fillFromBlocks(std::uint32_t first, std::span<double> times, const BlockAt& blockAt)
{
    while (!times.empty()) {
        const std::uint32_t skipped = first % blockSize;
        const std::size_t count = std::min<std::size_t>(blockSize - skipped, times.size());
        const TimeBlock block = blockAt(first / blockSize);
        std::copy_n(block.begin() + skipped, count, times.begin());
        times = times.subspan(count);
        first += count;
    }
}

/// The sine of an angle within ±π/2 by Taylor's series, to a float's precision, in a form that compilers
/// vectorise.
inline float quickSine(float angle)
{
    const float a2 = angle * angle;
    const float higherTerms = 1.0F / 5040 - a2 * (1.0F / 362'880 - a2 * (1.0F / 39'916'800));
    return angle * (1 - a2 * (1.0F / 6 - a2 * (1.0F / 120 - a2 * higherTerms)));
}

/// The exponential of x ≤ 0, to a float's precision, in a form that compilers vectorise.
inline float quickExp(float x)
{
    constexpr float mostHalvings = 120; // the result stops at 2⁻¹²⁰, which is still a normal float
    constexpr std::int32_t exponentBias = 127;
    constexpr int floatMantissaBits = 23;
    // e^x = 2^−halvings. The whole halvings go straight into the exponent of the result.
    const float halvings = std::min(mostHalvings, -x * std::numbers::log2e_v<float>);
    const auto whole = static_cast<std::int32_t>(halvings);
    // The fraction that is left comes from Taylor's series about one half.
    const float r = (static_cast<float>(whole) + 0.5F - halvings) * std::numbers::ln2_v<float>;
    const float higherTerms = 1.0F / 24 + r * (1.0F / 120 + r * (1.0F / 720));
    const float rest =
        (1 + r * (1 + r * (0.5F + r * (1.0F / 6 + r * higherTerms)))) / std::numbers::sqrt2_v<float>;
    return rest * std::bit_cast<float>((exponentBias - whole) << floatMantissaBits);
}

/// Gamma times of mean 1, by the rejection method of Marsaglia and Tsang (2000).
///
/// For a shape a ≥ 1, let d = a − 1/3 and c = 1/√(9d). An attempt takes a normal number x and proposes d(1 +
/// cx)³, and at least 95% of the attempts are accepted. A shape below 1 is boosted: Gamma(a) is Gamma(a + 1)
/// times U^(1/a), for a uniform U.
///
/// To suit vector instructions, it departs from the published algorithm in three ways. The squeeze test is
/// left out, since its branch would keep the loop from being vectorised. The normal number comes from the
/// Box-Muller transform. And a whole block makes its first attempt at once, after which the few rejected ones
/// try again, each on numbers that no other project uses.
class GammaDraws {
public:
    GammaDraws(std::uint64_t seed, std::uint64_t name, double shape)
        : m_seed(seed), m_name(name), m_boostPower(shape < 1 ? static_cast<float>(1 / shape) : 0),
          m_d(static_cast<float>(dOf(shape))), m_c(1 / std::sqrt(9 * m_d)), m_scale(dOf(shape) / shape)
    {
    }

    [[gnu::always_inline]] TimeBlock times(std::uint32_t block) const
    {
        const RandomStream::Block radii = stream(0, Radius).uniforms(block);
        const RandomStream::Block angles = stream(0, Angle).uniforms(block);
        const RandomStream::Block tests = stream(0, Test).uniforms(block);
        TimeBlock drawn;
        for (std::uint32_t i = 0; i < blockSize; ++i)
            drawn[i] = attempt(radii[i], angles[i], tests[i]);
        for (std::uint32_t i = 0; i < blockSize; ++i) {
            for (std::uint32_t again = 1; drawn[i] < 0; ++again) {
                const std::uint32_t index = block * blockSize + i;
                drawn[i] = attempt(stream(again, Radius).uniform(index), stream(again, Angle).uniform(index),
                                   stream(again, Test).uniform(index));
            }
        }
        if (m_boostPower > 0) {
            const RandomStream::Block boosts = stream(0, Boost).uniforms(block);
            for (std::uint32_t i = 0; i < blockSize; ++i)
                drawn[i] *= quickExp(m_boostPower * quickLog(boosts[i]));
        }
        return drawn;
    }

private:
    /// What an attempt uses a uniform number for. Each purpose of each attempt has its own stream.
    enum Purpose : std::uint32_t { Radius, Angle, Test, Boost, PurposeCount };

    static double dOf(double shape) { return (shape < 1 ? shape + 1 : shape) - 1.0 / 3; }

    RandomStream stream(std::uint32_t attemptNumber, Purpose purpose) const
    {
        return {m_seed, m_name, attemptNumber * PurposeCount + purpose};
    }

    /// The proposed time, from three uniform numbers. It is negative where the proposal is rejected.
    [[gnu::always_inline]] double attempt(float radius, float angle, float test) const
    {
        constexpr float leastLogArgument = 1e-30F; // where 1 + t < 0, the proposal is negative anyway
        constexpr float seriesLimit = 0.05F;
        const float normal =
            std::sqrt(-2 * quickLog(radius)) * quickSine(std::numbers::pi_v<float> * (angle - 0.5F));
        const float t = m_c * normal;
        // The published test, written in t, is log U ≤ 3d (log(1 + t) − t + t²/2 − t³/3). For a small t those
        // terms cancel, so the rest of the logarithm's series stands in for them.
        const float direct =
            quickLog(std::max(1 + t, leastLogArgument)) - t * (1 - t * (0.5F - t * (1.0F / 3)));
        const float series = -t * t * t * t * (0.25F - t * (0.2F - t * (1.0F / 6)));
        const float bound = 3 * m_d * (std::abs(t) < seriesLimit ? series : direct);
        const double root = quickLog(test) <= bound ? 1 + t : -1.0F;
        return m_scale * root * root * root;
    }

    std::uint64_t m_seed;
    std::uint64_t m_name;
    float m_boostPower; ///< 1/a for a shape a below 1, and otherwise 0
    float m_d;
    float m_c;
    double m_scale; ///< d/a, which makes the mean 1
};

DYNPERT_VECTORISED TimeBlock gammaBlock(GammaDraws gamma, std::uint32_t block)
{
    return gamma.times(block);
}

} // namespace

Draws::Draws(std::uint64_t seed, std::uint64_t replication, std::uint64_t origin)
    : m_seed(derivedSeed(seed, replication)), m_origin(origin)
{
}

Draws Draws::ofCohort(std::uint64_t project) const
{
    return {m_seed, (project - m_origin) / cohortSize};
}

void Draws::gaps(double cv, std::uint64_t first, std::span<double> times) const
{
    work(arrivalStream, cv, first, times);
}

void Draws::uniforms(std::uint64_t stream, Decision decision, std::uint64_t first,
                     std::span<double> numbers) const
{
    // The attempts at a gamma time use the parts of a stream from 0 upward. The decisions use them from the
    // top downward, so the two never meet.
    const std::uint32_t part = ~static_cast<std::uint32_t>(decision);
    fillFromBlocks(static_cast<std::uint32_t>(first - m_origin), numbers, [&](std::uint32_t block) {
        return uniformBlock({m_seed, stream, part}, block);
    });
}

void Draws::work(std::uint64_t stream, double cv, std::uint64_t first, std::span<double> times) const
{
    const auto number = static_cast<std::uint32_t>(first - m_origin);
    if (cv < leastCv) {
        std::ranges::fill(times, 1);
    } else if (cv == 1) {
        fillFromBlocks(number, times, [&](std::uint32_t block) {
            return exponentialBlock({m_seed, stream}, block);
        });
    } else {
        const GammaDraws gamma(m_seed, stream, 1 / (cv * cv));
        fillFromBlocks(number, times, [&](std::uint32_t block) { return gammaBlock(gamma, block); });
    }
}

} // namespace dynpert
