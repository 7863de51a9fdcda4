#pragma once

#include "core/optimize/separable.h"

namespace dynpert {

/// A choice with a low v, though not always the lowest: the relaxation's, improved by single and paired
/// moves.
Choice nearlyBest(const Rows& rows, const Domain& domain);

} // namespace dynpert
