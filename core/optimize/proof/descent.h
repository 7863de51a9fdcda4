#pragma once

#include "core/optimize/proof/choice_evaluator.h"

namespace dynpert {

/// Finds a good choice quickly and with no proof, by sequential separable programming in a trust region. Each
/// round predicts the effect of every level from the derivatives at the best choice so far, solves that
/// separable model with heuristicChoice(), and evaluates the result.
///
/// It departs from the textbook trust-region method in two ways. Any gain is accepted, however small beside
/// the prediction. And the region limits not only how far each activity moves but also how many do, since a
/// separable model errs by the interactions between them.
///
/// `start` must be affordable. The first round is made even when the time limit has passed.
ScoredChoice descend(ChoiceEvaluator& choices, const ObjectiveFunction& function, const LevelChoice& start,
                     int mostRounds, const OnBetterChoice& onBetter = {});

} // namespace dynpert
