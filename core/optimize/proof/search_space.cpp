#include "core/optimize/proof/search_space.h"

#include "core/chain/chain_cache.h"
#include "core/chain/euler.h"
#include "core/support/random.h"

#include <algorithm>

namespace dynpert {

namespace {

/// The chain's searches take each station's law to depend on one x.
WorkNetwork searchableNetwork(const Model& model)
{
    if (!model.project().teams.empty())
        throw Refusal({{Severity::NoAnswer,
                        Message::tr("The chain cannot optimise teams. Plan on the real queues."),
                        Field::Goal,
                        {},
                        Mend{Message::tr("Plan on the real queues"),
                             [](Project& project) { project.timeModel = TimeModel::Queues; }}}});
    return workNetwork(model);
}

} // namespace

SearchSpace::SearchSpace(const Model& model, ForecastOptions options)
    : m_model(model), m_options(withCaches(std::move(options))), m_network(searchableNetwork(model)),
      m_ranges(openRanges(model, m_network.activities)),
      m_levels(
          candidateLevels(model, m_network.activities, m_ranges, m_network.pick(model.currentAllocation())))
{
}

ChainShape SearchSpace::shape() const
{
    return chainShape(m_network.predecessors, m_levels.lawsOf(m_levels.lowest()));
}

std::optional<Evaluator> SearchSpace::chainEvaluator(std::size_t mostStates, const Control& control) const
{
    const double deadline = m_model.project().deadline;
    if (m_options.euler) {
        const std::shared_ptr<const Chain> chain = eulerChain(shape(), *m_options.cache, control);
        std::vector<Sojourn> fastest = m_levels.lawsOf(m_levels.lowest());
        for (std::size_t a = 0; a < fastest.size(); ++a) {
            for (int level = m_levels.all[a].low; level <= m_levels.all[a].high; ++level) {
                fastest[a].first = std::min(fastest[a].first, m_levels.laws[level].first);
                fastest[a].second = std::min(fastest[a].second, m_levels.laws[level].second);
            }
        }
        return Evaluator{EulerEvaluation{chain, *m_options.euler,
                                         leastStableSteps(*chain, fastest, m_options.euler->horizon)},
                         deadline};
    }
    if (m_options.method == Method::Sampled)
        return std::nullopt;
    const std::shared_ptr<const Chain> chain = m_options.cache->chain(shape(), mostStates, control);
    return chain ? std::optional(Evaluator{ExactEvaluation{chain}, deadline}) : std::nullopt;
}

Evaluator SearchSpace::sampledEvaluator(std::size_t effort) const
{
    const std::size_t count = std::clamp<std::size_t>(2'000'000 / (1 + m_ranges.size()), 512, 8192);
    return {SampledEvaluation{m_network, {derivedSeed(m_options.seed, 0), count * effort}},
            m_model.project().deadline};
}

Evaluator SearchSpace::quickEvaluator(const Control& control) const
{
    return chainEvaluator(quickStates, control).value_or(sampledEvaluator(1));
}

Choice SearchSpace::start(Search& search, const ObjectiveFunction& function) const
{
    Candidate best = search.assess(m_levels.lowest(), function);
    for (const Allocation* allocation : {&m_model.currentAllocation(), &m_model.baselineAllocation()}) {
        if (allocation->empty())
            continue;
        if (Candidate found = search.assess(m_levels.nearest(m_network.pick(*allocation)), function);
            found.score.beats(best.score))
            best = std::move(found);
    }
    return best.choice;
}

} // namespace dynpert
