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

/// The name of the arrivals' stream. That of an activity is a hash of its id.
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

/// For angles within ±π/2, to a float's precision, in a form that compilers vectorise.
inline float quickSine(float angle)
{
    const float a2 = angle * angle;
    const float late = 1.0F / 5040 - a2 * (1.0F / 362'880 - a2 * (1.0F / 39'916'800));
    return angle * (1 - a2 * (1.0F / 6 - a2 * (1.0F / 120 - a2 * late)));
}

/// For x ≤ 0, likewise. It stays at 2⁻¹²⁰ below that.
inline float quickExp(float x)
{
    const float halvings = std::min(120.0F, -x * std::numbers::log2e_v<float>);
    const auto whole = static_cast<std::int32_t>(halvings);
    // Taylor's series about the middle of the last halving.
    const float r = (static_cast<float>(whole) + 0.5F - halvings) * std::numbers::ln2_v<float>;
    const float late = 1.0F / 24 + r * (1.0F / 120 + r * (1.0F / 720));
    const float rest = (1 + r * (1 + r * (0.5F + r * (1.0F / 6 + r * late)))) / std::numbers::sqrt2_v<float>;
    return rest * std::bit_cast<float>((127 - whole) << 23);
}

/// Gamma times of mean 1 by Marsaglia and Tsang's method (2000), of whose attempts at least 95% succeed. It
/// needs a shape of 1 or more, and Gamma(a) is Gamma(a + 1) times U^(1/a).
class GammaDraws {
public:
    GammaDraws(std::uint64_t seed, std::uint64_t name, double shape)
        : m_seed(seed), m_name(name), m_power(shape < 1 ? static_cast<float>(1 / shape) : 0),
          m_d(static_cast<float>((shape < 1 ? shape + 1 : shape) - 1.0 / 3)), m_c(1 / std::sqrt(9 * m_d)),
          m_scale(((shape < 1 ? shape + 1 : shape) - 1.0 / 3) / shape)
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
        if (m_power > 0) {
            const RandomStream::Block bases = stream(0, Base).uniforms(block);
            for (std::uint32_t i = 0; i < blockSize; ++i)
                drawn[i] *= quickExp(m_power * quickLog(bases[i]));
        }
        return drawn;
    }

private:
    enum Purpose : std::uint32_t { Radius, Angle, Test, Base, Purposes };

    RandomStream stream(std::uint32_t tries, Purpose purpose) const
    {
        return {m_seed, m_name, tries * Purposes + purpose};
    }

    /// Negative when it fails.
    [[gnu::always_inline]] double attempt(float radius, float angle, float test) const
    {
        const float normal =
            std::sqrt(-2 * quickLog(radius)) * quickSine(std::numbers::pi_v<float> * (angle - 0.5F));
        const float t = m_c * normal;
        // Their bound is 3d times what log(1 + t) has beyond t³, which cancels badly for a small t.
        const float direct = quickLog(std::max(1 + t, 1e-30F)) - t * (1 - t * (0.5F - t * (1.0F / 3)));
        const float series = -t * t * t * t * (0.25F - t * (0.2F - t * (1.0F / 6)));
        const float bound = 3 * m_d * (std::abs(t) < 0.05F ? series : direct);
        const double root = quickLog(test) <= bound ? 1 + t : -1.0F;
        return m_scale * root * root * root;
    }

    std::uint64_t m_seed;
    std::uint64_t m_name;
    float m_power; ///< 0 for a shape of 1 or more
    float m_d;
    float m_c;
    double m_scale;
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
    // A gamma time's attempts count their parts of a stream up from 0.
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
