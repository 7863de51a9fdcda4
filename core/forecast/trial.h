#pragma once

#include "core/forecast/forecast.h"

namespace dynpert {

/// An allocation's figures and nothing else: what a search needs, thousands of times.
struct Trial {

    Figures figures;
    Figures errors; ///< 95% half-widths
    /// The figures of each group of projects; empty where nothing is random. Trials of one effort meet the
    /// same projects, so they can be compared group by group.
    std::vector<Figures> groups;

    PerGroup groupsOf(Objective objective) const;
    /// Makes `values` the groups' figures, and `estimate` that of all.
    void set(Objective objective, const PerGroup& values, Estimate estimate);
};

/// What changes from `before` to `after`, which are of one effort. The errors are those of the change.
Trial changeBetween(const Trial& before, const Trial& after);

/// How much work goes into a trial. Each step triples the projects, and keeps those of the step before.
/// Effort 0 is a forecaster's quickest guess, whose errors are not known.
constexpr int mostEffort = 10;
/// The projects of each group in a trial of `effort`.
std::uint64_t groupSizeAt(int effort);
inline double projectsAt(int effort)
{
    return static_cast<double>(groupSizeAt(effort) * groupCount);
}

/// One activity or team at another x, while the others keep theirs.
struct Step {
    std::size_t holder = 0;
    double x = 0;
};

/// Whether `step` from `centre` overloads the team of the activity that takes it.
bool overloadsTeam(const Model& model, const Allocation& centre, Step step);

} // namespace dynpert
