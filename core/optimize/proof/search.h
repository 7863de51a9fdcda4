#pragma once

#include "core/optimize/levels.h"
#include "core/optimize/objective_function.h"
#include "core/optimize/proof/evaluator.h"
#include "core/support/time_limit.h"

#include <unordered_map>

namespace dynpert {

/// The probes of earlier searches. They are pure functions of their choice, so no answer depends on them.
class SearchMemory {
public:
    struct Hash {
        std::size_t operator()(const Choice& choice) const;
    };
    using Probes = std::unordered_map<Choice, Probe, Hash>;

    /// Those of `evaluator` on `levels`. Only the last few of such pairs are remembered.
    std::shared_ptr<Probes> probesOf(const Evaluator& evaluator, const Levels& levels);

private:
    struct Entry {
        Evaluator evaluator;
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

/// What the discrete searches work on: the levels, and the figures of each choice of them.
class Search {
public:
    Search(const Levels& levels, Evaluator evaluator, SearchMemory& memory, TimeLimit& timeLimit);

    const Levels& levels() const { return m_levels; }
    const Evaluator& evaluator() const { return m_evaluator; }
    TimeLimit& timeLimit() const { return m_timeLimit; }

    /// With the cost and the change too. It is valid until the next call.
    const Probe& probe(const Choice& choice, const Wanted& wanted);
    /// Above the budget, the violation is infinite.
    Candidate assess(const Choice& choice, const ObjectiveFunction& function);
    bool isAffordable(const Choice& choice) const;

private:
    const Levels& m_levels;
    Evaluator m_evaluator;
    std::shared_ptr<SearchMemory::Probes> m_probes;
    TimeLimit& m_timeLimit;
};

/// Told of each better candidate.
using OnCandidate = std::function<void(const Candidate&)>;

} // namespace dynpert
