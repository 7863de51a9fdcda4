#pragma once

#include "core/optimize/proof/continuous_problem.h"

namespace dynpert {

struct SlsqpResult {
    ScoredAmounts best; ///< the best affordable point that was evaluated, the start among them
    bool hasConverged = false;
    std::vector<double> lastAmounts; ///< where the run ended, which need not have the best z
};

/// One run of NLopt's SLSQP (sequential least-squares quadratic programming) from `start`.
///
/// SLSQP needs smooth functions, which z and the change cost are not, so the problem is put in epigraph form.
/// z is a variable, and each weighted goal is a constraint on it. Where the change cost is in use, each
/// activity gets a further variable d ≥ |x − its baseline x|, which stands in for that distance. Variables
/// and constraints are scaled to be near 1.
///
/// With an `augmentation` above 0, that share of every objective in use is added to z, each in its own scale,
/// as in the augmented Chebyshev method.
///
/// NLopt reports that rounding stopped it both at an optimum and where a subproblem is singular. Such a run
/// counts as converged only if isStationary() agrees.
SlsqpResult runSlsqp(const ContinuousProblem& problem, const ObjectiveFunction& function,
                     const std::vector<double>& start, int mostEvaluations, double augmentation = 0);

} // namespace dynpert
