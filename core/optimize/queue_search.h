#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

/// optimize() on the real queues. A TrialSearch runs first on the two-moment approximation of the waits, then
/// on short simulations, and last on simulations that are long enough for the Tolerance. The winner is
/// validated on random numbers that the search has not seen.
Proposal searchQueues(const Model& model, const Goals& goals, const OptimizeOptions& options,
                      const Control& control);

/// A good allocation for one objective alone, found on the approximation and without a search by simulation.
Allocation quickBestOnQueues(Forecaster& forecaster, Objective objective, const Control& control);

} // namespace dynpert
