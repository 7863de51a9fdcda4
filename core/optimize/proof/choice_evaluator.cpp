#include "core/optimize/proof/choice_evaluator.h"

#include "core/optimize/optimizer.h"

#include <algorithm>

namespace dynpert {

std::shared_ptr<SearchMemory> makeSearchMemory()
{
    return std::make_shared<SearchMemory>();
}

std::size_t LevelChoiceHash::operator()(const LevelChoice& choice) const
{
    // Multiplicative hashing by 2^64 over the golden ratio. The shift mixes the high bits back in.
    constexpr std::uint64_t multiplier = 0x9e3779b97f4a7c15U;
    constexpr int shift = 29;
    std::uint64_t hash = 0;
    for (const int level : choice)
        hash = (hash ^ (hash >> shift)) * multiplier + level;
    return hash;
}

std::shared_ptr<SearchMemory::Evaluations> SearchMemory::evaluationsOf(const LawEvaluator& evaluator,
                                                                       const Levels& levels)
{
    constexpr std::size_t mostCaches = 4;
    const auto found = std::ranges::find_if(m_caches, [&](const Cache& cache) {
        return cache.evaluator == evaluator && cache.laws == levels.laws;
    });
    if (found == m_caches.end()) {
        if (m_caches.size() == mostCaches)
            m_caches.pop_back();
        m_caches.insert(m_caches.begin(), {evaluator, levels.laws, std::make_shared<Evaluations>()});
    } else {
        std::rotate(m_caches.begin(), found, found + 1);
    }
    return m_caches.front().evaluations;
}

ChoiceEvaluator::ChoiceEvaluator(const Levels& levels, LawEvaluator evaluator, SearchMemory& memory,
                                 TimeLimit& timeLimit)
    : m_levels(levels), m_evaluator(std::move(evaluator)),
      m_evaluations(memory.evaluationsOf(m_evaluator, levels)), m_timeLimit(timeLimit)
{
}

const LawEvaluation& ChoiceEvaluator::evaluate(const LevelChoice& choice, const EvaluationRequest& request)
{
    // An evaluation's size is counted in activities, and its fixed part as a few more. The limit comes to
    // some 30 MB.
    constexpr std::size_t fixedSize = 4;
    constexpr std::size_t mostCachedSize = 400'000;
    if (m_evaluations->size() * (choice.size() + fixedSize) > mostCachedSize)
        m_evaluations->clear();
    LawEvaluation& cached = (*m_evaluations)[choice];
    if (!cached.satisfies(request)) {
        // The work is done on a copy, so that a stop cannot leave half an evaluation in the cache.
        LawEvaluation completed = cached;
        m_evaluator.complete(completed, m_levels.lawsOf(choice), request, m_timeLimit.control());
        cached = std::move(completed);
    }
    // The cache is shared by levels with other costs.
    cached.figures[Objective::Cost] = m_levels.fixedCost + sumOver(choice, m_levels.costs);
    cached.figures[Objective::Change] = sumOver(choice, m_levels.changeCosts);
    return cached;
}

bool ChoiceEvaluator::isAffordable(const LevelChoice& choice) const
{
    // feasibleRanges() has accepted the lowest choice, with more room for rounding than is given here.
    return sumOver(choice, m_levels.amounts) <= m_levels.mostAffordable() || choice == m_levels.lowest();
}

ScoredChoice ChoiceEvaluator::score(const LevelChoice& choice, const ObjectiveFunction& function)
{
    if (!isAffordable(choice))
        return {choice};
    const LawEvaluation& found = evaluate(choice, {.onTime = function.uses(Objective::OnTime)});
    return {choice, found.figures, function.score(found.figures, found.errors)};
}

} // namespace dynpert
