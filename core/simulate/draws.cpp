#include "core/simulate/draws.h"

#include "core/support/random.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dynpert {
namespace {

DYNPERT_VECTORISED void drawScaled(RandomStream stream, std::uint32_t first, double mean,
                                   std::span<double> times)
{
    const auto count = static_cast<std::uint32_t>(times.size());
    for (std::uint32_t i = 0; i < count; ++i)
        times[i] = -mean * quickLog(stream.uniform(first + i));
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

/// One attempt of Marsaglia and Tsang's method (2000), for a shape of 1 or more. At least 95% succeed.
class GammaAttempt {
public:
    GammaAttempt(std::uint64_t key, std::uint64_t attempt, double shape, double scale)
        : m_radius(key, 3 * attempt + 1), m_angle(key, 3 * attempt + 2), m_test(key, 3 * attempt + 3),
          m_d(static_cast<float>(shape - 1.0 / 3)), m_c(1 / std::sqrt(9 * m_d)),
          m_scale((shape - 1.0 / 3) * scale)
    {
    }

    /// Negative when it fails.
    [[gnu::always_inline]] double operator()(std::uint32_t index) const
    {
        const float normal = std::sqrt(-2 * quickLog(m_radius.uniform(index))) *
                             quickSine(std::numbers::pi_v<float> * (m_angle.uniform(index) - 0.5F));
        const float t = m_c * normal;
        // Their bound is 3d times what log(1 + t) has beyond t³, which cancels badly for a small t.
        const float direct = quickLog(std::max(1 + t, 1e-30F)) - t * (1 - t * (0.5F - t * (1.0F / 3)));
        const float series = -t * t * t * t * (0.25F - t * (0.2F - t * (1.0F / 6)));
        const float bound = 3 * m_d * (std::abs(t) < 0.05F ? series : direct);
        const double root = quickLog(m_test.uniform(index)) <= bound ? 1 + t : -1.0F;
        return m_scale * root * root * root;
    }

private:
    RandomStream m_radius;
    RandomStream m_angle;
    RandomStream m_test;
    float m_d;
    float m_c;
    double m_scale;
};

DYNPERT_VECTORISED void attemptAll(GammaAttempt attempt, std::uint32_t first, std::span<double> times)
{
    const auto count = static_cast<std::uint32_t>(times.size());
    for (std::uint32_t i = 0; i < count; ++i)
        times[i] = attempt(first + i);
}

DYNPERT_VECTORISED void scaleByPowers(RandomStream stream, std::uint32_t first, float power,
                                      std::span<double> times)
{
    const auto count = static_cast<std::uint32_t>(times.size());
    for (std::uint32_t i = 0; i < count; ++i)
        times[i] *= quickExp(power * quickLog(stream.uniform(first + i)));
}

void drawGamma(std::uint64_t key, std::uint32_t first, double mean, double cv, std::span<double> times)
{
    // Gamma(a) is Gamma(a + 1) times U^(1/a).
    const double shape = 1 / (cv * cv);
    const double drawnShape = shape < 1 ? shape + 1 : shape;
    attemptAll({key, 0, drawnShape, mean / shape}, first, times);
    for (std::uint32_t i = 0; i < times.size(); ++i) {
        for (std::uint64_t attempt = 1; times[i] < 0; ++attempt)
            times[i] = GammaAttempt(key, attempt, drawnShape, mean / shape)(first + i);
    }
    if (shape < 1)
        scaleByPowers({key, 0}, first, static_cast<float>(1 / shape), times);
}

} // namespace

Draws::Draws(std::uint64_t seed, std::uint64_t replication) : m_key(scrambled(scrambled(seed) + replication))
{
}

void Draws::gaps(double arrivalRate, std::uint64_t first, std::span<double> times) const
{
    drawScaled({m_key, 0}, static_cast<std::uint32_t>(first), 1 / arrivalRate, times);
}

void Draws::work(int activity, const Station& station, std::uint64_t first, std::span<double> times) const
{
    // A smaller cv is lost in the rounding of a float.
    constexpr double leastCv = 1e-6;
    const std::uint64_t key = m_key + 1 + activity;
    if (station.isMilestone() || station.cv < leastCv)
        std::ranges::fill(times, station.meanTime);
    else if (station.cv == 1)
        drawScaled({key, 0}, static_cast<std::uint32_t>(first), station.meanTime, times);
    else
        drawGamma(key, static_cast<std::uint32_t>(first), station.meanTime, station.cv, times);
}

} // namespace dynpert
