#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

/// optimize() on the chain. A quick descend() along the chain's derivatives comes first. What follows depends
/// on the mode, and on whether the whole chain is small enough to be solved many times:
///
/// | Chain | Servers mode                     | Speed mode                   |
/// |-------|----------------------------------|------------------------------|
/// | small | branchAndBound()                 | solveContinuous()            |
/// | large | descents on ever larger samples  | descents on ever finer grids |
///
/// On a large chain a TrialSearch then goes on from the last descent, and nothing is proven.
Proposal searchChain(const Model& model, const Goals& goals, const OptimizeOptions& options,
                     const Control& control);

} // namespace dynpert
