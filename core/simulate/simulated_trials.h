#pragma once

#include "core/forecast/trial.h"
#include "core/simulate/routing.h"
#include "core/support/control.h"

namespace dynpert {

/// A trial of each variant, all on the same projects. A trial is two replications, each cut into batches that
/// stand for the groups, so that little goes to the warm-up. It does not depend on the other variants. One
/// whose backlog keeps growing gets figures far worse than any other's.
std::vector<Trial> simulatedTrials(const Routing& routing, const std::vector<Shop>& variants, int effort,
                                   std::uint64_t seed, const Control& control);

} // namespace dynpert
