#pragma once

#include "core/optimize/proof/variance_bound.h"
#include "core/optimize/separable.h"

namespace dynpert {

/// One run of branch and bound for one objective function; branch_and_bound.h describes the method.
class SearchTree {
public:
    /// Whether to list the choices that tie with the best, or to prune them.
    enum class Ties { Listed, Pruned };

    /// Refers to `choices` and `function`.
    SearchTree(ChoiceEvaluator& choices, const AdjacencyLists& predecessors,
               const ObjectiveFunction& function, ScoredChoice incumbent, Ties ties);

    /// Returns whether every choice was searched within `mostNodes` and the time limit.
    bool explore(std::size_t mostNodes, const OnBetterChoice& onBetter = {});
    /// The highest z that the cuts at the root rule out, found by bisection. First it adds `meanCuts` more
    /// cuts on the mean, each at the relaxation's choice. There is none where no z can be ruled out.
    std::optional<double> rootBound(int meanCuts);

    const ScoredChoice& incumbent() const { return m_incumbent; }
    std::size_t nodesExplored() const { return m_nodesExplored; }
    /// The choices found that tie with the incumbent, itself among them.
    const std::vector<LevelChoice>& ties() const { return m_ties; }
    /// False where ties are pruned, as they are too once the list is full.
    bool listsAllTies() const;

private:
    using Cuts = std::vector<std::shared_ptr<const SeparableBound>>;
    struct Subproblem {
        Domain domain;
        Cuts cuts; ///< made on the way from the root, the latest last
        /// Whether the variance ruled out the choice that was last evaluated here.
        bool failedOnVariance = false;
    };

    Subproblem root(bool withOnTimeCut);
    double zOfInterest() const;
    SeparableConstraints constraintsAt(double z, const Cuts& cuts) const;
    bool addCut(Subproblem& node, Objective objective, const LevelChoice& choice);
    std::optional<Objective> tryChoice(const LevelChoice& choice);
    std::optional<LevelChoice> cutAndTighten(Subproblem& node);
    std::size_t branchingActivity(const Subproblem& node) const;
    void branch(Subproblem node, const LevelChoice& relaxedChoice, std::vector<Subproblem>& stack) const;

    ChoiceEvaluator& m_choices;
    const Levels& m_levels;
    const ObjectiveFunction& m_function;
    VarianceBounds m_varianceBounds;
    /// The figures of Euler's scheme are not those of any random project, so the cuts do not hold for them.
    bool m_cutsAreValid;
    /// The bounds that need no evaluation: the two costs, which are exact, and an on-time probability of 1.
    std::vector<SeparableBound> m_fixedBounds;
    ScoredChoice m_incumbent;
    Ties m_tieHandling;
    std::vector<LevelChoice> m_ties;
    std::size_t m_nodesExplored = 0;
    OnBetterChoice m_onBetter;
};

} // namespace dynpert
