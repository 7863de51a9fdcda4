#pragma once

#include "core/chain/chain_cache.h"
#include "core/forecast/distribution.h"
#include "core/model/problem.h"

namespace dynpert {

/// How a network's completion time is put together: the latest of `parts`, or else their sum plus the time
/// that a chain takes. Parts in series share that chain, since their states only add up.
struct ChainDecomposition {
    bool isParallel = false;
    std::vector<ChainDecomposition> parts;
    std::vector<int> activities; ///< the chain's
    ChainShape shape;
    std::size_t states = 0; ///< of all chains, here and in the parts
};

/// The most states that are solved when the exact method is asked for, and when it is not: about 2 and 0.4
/// GB. A long network takes more steps through time, so it gets fewer.
constexpr std::size_t mostStatesAsked = 12'000'000;
constexpr std::size_t mostStatesUnasked(std::size_t activities)
{
    return activities <= 100 ? 2'500'000 : 500'000;
}
Refusal tooManyStates();

/// Decomposes the network and counts the states that are left. Gives nothing when they are above
/// `mostStates`.
std::optional<ChainDecomposition> decomposeChain(const ChainShape& network, std::size_t mostStates,
                                                 ChainCache& cache, const Control& control);

struct CompletionTime {
    double mean = 0;
    double variance = 0;
    Distribution distribution;

    /// The time objectives.
    Figures figures(double deadline) const;
};

/// Aims at a bound of 1e-9 on the CDF's error, and gives the bound that was reached.
CompletionTime solveExact(const ChainDecomposition& decomposition, const std::vector<Sojourn>& laws,
                          ChainCache& cache, const Control& control);

} // namespace dynpert
