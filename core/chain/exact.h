#pragma once

#include "core/chain/chain_cache.h"
#include "core/forecast/distribution.h"
#include "core/model/problem.h"

namespace dynpert {

// The exact distribution of the completion time, by series-parallel decomposition.
//
// The paper solves one chain for the whole network, whose states multiply across parallel branches. But the
// branches' times are independent, so each can be solved alone, and their CDFs multiplied. The textbook's
// reduction would likewise convolve all parts in series. Here they share one chain instead, because in series
// the states only add up, and a chain is quicker and more accurate than a convolution. Only a parallel part
// with many states is taken out of its series. Its CDF becomes the time at which the chain of the rest
// starts.

/// How the completion time of a network, or of a part of one, is put together. If `isParallel`, it is the
/// maximum of the times of `parts`. Otherwise it is their sum, plus the time to absorption of one chain.
struct ChainDecomposition {
    bool isParallel = false;
    std::vector<ChainDecomposition> parts;
    std::vector<int> activities; ///< the chain's activities, by their numbers in the whole network
    ChainShape shape;            ///< of the chain, which numbers them by their place in `activities`
    std::size_t states = 0;      ///< of this chain and of all chains in `parts`
};

/// The most states that are solved when the user asks for the exact method. They take about 2 GB.
constexpr std::size_t mostStatesOnRequest = 12'000'000;
/// The most states that are solved when the choice of method is left open. They take up to about 0.4 GB. A
/// long network needs more steps through time, so it gets fewer.
constexpr std::size_t mostStatesByDefault(std::size_t activities)
{
    constexpr std::size_t mostActivitiesOfShortNetwork = 100;
    return activities <= mostActivitiesOfShortNetwork ? 2'500'000 : 500'000;
}
/// The refusal for a chain of more than mostStatesOnRequest states.
Refusal tooManyStates();

/// Decomposes the network, and counts the states of its chains. Returns nothing when they are more than
/// `mostStates` together.
std::optional<ChainDecomposition> decomposeChain(const ChainShape& network, std::size_t mostStates,
                                                 ChainCache& cache, const Control& control);

struct CompletionTime {
    double mean = 0;
    double variance = 0;
    Distribution distribution;

    /// The mean, the variance and the on-time probability.
    Figures figures(double deadline) const;
};

/// Aims at a bound of 1e-9 on the CDF's error. The distribution carries the bound that was really reached.
CompletionTime solveExact(const ChainDecomposition& decomposition, const std::vector<Sojourn>& laws,
                          ChainCache& cache, const Control& control);

} // namespace dynpert
