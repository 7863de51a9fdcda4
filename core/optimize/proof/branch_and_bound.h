#pragma once

#include "core/optimize/proof/choice_evaluator.h"

namespace dynpert {

struct Proof {
    ScoredChoice best;
    bool isFinished = false;     ///< no choice of the levels beats `best`
    std::optional<double> bound; ///< no choice has a smaller z
};

/// The best choice of levels, by depth-first branch and bound with cutting planes, as in outer approximation
/// for mixed-integer nonlinear programmes. A node is a range of levels for each activity. The costs and the
/// budget are sums over the activities, and each time objective is replaced by cuts of the same form. The
/// linear relaxation of that separable problem prunes the node or tightens its ranges. Its choice is then
/// evaluated on the chain, and gives a new incumbent or a new cut.
///
/// It departs from the textbook in three ways:
/// - The objectives are not convex in x, so the cuts are not their gradients; see bounds.h and
///   variance_bound.h. Under Euler's scheme no cut is valid, and only the costs and the budget prune.
/// - A node keeps only the last few cuts on its way from the root, and there is no global pool.
/// - Choices that tie with the incumbent are not pruned. Among them it returns the lexicographic optimum in
///   ObjectiveFunction::tieOrder(), which no other choice dominates and which is always the same.
///
/// It ends early when the time limit has passed. `choices` must not evaluate by sampling.
Proof branchAndBound(ChoiceEvaluator& choices, const AdjacencyLists& predecessors,
                     const ObjectiveFunction& function, ScoredChoice incumbent,
                     const OnBetterChoice& onBetter = {});

/// A z that no choice gets below, from a few cuts at and near `incumbent` and with no branching. Where
/// `choices` evaluates by sampling, it is an estimate.
std::optional<double> rootBound(ChoiceEvaluator& choices, const AdjacencyLists& predecessors,
                                const ObjectiveFunction& function, const ScoredChoice& incumbent);

} // namespace dynpert
