#pragma once

#include "core/optimize/separable.h"

namespace dynpert {

// Whole solutions of the separable problem of separable.h.

/// A choice with a low v, though not always the lowest. It rounds the linear relaxation to its main choice,
/// and improves that by a local search in which one or two holders move by one level. It may break a hard
/// constraint where the search finds no way to keep it.
LevelChoice heuristicChoice(const SeparableConstraints& constraints, const Domain& domain);

/// Up to `count` choices that keep the hard constraints, by ascending v. A depth-first branch and bound on
/// the linear relaxation finds them. It prunes by the last choice on its list, where the textbook prunes by
/// the best. They are the very best unless that needs more than `mostNodes`. Where it finds none, the result
/// is heuristicChoice() alone.
std::vector<LevelChoice> bestChoices(const SeparableConstraints& constraints, const Domain& domain,
                                     std::size_t count, std::size_t mostNodes);

} // namespace dynpert
