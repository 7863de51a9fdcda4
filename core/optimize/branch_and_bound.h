#pragma once

#include "core/optimize/search.h"

namespace dynpert {

struct Proof {
    Candidate best;
    bool isFinished = false;     ///< no choice of the menu beats `best`
    std::optional<double> bound; ///< no choice has a smaller z
};

/// Searches the whole menu, until the time is over, for something better than `incumbent`. Among equals it
/// takes one that no other dominates, and always the same. The search's prober is not a sampled one.
Proof branchAndBound(Search& search, const Links& predecessors, const Aim& aim, Candidate incumbent,
                     const OnCandidate& onBetter);

/// A z that no choice gets below, from the bounds at and near `incumbent` alone. With a sampled prober it is
/// an estimate.
std::optional<double> rootBound(Search& search, const Links& predecessors, const Aim& aim,
                                const Candidate& incumbent);

} // namespace dynpert
