#pragma once

#include "core/optimize/proof/continuous_problem.h"

namespace dynpert {

/// The first-order (Karush–Kuhn–Tucker) test of an optimum, in its primal form: a linear programme looks for
/// a feasible direction of descent. The point is stationary if, by the gradients, no small move within the
/// constraints lowers z by more than a negligible share of what such a move can do to it. Each x may go down,
/// stay or go up, so the kink of the change cost needs no derivative.
bool isStationary(const ContinuousProblem& problem, const ObjectiveFunction& function,
                  const ScoredAmounts& point);

} // namespace dynpert
