#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

/// How the search on the real queues improves on a plan that was made on the chain.
struct Refinement {
    Proposal start; ///< with its figures on the queues
    /// The search's proposal, only where it is surely better: the 95% interval of `gain` lies above 0, or the
    /// start does not keep the hard limits by the 95% margin.
    std::optional<Proposal> better;
    Estimate gain;                    ///< the fall in z
    std::size_t allocationsTried = 0; ///< allocations compared by simulation
    bool isSettled = false;           ///< the search settled before the time limit

    const Proposal& answer() const { return better ? *better : start; }
};

/// Runs optimize() on the queues, and compares its proposal with `start` on the same random numbers. The
/// answer keeps the hard limits. Throws as optimize() does, and a Refusal when `start` overloads a station.
Refinement refine(Project project, const Allocation& start, const OptimizeOptions& options = {},
                  const Control& control = {});

} // namespace dynpert
