#include "core/chain/time_step.h"

#include "core/support/parallel.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace dynpert {
namespace {

/// The doubles in an AVX2 register. Where that is the widest, GCC would pass a wider vector through memory,
/// at many times the cost.
constexpr std::size_t lanes = 4;
constexpr std::size_t vectorsInSeries = seriesTerms / lanes;
using Lanes = double __attribute__((vector_size(lanes * sizeof(double))));
/// The series of four states, in one of two layouts. *By term*, for solving: entry k holds term k of all four
/// states. *By state*, for loading and storing: state i has the entries i, i + 4, i + 8 and i + 12.
using SeriesBatch = std::array<Lanes, seriesTerms>;
static_assert(seriesTerms == vectorsInSeries * lanes);

constexpr std::size_t degree = seriesTerms - 1;
/// The defect is τ (P_15 − P_14). By the Cauchy-Schwarz inequality, ∫|P_15 − P_14| ≤ √(2 (2/31 + 2/29)).
constexpr double defectPerTau = 0.517;

/// Transposes each 4 × 4 block of a batch, which turns either layout into the other.
void switchLayout(SeriesBatch& batch)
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

/// Solves y' + z y = g on [-1, 1] with y(−1) = `start`. `series` comes in as g and leaves as y, in the layout
/// by term.
///
/// With y' = Σ e_k P_k, the terms of y are e_{k−1}/(2k−1) − e_{k+1}/(2k+3), so matching the terms of both
/// sides is a tridiagonal system in e. The Thomas algorithm solves it, and needs no pivoting, as every pivot
/// is at least 1. There is one equation more than unknowns, so the last two are added together. That leaves
/// the defect `tau` (P_15 − P_14), whose roots are the Radau points.
void solveBatch(SeriesBatch& series, const Lanes& z, const Lanes& start, Lanes& tau)
{
    SeriesBatch e;
    SeriesBatch upper;
    Lanes inverse = 1 / (1 + z);
    e[0] = (series[0] - z * start) * inverse;
#pragma GCC unroll 16
    for (std::size_t k = 1; k < degree; ++k) {
        const bool isLast = k + 1 == degree;
        const Lanes lower = z * (1 / (2.0 * k - 1));
        upper[k - 1] = z * (1 / (2.0 * k + 1)) * inverse;
        const Lanes diagonal = isLast ? 1 + z * (1 / (2.0 * k + 1)) : Lanes{} + 1;
        const Lanes rightSide = isLast ? series[k] + series[degree] : series[k];
        inverse = 1 / (diagonal + lower * upper[k - 1]);
        e[k] = (rightSide - lower * e[k - 1]) * inverse;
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
    const std::uint32_t* start = step.transitions.start.data();
    const std::uint32_t* other = step.transitions.other.data();
    const RateIndex* rateIndex = step.transitions.rateIndex.data();
    Lanes defect{};
    Lanes mass{};
    Lanes outflow{};
    for (std::size_t base = first; base < last; base += lanes) {
        const std::size_t count = std::min(lanes, last - base);
        SeriesBatch batch{};
        Lanes z{};
        Lanes before{};
        for (std::size_t lane = 0; lane < count; ++lane) {
            const std::size_t state = base + lane;
            std::array<Lanes, vectorsInSeries> inflow{};
            for (std::uint32_t e = start[state]; e < start[state + 1]; ++e) {
                const double* terms = step.polynomials[other[e] & step.mask].terms.data();
                for (std::size_t part = 0; part < vectorsInSeries; ++part)
                    addScaled(inflow[part], step.rates[rateIndex[e]], terms + part * lanes);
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

        switchLayout(batch);
        Lanes tau;
        solveBatch(batch, z, before, tau);
        // P_k(1) = 1, so the sum of the terms is y at the end. |P_k| ≤ 1, so the sum of their sizes bounds
        // |y|.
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
        switchLayout(batch);

        for (std::size_t lane = 0; lane < count; ++lane) {
            double* terms = step.polynomials[(base + lane) & step.mask].terms.data();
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
    // With fewer states, starting a thread costs more than it saves.
    constexpr std::size_t leastStatesForThreads = 8192;
    // The chunks do not depend on the number of threads, so neither does the rounding of the sums.
    constexpr std::size_t chunkSize = 1024;
    if (last - first < leastStatesForThreads)
        return solveStates(step, first, last);
    std::vector<StepSums> chunks((last - first + chunkSize - 1) / chunkSize);
    parallelFor(chunks.size(), control, [&](std::size_t i) {
        chunks[i] = solveStates(step, first + i * chunkSize, std::min(last, first + (i + 1) * chunkSize));
    });
    StepSums sums;
    for (const StepSums& chunk : chunks) {
        sums.defect += chunk.defect;
        sums.mass += chunk.mass;
        sums.outflow += chunk.outflow;
    }
    return sums;
}

} // namespace dynpert
