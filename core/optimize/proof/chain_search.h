#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

/// optimize() on the chain. A descent along the chain's derivatives comes first. Branch and bound or SLSQP
/// then follows where the chain is small enough, and a TrialSearch where it is not.
Proposal searchChain(const Model& model, const Goals& goals, const OptimizeOptions& options,
                     const Control& control);

} // namespace dynpert
