#pragma once

#include "core/optimize/separable.h"

namespace dynpert {

/// A choice with a low v, though not always the lowest: the relaxation's, improved by single and paired
/// moves.
Choice nearlyBest(const Rows& rows, const Domain& domain);

/// Up to `count` choices that keep the hard rows, those with the lowest v first. They are the very best
/// unless branch and bound needs more than `mostNodes`. Where none is found, it is nearlyBest() alone.
std::vector<Choice> bestChoices(const Rows& rows, const Domain& domain, std::size_t count,
                                std::size_t mostNodes);

} // namespace dynpert
