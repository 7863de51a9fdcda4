#include "core/chain/time_step.h"

#include "core/support/parallel.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace dynpert {
namespace {

/// What an AVX2 register holds. GCC passes a wider vector through memory there, at many times the cost.
constexpr std::size_t lanes = 4;
constexpr std::size_t vectorsInSeries = seriesTerms / lanes;
using Lanes = double __attribute__((vector_size(lanes * sizeof(double))));
/// The series of four states, in one of two forms. Either entry k holds term k of all four, or the series of
/// state i runs through every fourth entry, from entry i on.
using Batch = std::array<Lanes, seriesTerms>;
static_assert(seriesTerms == vectorsInSeries * lanes);

constexpr std::size_t degree = seriesTerms - 1;
/// The defect is τ (P_15 − P_14), and by Cauchy and Schwarz ∫|P_15 − P_14| ≤ √(2 (2/31 + 2/29)).
constexpr double defectPerTau = 0.517;

/// Transposes each square of a batch, and so turns one of its forms into the other.
void turn(Batch& batch)
{
#pragma GCC unroll 4
    for (std::size_t i = 0; i < seriesTerms; i += lanes) {
        const Lanes upperEven = __builtin_shufflevector(batch[i], batch[i + 1], 0, 4, 2, 6);
        const Lanes upperOdd = __builtin_shufflevector(batch[i], batch[i + 1], 1, 5, 3, 7);
        const Lanes lowerEven = __builtin_shufflevector(batch[i + 2], batch[i + 3], 0, 4, 2, 6);
        const Lanes lowerOdd = __builtin_shufflevector(batch[i + 2], batch[i + 3], 1, 5, 3, 7);
        batch[i] = __builtin_shufflevector(upperEven, lowerEven, 0, 1, 4, 5);
        batch[i + 1] = __builtin_shufflevector(upperOdd, lowerOdd, 0, 1, 4, 5);
        batch[i + 2] = __builtin_shufflevector(upperEven, lowerEven, 2, 3, 6, 7);
        batch[i + 3] = __builtin_shufflevector(upperOdd, lowerOdd, 2, 3, 6, 7);
    }
}

void addScaled(Lanes& sum, double factor, const double* numbers)
{
    Lanes loaded;
    std::memcpy(&loaded, numbers, sizeof loaded);
    sum += factor * loaded;
}

/// Solves y' + z y = g on [-1, 1] with y(−1) = `start`. `series` comes as g and leaves as y.
///
/// With y' = Σ e_k P_k, the terms of y are e_{k−1}/(2k−1) − e_{k+1}/(2k+3), so matching the terms of both
/// sides is a tridiagonal system in e. Its pivots are all at least 1. The last two terms are matched as a
/// sum, which leaves the defect `tau` (P_15 − P_14).
void solveBatch(Batch& series, const Lanes& z, const Lanes& start, Lanes& tau)
{
    Batch e;
    Batch upper;
    Lanes inverse = 1 / (1 + z);
    e[0] = (series[0] - z * start) * inverse;
#pragma GCC unroll 16
    for (std::size_t k = 1; k < degree; ++k) {
        const bool isLast = k + 1 == degree;
        const Lanes lower = z * (1 / (2.0 * k - 1));
        upper[k - 1] = z * (1 / (2.0 * k + 1)) * inverse;
        inverse = 1 / ((isLast ? 1 + z * (1 / (2.0 * k + 1)) : z * 0 + 1) + lower * upper[k - 1]);
        e[k] = ((isLast ? series[k] + series[degree] : series[k]) - lower * e[k - 1]) * inverse;
    }
#pragma GCC unroll 16
    for (std::size_t k = degree - 1; k > 0; --k)
        e[k - 1] += upper[k - 1] * e[k];

    tau = z * e[degree - 1] * (1 / (2.0 * degree - 1)) - series[degree];
    series[0] = start + e[0] - e[1] * (1.0 / 3);
#pragma GCC unroll 16
    for (std::size_t k = 1; k <= degree; ++k) {
        series[k] = e[k - 1] * (1 / (2.0 * k - 1));
        if (k + 1 < degree)
            series[k] -= e[k + 1] * (1 / (2.0 * k + 3));
    }
}

DYNPERT_VECTORISED StepSums solveStates(const TimeStep& step, std::size_t first, std::size_t last)
{
    const double half = step.length / 2;
    const std::uint32_t* start = step.edges.start.data();
    const std::uint32_t* other = step.edges.other.data();
    const Label* label = step.edges.label.data();
    Lanes defect{};
    Lanes mass{};
    Lanes outflow{};
    for (std::size_t base = first; base < last; base += lanes) {
        const std::size_t count = std::min(lanes, last - base);
        Batch batch{};
        Lanes z{};
        Lanes before{};
        for (std::size_t lane = 0; lane < count; ++lane) {
            const std::size_t state = base + lane;
            std::array<Lanes, vectorsInSeries> inflow{};
            for (std::uint32_t e = start[state]; e < start[state + 1]; ++e) {
                const double* terms = step.courses[other[e] & step.mask].terms.data();
                for (std::size_t part = 0; part < vectorsInSeries; ++part)
                    addScaled(inflow[part], step.rates[label[e]], terms + part * lanes);
            }
            for (std::size_t part = 0; part < vectorsInSeries; ++part)
                batch[lane + part * lanes] = inflow[part] * half;
            z[lane] = step.leaving[state] * half;
            before[lane] = step.before[state];
        }
        if (base == 0 && step.inflow) {
            for (std::size_t part = 0; part < vectorsInSeries; ++part)
                addScaled(batch[part * lanes], 1, step.inflow->data() + part * lanes);
        }

        turn(batch);
        Lanes tau;
        solveBatch(batch, z, before, tau);
        Lanes after{};
        Lanes size{};
#pragma GCC unroll 16
        for (const Lanes& term : batch) {
            after += term;
            size += term < 0 ? -term : term;
        }
        defect += tau < 0 ? -tau : tau;
        mass += after < 0 ? -after : after;
        outflow += z * size;
        turn(batch);

        for (std::size_t lane = 0; lane < count; ++lane) {
            double* terms = step.courses[(base + lane) & step.mask].terms.data();
            for (std::size_t part = 0; part < vectorsInSeries; ++part)
                std::memcpy(terms + part * lanes, &batch[lane + part * lanes], sizeof(Lanes));
            step.after[base + lane] = after[lane];
        }
    }
    StepSums sums;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        sums.defect += defectPerTau * defect[lane];
        sums.mass += mass[lane];
        sums.outflow += 2 * outflow[lane];
    }
    return sums;
}

} // namespace

StepSums solveLevel(const TimeStep& step, std::size_t first, std::size_t last, const Control& control)
{
    // Below this, starting a thread costs more than it saves.
    constexpr std::size_t worthSharing = 8192;
    constexpr std::size_t share = 1024;
    if (last - first < worthSharing)
        return solveStates(step, first, last);
    std::vector<StepSums> shares((last - first + share - 1) / share);
    parallelFor(shares.size(), control, [&](std::size_t i) {
        shares[i] = solveStates(step, first + i * share, std::min(last, first + (i + 1) * share));
    });
    StepSums sums;
    for (const StepSums& more : shares)
        sums = {sums.defect + more.defect, sums.mass + more.mass, sums.outflow + more.outflow};
    return sums;
}

} // namespace dynpert
