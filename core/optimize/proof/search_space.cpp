#include "core/optimize/proof/search_space.h"

#include "core/chain/chain_cache.h"
#include "core/chain/euler.h"
#include "core/optimize/forecasters.h"
#include "core/support/random.h"

#include <algorithm>

namespace dynpert {
namespace {

/// A sample has about so many activity times in all, within these bounds on its projects.
constexpr std::size_t timesPerSample = 2'000'000;
constexpr std::size_t fewestSampledProjects = 512;
constexpr std::size_t mostSampledProjects = 8192;

/// The chain's searches take each station's law to depend on one x, which is not so in a team.
WorkNetwork searchableNetwork(const Model& model)
{
    if (!model.project().teams.empty())
        throw Refusal({{Severity::NoAnswer,
                        Message::tr("The chain cannot optimise teams. Plan on the real queues."),
                        Field::Goal,
                        {},
                        switchToQueuesMend()}});
    return workNetwork(model);
}

/// For each activity, the shortest phases that any of its levels has.
std::vector<Sojourn> fastestLaws(const Levels& levels)
{
    std::vector<Sojourn> fastest = levels.lawsOf(levels.lowest());
    for (std::size_t a = 0; a < fastest.size(); ++a) {
        for (int level = levels.domain[a].low; level <= levels.domain[a].high; ++level) {
            fastest[a].first = std::min(fastest[a].first, levels.laws[level].first);
            fastest[a].second = std::min(fastest[a].second, levels.laws[level].second);
        }
    }
    return fastest;
}

} // namespace

Mend switchToQueuesMend()
{
    return {Message::tr("Plan on the real queues"),
            [](Project& project) { project.timeModel = TimeModel::Queues; }};
}

SearchSpace::SearchSpace(const Model& model, ForecastOptions options)
    : m_model(model), m_options(withCaches(std::move(options))), m_network(searchableNetwork(model)),
      m_ranges(feasibleRanges(model, m_network.activities)),
      m_levels(
          candidateLevels(model, m_network.activities, m_ranges, m_network.pick(model.currentAllocation())))
{
}

LevelChoice SearchSpace::nearestChoice(const Allocation& allocation) const
{
    return m_levels.nearest(m_network.pick(allocation));
}

ChainShape SearchSpace::shape() const
{
    return chainShape(m_network.predecessors, m_levels.lawsOf(m_levels.lowest()));
}

std::optional<LawEvaluator> SearchSpace::chainEvaluator(std::size_t mostStates, const Control& control) const
{
    const double deadline = m_model.project().deadline;
    if (m_options.euler) {
        const std::shared_ptr<const Chain> chain = eulerChain(shape(), *m_options.cache, control);
        const double stableSteps = leastStableSteps(*chain, fastestLaws(m_levels), m_options.euler->horizon);
        return LawEvaluator{ByEulerScheme{chain, *m_options.euler, stableSteps}, deadline};
    }
    if (m_options.method == Method::Sampled)
        return std::nullopt;
    const std::shared_ptr<const Chain> chain = m_options.cache->chain(shape(), mostStates, control);
    if (!chain)
        return std::nullopt;
    return LawEvaluator{ByExactChain{chain}, deadline};
}

LawEvaluator SearchSpace::sampledEvaluator(std::size_t sizeFactor) const
{
    const std::size_t projects =
        std::clamp(timesPerSample / (1 + m_ranges.size()), fewestSampledProjects, mostSampledProjects);
    return {BySampling{m_network, {derivedSeed(m_options.seed, 0), projects * sizeFactor}},
            m_model.project().deadline};
}

LawEvaluator SearchSpace::quickEvaluator(const Control& control) const
{
    return chainEvaluator(mostStatesForQuickChain, control).value_or(sampledEvaluator(1));
}

LevelChoice SearchSpace::bestStart(ChoiceEvaluator& choices, const ObjectiveFunction& function) const
{
    ScoredChoice best = choices.score(m_levels.lowest(), function);
    for (const Allocation* allocation : {&m_model.currentAllocation(), &m_model.baselineAllocation()}) {
        if (allocation->empty())
            continue;
        ScoredChoice found = choices.score(nearestChoice(*allocation), function);
        if (found.score.beats(best.score))
            best = std::move(found);
    }
    return best.choice;
}

} // namespace dynpert
