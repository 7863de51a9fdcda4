#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

/// optimize() on the real queues: a TrialSearch that starts from the two-moment approximation.
Proposal searchQueues(const Model& model, const Goals& goals, const OptimizeOptions& options,
                      const Control& control);

/// A fair allocation for one objective alone, by the approximation alone.
Allocation quickBestOnQueues(Forecaster& forecaster, Objective objective, const Control& control);

} // namespace dynpert
