#pragma once

#include "core/forecast/trial.h"
#include "core/simulate/routing.h"
#include "core/support/control.h"

namespace dynpert {

/// A trial of each variant, all on common random numbers, so that their differences are more precise than
/// their figures.
///
/// It uses the method of batch means. A trial is only two replications, so that little goes to the warm-up,
/// and each is cut into batches that serve as the groups. The warm-up is limited by the length of the trial.
/// Where that leaves it far too short, the errors are widened to half of each figure.
///
/// A variant's trial does not depend on the other variants. A variant whose backlog keeps growing gets
/// figures far worse than any other's.
std::vector<Trial> simulatedTrials(const Routing& routing, const std::vector<Shop>& variants, int effort,
                                   std::uint64_t seed, const Control& control);

} // namespace dynpert
