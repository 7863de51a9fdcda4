#include "core/chain/chain_cache.h"

#include <algorithm>

namespace dynpert {
namespace {

constexpr std::size_t mostEntries = 64;
/// The states of all cached chains but the latest. So many take about 250 MB.
constexpr std::size_t mostStatesKept = 2'000'000;

} // namespace

std::optional<ChainCache::Entry> ChainCache::find(const ChainShape& shape)
{
    const std::scoped_lock lock(m_mutex);
    const auto found = std::ranges::find(m_entries, shape, &Entry::shape);
    if (found == m_entries.end())
        return std::nullopt;
    m_entries.splice(m_entries.begin(), m_entries, found);
    return *found;
}

void ChainCache::keep(Entry entry)
{
    const std::scoped_lock lock(m_mutex);
    m_entries.remove_if([&](const Entry& old) { return old.shape == entry.shape; });
    m_entries.resize(std::min(m_entries.size(), mostEntries - 1));
    std::size_t kept = 0;
    for (Entry& old : m_entries) {
        kept += old.chain ? old.states : 0;
        if (kept > mostStatesKept && entry.chain)
            old.chain.reset();
    }
    m_entries.push_front(std::move(entry));
}

std::optional<std::size_t> ChainCache::count(const ChainShape& shape, std::size_t mostStates,
                                             const Control& control)
{
    std::optional<Entry> entry = find(shape);
    if (!entry || (!entry->counted && entry->states <= mostStates)) {
        const std::optional<ActiveSets> activeSets = ActiveSets::enumerate(shape, mostStates, control);
        entry = {shape, activeSets ? activeSets->states() : mostStates + 1, activeSets.has_value()};
        keep(*entry);
    }
    return entry->states <= mostStates ? std::optional(entry->states) : std::nullopt;
}

std::shared_ptr<const Chain> ChainCache::chain(const ChainShape& shape, std::size_t mostStates,
                                               const Control& control)
{
    if (const std::optional<Entry> entry = find(shape)) {
        if (entry->states > mostStates)
            return nullptr;
        if (entry->chain)
            return entry->chain;
    }
    const std::optional<ActiveSets> activeSets = ActiveSets::enumerate(shape, mostStates, control);
    std::shared_ptr<const Chain> built =
        activeSets ? std::make_shared<Chain>(shape, *activeSets, control) : nullptr;
    keep({shape, activeSets ? activeSets->states() : mostStates + 1, activeSets.has_value(), built});
    return built;
}

} // namespace dynpert
