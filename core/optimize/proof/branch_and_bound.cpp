#include "core/optimize/proof/branch_and_bound.h"

#include "core/optimize/proof/search_tree.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// A search that only breaks ties may take so many nodes, and besides a multiple of those of the proof.
constexpr std::size_t tieBreakingNodes = 20'000;
constexpr std::size_t tieBreakingNodesPerProofNode = 4;
constexpr int meanCutsForRootBound = 4;

/// The lexicographic optimum among `ties`: by each objective in turn, and last by the levels themselves.
LevelChoice lexicographicBestOf(std::vector<LevelChoice> ties, ChoiceEvaluator& choices,
                                const ObjectiveFunction& function)
{
    for (const Objective objective : function.tieOrder()) {
        if (ties.size() == 1)
            break;
        const auto scoreOf = [&](const LevelChoice& choice) {
            return choices.score(choice, singleObjective(objective)).score;
        };
        const auto zOf = [&](const LevelChoice& choice) { return scoreOf(choice).z; };
        const Score best = scoreOf(std::ranges::min(ties, {}, zOf));
        std::erase_if(ties, [&](const LevelChoice& choice) { return best.beats(scoreOf(choice)); });
    }
    return std::ranges::min(ties);
}

/// The hard limits that exactly the choices which tie with `best` keep.
PerObjective<std::optional<double>> limitsOfTies(const ObjectiveFunction& function, const Score& best)
{
    // Each hard limit gets its slack when it is used, so that is taken off here. A little stays, lest
    // rounding shut out the best choice itself.
    constexpr double slackShareRemoved = 0.999;
    PerObjective<std::optional<double>> limits;
    for (const Objective objective : allObjectives) {
        const double worstAllowed = function.worstAllowed(objective, best.z + best.zRounding);
        if (std::isfinite(worstAllowed))
            limits[objective] =
                worstAllowed - senseOf(objective) * slackShareRemoved * hardLimitSlack(worstAllowed);
    }
    return limits;
}

/// The lexicographic method, for ties that are too many to list. It searches for each objective in turn, and
/// the value that one search reaches is a hard limit for the next.
LevelChoice lexicographicSearch(ChoiceEvaluator& choices, const AdjacencyLists& predecessors,
                                const ObjectiveFunction& function, const ScoredChoice& best,
                                std::size_t mostNodes)
{
    PerObjective<std::optional<double>> limits = limitsOfTies(function, best.score);
    LevelChoice choice = best.choice;
    for (const Objective objective : function.tieOrder()) {
        // Without a goal, only the cost and the mean are worth a search.
        if (!function.uses(objective) && objective != Objective::Cost && objective != Objective::Mean)
            continue;
        const ObjectiveFunction stage{singleObjective(objective).weightedGoals, limits};
        SearchTree tree(choices, predecessors, stage, choices.score(choice, stage), SearchTree::Ties::Pruned);
        tree.explore(mostNodes);
        choice = tree.incumbent().choice;
        const double reached = tree.incumbent().figures[objective];
        if (!limits[objective] || shortfall(objective, reached, *limits[objective]) < 0)
            limits[objective] = reached;
    }
    return choice;
}

} // namespace

Proof branchAndBound(ChoiceEvaluator& choices, const AdjacencyLists& predecessors,
                     const ObjectiveFunction& function, ScoredChoice incumbent,
                     const OnBetterChoice& onBetter)
{
    SearchTree tree(choices, predecessors, function, std::move(incumbent), SearchTree::Ties::Listed);
    const bool isFinished = tree.explore(std::numeric_limits<std::size_t>::max(), onBetter);
    const ScoredChoice& best = tree.incumbent();
    if (!best.score.keepsLimits())
        return {.best = best, .isFinished = isFinished};
    if (!isFinished)
        return {.best = best, .isFinished = false, .bound = tree.rootBound(0)};

    const std::size_t mostNodes = tieBreakingNodes + tieBreakingNodesPerProofNode * tree.nodesExplored();
    const LevelChoice winner = tree.listsAllTies()
                                   ? lexicographicBestOf(tree.ties(), choices, function)
                                   : lexicographicSearch(choices, predecessors, function, best, mostNodes);
    return {.best = choices.score(winner, function), .isFinished = true, .bound = best.score.z};
}

std::optional<double> rootBound(ChoiceEvaluator& choices, const AdjacencyLists& predecessors,
                                const ObjectiveFunction& function, const ScoredChoice& incumbent)
{
    return SearchTree(choices, predecessors, function, incumbent, SearchTree::Ties::Pruned)
        .rootBound(meanCutsForRootBound);
}

} // namespace dynpert
