#pragma once

#include "core/optimize/levels.h"
#include "core/optimize/objective_function.h"
#include "core/optimize/proof/evaluator.h"
#include "core/support/time_limit.h"

#include <unordered_map>

namespace dynpert {

struct LevelChoiceHash {
    std::size_t operator()(const LevelChoice& choice) const;
};

/// A cache of the evaluations of earlier searches. Each is a pure function of its choice, so no answer
/// depends on what is here.
class SearchMemory {
public:
    using Evaluations = std::unordered_map<LevelChoice, LawEvaluation, LevelChoiceHash>;

    /// The evaluations that `evaluator` has made on `levels`. Only the last few such pairs are remembered.
    std::shared_ptr<Evaluations> evaluationsOf(const LawEvaluator& evaluator, const Levels& levels);

private:
    struct Cache {
        LawEvaluator evaluator;
        std::vector<Sojourn> laws;
        std::shared_ptr<Evaluations> evaluations;
    };
    std::vector<Cache> m_caches; ///< the last used first
};

struct ScoredChoice {
    LevelChoice choice;
    Figures figures;
    Score score;
};

/// Is called with each choice that is better than all before it.
using OnBetterChoice = std::function<void(const ScoredChoice&)>;

/// Gives the chain's discrete searches the figures of each choice of levels, and remembers them.
class ChoiceEvaluator {
public:
    /// Refers to `levels` and `timeLimit`.
    ChoiceEvaluator(const Levels& levels, LawEvaluator evaluator, SearchMemory& memory, TimeLimit& timeLimit);

    const Levels& levels() const { return m_levels; }
    const LawEvaluator& lawEvaluator() const { return m_evaluator; }
    TimeLimit& timeLimit() const { return m_timeLimit; }

    /// The figures include the cost and the change cost. The reference is valid until the next call.
    const LawEvaluation& evaluate(const LevelChoice& choice, const EvaluationRequest& request);
    /// A choice above the budget is not evaluated, and gets the worst score.
    ScoredChoice score(const LevelChoice& choice, const ObjectiveFunction& function);
    bool isAffordable(const LevelChoice& choice) const;

private:
    const Levels& m_levels;
    LawEvaluator m_evaluator;
    std::shared_ptr<SearchMemory::Evaluations> m_evaluations;
    TimeLimit& m_timeLimit;
};

} // namespace dynpert
