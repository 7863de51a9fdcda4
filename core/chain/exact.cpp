#include "core/chain/exact.h"

#include "core/chain/absorption.h"
#include "core/chain/combination.h"
#include "core/chain/moments.h"
#include "core/network/decomposition.h"

#include <algorithm>
#include <numeric>

namespace dynpert {
namespace {

/// A parallel part within a series is quicker as a product than as a chain from this many states on, and from
/// the second number on even where that takes a convolution.
constexpr std::size_t worthAProduct = 500;
constexpr std::size_t worthAConvolution = 20'000;

class Decomposer {
public:
    Decomposer(const ChainShape& network, std::size_t mostStates, ChainCache& cache, const Control& control)
        : m_network(network), m_statesLeft(mostStates), m_cache(cache), m_control(control)
    {
    }

    std::optional<ChainDecomposition> split(const Part& part)
    {
        std::vector<const Part*> chained;
        std::vector<const Part*> apart;
        if (part.kind == Part::Kind::Whole)
            chained.push_back(&part);
        for (const Part& inner : part.parts)
            (part.kind == Part::Kind::Serial ? chained : apart).push_back(&inner);
        takeOutWideParts(chained, apart);

        ChainDecomposition result = chainOf(chained);
        result.isParallel = part.kind == Part::Kind::Parallel;
        if (!chained.empty() || apart.empty()) {
            const std::optional<std::size_t> states = m_cache.count(result.shape, m_statesLeft, m_control);
            if (!states)
                return std::nullopt;
            m_statesLeft -= result.states = *states;
        }
        for (const Part* inner : apart) {
            std::optional<ChainDecomposition> decomposed = split(*inner);
            if (!decomposed)
                return std::nullopt;
            result.states += decomposed->states;
            result.parts.push_back(std::move(*decomposed));
        }
        return result;
    }

private:
    ChainDecomposition chainOf(const std::vector<const Part*>& parts) const
    {
        ChainDecomposition decomposition{.shape = {inSeries(parts, m_network.predecessors)}};
        for (const Part* part : parts)
            decomposition.activities.insert(decomposition.activities.end(), part->activities.begin(),
                                            part->activities.end());
        for (const int a : decomposition.activities)
            decomposition.shape.phases.push_back(m_network.phases[a]);
        return decomposition;
    }

    void takeOutWideParts(std::vector<const Part*>& chained, std::vector<const Part*>& apart) const
    {
        const Part* widest = nullptr;
        std::size_t widestStates = worthAProduct;
        for (const Part* part : chained) {
            if (part->kind != Part::Kind::Parallel)
                continue;
            const auto activeSets =
                ActiveSets::enumerate(chainOf({part}).shape, worthAConvolution, m_control);
            if (!activeSets) {
                apart.push_back(part);
            } else if (activeSets->states() > widestStates) {
                widest = part;
                widestStates = activeSets->states();
            }
        }
        if (apart.empty() && widest)
            apart.push_back(widest);
        std::erase_if(chained,
                      [&](const Part* part) { return std::ranges::find(apart, part) != apart.end(); });
    }

    const ChainShape& m_network;
    std::size_t m_statesLeft;
    ChainCache& m_cache;
    const Control& m_control;
};

int phasesOf(std::span<const ChainDecomposition> decompositions)
{
    int sum = 0;
    for (const ChainDecomposition& decomposition : decompositions)
        sum += std::reduce(decomposition.shape.phases.begin(), decomposition.shape.phases.end()) +
               phasesOf(decomposition.parts);
    return sum;
}

class DecompositionSolver {
public:
    DecompositionSolver(const ChainDecomposition& decomposition, const std::vector<Sojourn>& laws,
                        ChainCache& cache, const Control& control)
        : m_laws(laws), m_cache(cache), m_control(control),
          m_states(static_cast<double>(decomposition.states))
    {
    }

    CompletionTime solve(const ChainDecomposition& decomposition, double tolerance)
    {
        if (decomposition.isParallel) {
            CompletionTime time = join(decomposition.parts, true, tolerance);
            const auto [mean, variance] = momentsOf(time.distribution);
            return {mean, variance, std::move(time.distribution)};
        }
        CompletionTime time;
        if (!decomposition.parts.empty())
            time = join(decomposition.parts, false, tolerance /= 2);
        if (decomposition.activities.empty())
            return time;

        std::vector<Sojourn> laws;
        for (const int a : decomposition.activities)
            laws.push_back(m_laws[a]);
        const std::shared_ptr<const Chain> chain =
            m_cache.chain(decomposition.shape, decomposition.states, m_control);
        {
            const Moments moments(*chain, laws);
            time.mean += moments.mean();
            time.variance += moments.variance();
        }
        Control share = m_control;
        share.onProgress = [&](double done) {
            m_control.report((m_solved + done * chain->size()) / m_states);
        };
        time.distribution = absorptionTime(*chain, laws, time.distribution, tolerance, share);
        m_solved += static_cast<double>(chain->size());
        return time;
    }

private:
    /// By halves, so that no part's error passes through many products or convolutions.
    CompletionTime join(std::span<const ChainDecomposition> parts, bool isParallel, double tolerance)
    {
        if (parts.size() == 1)
            return solve(parts.front(), tolerance);
        const double each = 0.45 * tolerance / (isParallel ? 1 : sumMagnifies);
        const CompletionTime a = join(parts.first(parts.size() / 2), isParallel, each);
        const CompletionTime b = join(parts.subspan(parts.size() / 2), isParallel, each);
        if (isParallel)
            return {.distribution = laterOf(a.distribution, b.distribution, tolerance / 10)};
        return {a.mean + b.mean, a.variance + b.variance,
                sumOf(a.distribution, b.distribution, phasesOf(parts), std::max(tolerance / 10, 1e-14),
                      m_control)};
    }

    const std::vector<Sojourn>& m_laws;
    ChainCache& m_cache;
    const Control& m_control;
    double m_states;
    double m_solved = 0;
};

} // namespace

Figures CompletionTime::figures(double deadline) const
{
    Figures result;
    result[Objective::Mean] = mean;
    result[Objective::Variance] = variance;
    result[Objective::OnTime] = distribution.cdf(deadline);
    return result;
}

Refusal tooManyStates()
{
    return Refusal(
        Message::tr("The chain has more than %1 states, too many to solve. Use the sampled method.")
            .arg(mostStatesAsked),
        Severity::NoAnswer);
}

std::optional<ChainDecomposition> decomposeChain(const ChainShape& network, std::size_t mostStates,
                                                 ChainCache& cache, const Control& control)
{
    return Decomposer(network, mostStates, cache, control).split(decompose(network.predecessors));
}

CompletionTime solveExact(const ChainDecomposition& decomposition, const std::vector<Sojourn>& laws,
                          ChainCache& cache, const Control& control)
{
    return DecompositionSolver(decomposition, laws, cache, control).solve(decomposition, 9e-10);
}

} // namespace dynpert
