#pragma once

#include "core/optimize/proof/continuous.h"

namespace dynpert {

/// The first-order test of an optimum: by the gradients, no small move within the constraints lowers z by
/// more than a small share of what such a move can do.
bool isStationary(const ContinuousProblem& problem, const ObjectiveFunction& function, const Point& point);

} // namespace dynpert
