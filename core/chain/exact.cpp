#include "core/chain/exact.h"

#include "core/chain/absorption.h"
#include "core/chain/combination.h"
#include "core/chain/moments.h"
#include "core/network/decomposition.h"
#include "core/network/work_network.h"

#include <algorithm>
#include <numeric>

namespace dynpert {
namespace {

/// With more states than this, it is quicker to take a parallel part out of its series, and to solve it as a
/// product of CDFs. One part can be taken out for nothing, since its CDF feeds the chain of the rest.
constexpr std::size_t worthAProduct = 500;
/// Each further part that is taken out costs a convolution, which pays only with more states than this.
constexpr std::size_t worthAConvolution = 20'000;

class Decomposer {
public:
    Decomposer(const ChainShape& network, std::size_t mostStates, ChainCache& cache, const Control& control)
        : m_network(network), m_statesLeft(mostStates), m_cache(cache), m_control(control)
    {
    }

    std::optional<ChainDecomposition> split(const Subnetwork& part)
    {
        std::vector<const Subnetwork*> chained; // solved together, as one chain
        std::vector<const Subnetwork*> apart;   // each decomposed further
        if (part.kind == Subnetwork::Kind::Whole)
            chained.push_back(&part);
        for (const Subnetwork& inner : part.parts) {
            if (part.kind == Subnetwork::Kind::Serial)
                chained.push_back(&inner);
            else
                apart.push_back(&inner);
        }
        takeOutWideParts(chained, apart);

        ChainDecomposition result = chainOf(chained);
        result.isParallel = part.kind == Subnetwork::Kind::Parallel;
        if (!chained.empty() || apart.empty()) {
            const std::optional<std::size_t> states = m_cache.count(result.shape, m_statesLeft, m_control);
            if (!states)
                return std::nullopt;
            result.states = *states;
            m_statesLeft -= *states;
        }
        for (const Subnetwork* inner : apart) {
            std::optional<ChainDecomposition> decomposed = split(*inner);
            if (!decomposed)
                return std::nullopt;
            result.states += decomposed->states;
            result.parts.push_back(std::move(*decomposed));
        }
        return result;
    }

private:
    ChainDecomposition chainOf(const std::vector<const Subnetwork*>& parts) const
    {
        ChainDecomposition decomposition{.shape = {inSeries(parts, m_network.predecessors)}};
        for (const Subnetwork* part : parts)
            decomposition.activities.insert(decomposition.activities.end(), part->activities.begin(),
                                            part->activities.end());
        for (const int a : decomposition.activities)
            decomposition.shape.phases.push_back(m_network.phases[a]);
        return decomposition;
    }

    /// Moves from `chained` to `apart` every parallel part that is worth a convolution, or if there is none,
    /// the widest that is worth a product.
    void takeOutWideParts(std::vector<const Subnetwork*>& chained,
                          std::vector<const Subnetwork*>& apart) const
    {
        const Subnetwork* widest = nullptr;
        std::size_t widestStates = worthAProduct;
        for (const Subnetwork* part : chained) {
            if (part->kind != Subnetwork::Kind::Parallel)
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
                      [&](const Subnetwork* part) { return std::ranges::find(apart, part) != apart.end(); });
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
            CompletionTime time = join(decomposition.parts, Subnetwork::Kind::Parallel, tolerance);
            const auto [mean, variance] = momentsOf(time.distribution);
            return {mean, variance, std::move(time.distribution)};
        }
        CompletionTime time;
        if (!decomposition.parts.empty()) {
            tolerance /= 2; // half for the parts, and half for the chain that they feed
            time = join(decomposition.parts, Subnetwork::Kind::Serial, tolerance);
        }
        if (decomposition.activities.empty())
            return time;

        const std::vector<Sojourn> laws = picked(m_laws, decomposition.activities);
        const std::shared_ptr<const Chain> chain =
            m_cache.chain(decomposition.shape, decomposition.states, m_control);
        { // The moments' memory is freed before the CDF takes its own.
            const Moments moments(*chain, laws);
            time.mean += moments.mean();
            time.variance += moments.variance();
        }
        Control ofChain = m_control;
        ofChain.onProgress = [&](double done) {
            m_control.report((m_solved + done * chain->size()) / m_states);
        };
        time.distribution = absorptionTime(*chain, laws, time.distribution, tolerance, ofChain);
        m_solved += static_cast<double>(chain->size());
        return time;
    }

private:
    /// Joins the parts in a balanced tree, so that no part's error passes through many products or
    /// convolutions. For parallel parts it gives only the distribution.
    CompletionTime join(std::span<const ChainDecomposition> parts, Subnetwork::Kind kind, double tolerance)
    {
        // Each half gets 45% of the tolerance, and the join itself the remaining tenth.
        constexpr double shareOfEachHalf = 0.45;
        const double ownTolerance = tolerance / 10;
        // A smaller one would make the convolution's pieces ever shorter, and gain nothing over rounding.
        constexpr double leastConvolutionTolerance = 1e-14;
        if (parts.size() == 1)
            return solve(parts.front(), tolerance);
        const bool isParallel = kind == Subnetwork::Kind::Parallel;
        const double each = shareOfEachHalf * tolerance / (isParallel ? 1 : convolutionMagnification);
        const CompletionTime a = join(parts.first(parts.size() / 2), kind, each);
        const CompletionTime b = join(parts.subspan(parts.size() / 2), kind, each);
        if (isParallel)
            return {.distribution = maxOfIndependent(a.distribution, b.distribution, ownTolerance)};
        return {a.mean + b.mean, a.variance + b.variance,
                sumOfIndependent(a.distribution, b.distribution, phasesOf(parts),
                                 std::max(ownTolerance, leastConvolutionTolerance), m_control)};
    }

    const std::vector<Sojourn>& m_laws;
    ChainCache& m_cache;
    const Control& m_control;
    double m_states;     ///< in all chains, for reporting progress
    double m_solved = 0; ///< the states of the chains that are done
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
            .arg(mostStatesOnRequest),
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
    // A little below the 1e-9 that is promised, since the solvers only aim at their tolerance.
    constexpr double cdfTolerance = 9e-10;
    return DecompositionSolver(decomposition, laws, cache, control).solve(decomposition, cdfTolerance);
}

} // namespace dynpert
