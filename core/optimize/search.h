#pragma once

#include "core/optimize/aim.h"
#include "core/optimize/menu.h"
#include "core/optimize/prober.h"
#include "core/optimize/watch.h"

#include <unordered_map>

namespace dynpert {

/// The probes of earlier searches. They are pure functions of their choice, so no answer depends on them.
class SearchMemory {
public:
    struct Hash {
        std::size_t operator()(const Choice& choice) const;
    };
    using Probes = std::unordered_map<Choice, Probe, Hash>;

    /// Those of `prober` on `menu`. Only the last few of such pairs are remembered.
    std::shared_ptr<Probes> probesOf(const Prober& prober, const Menu& menu);

private:
    struct Entry {
        Prober prober;
        std::vector<Sojourn> laws;
        std::shared_ptr<Probes> probes;
    };
    std::vector<Entry> m_entries;
};

struct Candidate {
    Choice choice;
    Figures figures;
    Score score;
};

/// What the discrete searches work on: a menu, and the figures of its choices.
class Search {
public:
    Search(const Menu& menu, Prober prober, SearchMemory& memory, Watch& watch);

    const Menu& menu() const { return m_menu; }
    const Prober& prober() const { return m_prober; }
    Watch& watch() const { return m_watch; }

    /// With the cost and the change too. It is valid until the next call.
    const Probe& probe(const Choice& choice, const Wanted& wanted);
    /// Above the budget, the violation is infinite.
    Candidate assess(const Choice& choice, const Aim& aim);
    bool isAffordable(const Choice& choice) const;

private:
    const Menu& m_menu;
    Prober m_prober;
    std::shared_ptr<SearchMemory::Probes> m_probes;
    Watch& m_watch;
};

/// Told of each better candidate.
using OnCandidate = std::function<void(const Candidate&)>;

} // namespace dynpert
