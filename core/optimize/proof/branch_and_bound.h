#pragma once

#include "core/optimize/proof/search.h"

namespace dynpert {

struct Proof {
    Candidate best;
    bool isFinished = false;     ///< no choice of the levels beats `best`
    std::optional<double> bound; ///< no choice has a smaller z
};

/// Searches every choice of levels, until the time is over, for something better than `incumbent`. Among
/// equals it takes one that no other dominates, and always the same. The search's evaluator is not a sampled
/// one.
Proof branchAndBound(Search& search, const Links& predecessors, const ObjectiveFunction& function,
                     Candidate incumbent, const OnCandidate& onBetter);

/// A z that no choice gets below, from the bounds at and near `incumbent` alone. With a sampled evaluator it
/// is an estimate.
std::optional<double> rootBound(Search& search, const Links& predecessors, const ObjectiveFunction& function,
                                const Candidate& incumbent);

} // namespace dynpert
