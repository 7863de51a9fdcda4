#include "core/optimize/proof/search.h"

#include "core/optimize/optimizer.h"

#include <algorithm>

namespace dynpert {

std::shared_ptr<SearchMemory> makeSearchMemory()
{
    return std::make_shared<SearchMemory>();
}

std::size_t SearchMemory::Hash::operator()(const Choice& choice) const
{
    std::uint64_t hash = 0;
    for (const int level : choice)
        hash = (hash ^ (hash >> 29)) * 0x9e3779b97f4a7c15U + level;
    return hash;
}

std::shared_ptr<SearchMemory::Probes> SearchMemory::probesOf(const Evaluator& evaluator, const Levels& levels)
{
    constexpr std::size_t mostEntries = 4;
    const auto found = std::ranges::find_if(m_entries, [&](const Entry& entry) {
        return entry.evaluator == evaluator && entry.laws == levels.laws;
    });
    if (found == m_entries.end()) {
        m_entries.resize(std::min(m_entries.size(), mostEntries - 1));
        m_entries.insert(m_entries.begin(), {evaluator, levels.laws, std::make_shared<Probes>()});
    } else {
        std::rotate(m_entries.begin(), found, found + 1);
    }
    return m_entries.front().probes;
}

Search::Search(const Levels& levels, Evaluator evaluator, SearchMemory& memory, TimeLimit& timeLimit)
    : m_levels(levels), m_evaluator(std::move(evaluator)), m_probes(memory.probesOf(m_evaluator, levels)),
      m_timeLimit(timeLimit)
{
}

const Probe& Search::probe(const Choice& choice, const Wanted& wanted)
{
    // At most some 30 MB.
    if (m_probes->size() * (choice.size() + 4) > 400'000)
        m_probes->clear();
    Probe& probe = (*m_probes)[choice];
    if (!probe.has(wanted)) {
        // A stop must not leave half a probe behind.
        Probe fuller = probe;
        m_evaluator.fill(fuller, m_levels.lawsOf(choice), wanted, m_timeLimit.control());
        probe = std::move(fuller);
    }
    probe.figures[Objective::Cost] = m_levels.fixedCost + sumOver(choice, m_levels.costs);
    probe.figures[Objective::Change] = sumOver(choice, m_levels.changes);
    return probe;
}

bool Search::isAffordable(const Choice& choice) const
{
    return sumOver(choice, m_levels.amounts) <= m_levels.mostAffordable() || choice == m_levels.lowest();
}

Candidate Search::assess(const Choice& choice, const ObjectiveFunction& function)
{
    if (!isAffordable(choice))
        return {choice};
    const Probe& found = probe(choice, {.onTime = function.uses(Objective::OnTime)});
    return {choice, found.figures, function.score(found.figures, found.errors)};
}

} // namespace dynpert
