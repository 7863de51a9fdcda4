#include "core/optimize/search.h"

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
    for (const int option : choice)
        hash = (hash ^ (hash >> 29)) * 0x9e3779b97f4a7c15U + option;
    return hash;
}

std::shared_ptr<SearchMemory::Probes> SearchMemory::probesOf(const Prober& prober, const Menu& menu)
{
    constexpr std::size_t mostEntries = 4;
    const auto found = std::ranges::find_if(
        m_entries, [&](const Entry& entry) { return entry.prober == prober && entry.laws == menu.laws; });
    if (found == m_entries.end()) {
        m_entries.resize(std::min(m_entries.size(), mostEntries - 1));
        m_entries.insert(m_entries.begin(), {prober, menu.laws, std::make_shared<Probes>()});
    } else {
        std::rotate(m_entries.begin(), found, found + 1);
    }
    return m_entries.front().probes;
}

Search::Search(const Menu& menu, Prober prober, SearchMemory& memory, Watch& watch)
    : m_menu(menu), m_prober(std::move(prober)), m_probes(memory.probesOf(m_prober, menu)), m_watch(watch)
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
        m_prober.fill(fuller, m_menu.lawsOf(choice), wanted, m_watch.control());
        probe = std::move(fuller);
    }
    probe.figures[Objective::Cost] = m_menu.fixedCost + sumOver(choice, m_menu.costs);
    probe.figures[Objective::Change] = sumOver(choice, m_menu.changes);
    return probe;
}

bool Search::isAffordable(const Choice& choice) const
{
    return sumOver(choice, m_menu.amounts) <= m_menu.budget * (1 + 1e-12) || choice == m_menu.lowest();
}

Candidate Search::assess(const Choice& choice, const Aim& aim)
{
    if (!isAffordable(choice))
        return {choice};
    const Probe& found = probe(choice, {.onTime = aim.uses(Objective::OnTime)});
    return {choice, found.figures, aim.score(found.figures, found.errors)};
}

} // namespace dynpert
