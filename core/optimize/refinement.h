#pragma once

#include "core/optimize/attainment.h"
#include "core/simulate/simulation.h"

namespace dynpert {

struct RefineOptions {
    std::uint64_t seed = 1;
    /// In seconds. When it has passed, the best allocation so far goes on to be confirmed.
    double timeLimit = 30;
    /// The station visits with which each allocation is tried.
    double trialEffort = 1.5e7;
};

/// What a search against the simulated system found. Its figures come from random numbers that the search
/// never saw, so the luck that made an allocation look best does not flatter them.
struct Refinement {
    struct Outcome {
        Forecast simulation; ///< holds the allocation
        Attainment attainment;
    };

    Outcome start;
    /// Set only when it is confirmed: the 95% interval of `gain` lies above 0, or it keeps a hard limit that
    /// the start breaks.
    std::optional<Outcome> better;
    Estimate gain;           ///< the fall in z to the best allocation of the search, confirmed or not
    std::size_t trials = 0;  ///< allocations simulated
    bool isComplete = false; ///< the search ended at a local optimum, and not at the time limit

    const Outcome& answer() const { return better ? *better : start; }
};

/// A local search from `start`, which keeps the optimiser's constraints, for the project's goals in the
/// simulated system. Every allocation meets the same projects. Throws as simulate() does, and a Refusal when
/// no goal has a weight.
Refinement refine(const Model& model, const Allocation& start, const RefineOptions& options = {},
                  const Control& control = {});

} // namespace dynpert
