#include "core/optimize/search_space.h"

#include "core/analysis/chain_cache.h"
#include "core/analysis/euler.h"
#include "core/analysis/random.h"

#include <algorithm>

namespace dynpert {

SearchSpace::SearchSpace(const Model& model, EvaluationOptions options)
    : m_model(model), m_options(std::move(options)), m_network(workNetwork(model)),
      m_ranges(openRanges(model, m_network)),
      m_menu(makeMenu(model, m_network, m_ranges, m_network.pick(model.currentAllocation())))
{
    if (!m_options.cache)
        m_options.cache = makeChainCache();
}

ChainShape SearchSpace::shape() const
{
    return chainShape(m_network.predecessors, m_menu.lawsOf(m_menu.lowest()));
}

std::optional<Prober> SearchSpace::chainProber(std::size_t mostStates, const Control& control) const
{
    const double deadline = m_model.project().deadline;
    if (m_options.euler) {
        const std::shared_ptr<const Chain> chain = eulerChain(shape(), *m_options.cache, control);
        std::vector<Sojourn> fastest = m_menu.lawsOf(m_menu.lowest());
        for (std::size_t a = 0; a < fastest.size(); ++a) {
            for (int option = m_menu.all[a].low; option <= m_menu.all[a].high; ++option) {
                fastest[a].first = std::min(fastest[a].first, m_menu.laws[option].first);
                fastest[a].second = std::min(fastest[a].second, m_menu.laws[option].second);
            }
        }
        return Prober{EulerProbing{chain, *m_options.euler,
                                   leastStableSteps(*chain, fastest, m_options.euler->horizon)},
                      deadline};
    }
    if (m_options.method == Method::Sampled)
        return std::nullopt;
    const std::shared_ptr<const Chain> chain = m_options.cache->chain(shape(), mostStates, control);
    return chain ? std::optional(Prober{ExactProbing{chain}, deadline}) : std::nullopt;
}

Prober SearchSpace::sampledProber(std::size_t effort) const
{
    const std::size_t count = std::clamp<std::size_t>(2'000'000 / (1 + m_ranges.size()), 512, 8192);
    return {SampledProbing{m_network.predecessors, {scrambled(m_options.seed), count * effort}},
            m_model.project().deadline};
}

Prober SearchSpace::quickProber(const Control& control) const
{
    return chainProber(quickStates, control).value_or(sampledProber(1));
}

Choice SearchSpace::start(Search& search, const Aim& aim) const
{
    Candidate best = search.assess(m_menu.lowest(), aim);
    for (const Allocation* allocation : {&m_model.currentAllocation(), &m_model.baselineAllocation()}) {
        if (allocation->empty())
            continue;
        if (Candidate found = search.assess(m_menu.nearest(m_network.pick(*allocation)), aim);
            found.score.beats(best.score))
            best = std::move(found);
    }
    return best.choice;
}

} // namespace dynpert
