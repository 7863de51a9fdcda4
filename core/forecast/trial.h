#pragma once

#include "core/forecast/forecast.h"

namespace dynpert {

/// The figures of one allocation, without the distribution and the stations that a Forecast has. A search
/// needs thousands of them.
struct Trial {
    Figures figures;
    Figures errors; ///< 95% half-widths
    /// The figures of each group of projects; empty where nothing is random. Trials of one effort meet the
    /// same projects, so they can be compared group by group.
    std::vector<Figures> groups;

    /// Each group's value of `objective`. Where nothing is random, all have the exact value.
    PerGroup groupsOf(Objective objective) const;
    /// Sets the groups' `values` of `objective`, and the `estimate` over all groups.
    void set(Objective objective, const PerGroup& values, Estimate estimate);
};

/// `after` less `before`, which are of one effort. The errors come from the paired differences of the groups,
/// so with common random numbers they are far smaller than those of either trial.
Trial changeBetween(const Trial& before, const Trial& after);

/// The *effort* of a trial is the size of its sample, on a scale from 0 to this. Each level has three times
/// the projects of the level below, and starts with the same ones. Effort 0 is a forecaster's quickest guess,
/// whose errors are not known.
constexpr int mostEffort = 10;
/// The projects of each group in a trial of `effort`.
std::uint64_t groupSizeAt(int effort);
/// The projects of all groups together.
inline double projectsAt(int effort)
{
    return static_cast<double>(groupSizeAt(effort) * groupCount);
}

/// A change to an allocation: one holder gets `x`, and the others keep what they have.
struct AllocationStep {
    std::size_t holder = 0;
    double x = 0;
};

/// Whether `step` changes an activity of a team, and overloads that team when it is taken from `centre`.
bool overloadsTeam(const Model& model, const Allocation& centre, AllocationStep step);

} // namespace dynpert
