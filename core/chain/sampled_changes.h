#pragma once

#include "core/chain/sampling.h"
#include "core/forecast/trial.h"

namespace dynpert {

/// Another law for the time at one activity of a WorkNetwork.
struct Replacement {
    std::size_t activity = 0;
    Sojourn sojourn;
};

/// How the time objectives change under each replacement alone: finite differences by Monte Carlo, on common
/// random numbers and with independent sojourn times. Each of the groupCount groups draws `eachGroup`.
///
/// The plain way would find each project's longest path once for every replacement. Here the forward and the
/// backward pass of the critical path method give, for every activity, the longest path through it and the
/// longest path that avoids it. The completion time under any one replacement is the larger of the two.
std::vector<Trial> sampleChanges(const WorkNetwork& network, const std::vector<Sojourn>& sojourns,
                                 const std::vector<Replacement>& replacements, double deadline,
                                 SampleSpec eachGroup, const Control& control);

} // namespace dynpert
