#pragma once

#include "core/optimize/race.h"
#include "core/optimize/surrogate.h"
#include "core/support/time_limit.h"

#include <set>

namespace dynpert {

/// How hard one stage of a search looks.
struct SearchStage {
    int probeEffort = 1; ///< for the effects of single steps
    int firstEffort = 1; ///< for the race
    int lastEffort = mostEffort;
    std::size_t challengers = 0;
    /// In speed mode, the width of the first neighbourhood and of the last; see speedsNear().
    double widest = 0;
    double narrowest = 0;
};

/// Goal attainment over any Forecaster, with no derivatives and no proof. It is a trust-region method on a
/// separable model. Each round measures a step down and a step up at every activity, lets the Surrogate name
/// some promising allocations, and races them against the best so far. A stage ends when that one holds.
///
/// Unless the time runs out, the answer depends on the project and the seed alone.
class TrialSearch {
public:
    /// Refers to `forecaster` and `timeLimit`. Throws a Refusal when no allocation is allowed.
    TrialSearch(Forecaster& forecaster, const ObjectiveFunction& function, const Tolerance& tolerance,
                TimeLimit& timeLimit);

    /// Whether the optimiser may choose `allocation`: it is within the ranges and the budget, and
    /// overloads no team.
    bool allows(const Allocation& allocation) const;
    /// Whether its backlog stays bounded too. That takes a simulation, so only winners are asked.
    bool keepsUp(const Allocation& allocation);
    /// Allocations that leave all stations about equally crowded, from the leanest to the amplest affordable.
    std::vector<Allocation> evenStaffings() const;

    /// Goes through `stages` from the best of `starts`, which are allowed and of which one must keep up.
    /// `onBetter` is told of each new best allocation.
    void run(const std::vector<Allocation>& starts, const std::vector<SearchStage>& stages,
             const std::function<void(const Contender&)>& onBetter);
    /// Of the allocations tried that cost what the best does and cannot be told from it, takes the first in a
    /// fixed order. So twin activities do not swap a server back and forth as the goals move.
    void breakTies();
    /// Takes `allocation` as the best if it costs no more, and is as good to within a part of the tolerance.
    void prefer(const Allocation& allocation);
    /// The best allocation's forecast by `judge`, from random numbers that the search has not seen. If it
    /// does not keep the hard limits by its 95% margins, the search goes on with tighter ones. Throws a
    /// Refusal when that does not help.
    Forecast confirm(Forecaster& judge, const std::function<void(Forecast)>& onPreview);

    const Contender& best() const { return m_best; }
    /// Whether the tolerance ended the search, and not the time limit.
    bool isSettled() const { return m_isSettled; }
    std::size_t allocationsTried() const { return m_tried.size(); }

private:
    void chooseStart(std::vector<Allocation> starts);
    void runStage(SearchStage stage);
    Neighbourhood neighbourhood(double width) const;
    std::vector<ProbeEffects> probe(const Neighbourhood& near, int effort);
    /// Returns whether the winner is a gain that matters.
    bool hold(std::vector<Allocation> challengers, const SearchStage& stage);
    void tightenFor(const Forecast& rejected);
    void fallBack();
    Control control() const;

    Forecaster& m_forecaster;
    const Model& m_model;
    TimeLimit& m_timeLimit;
    ObjectiveFunction m_wanted;
    ObjectiveFunction m_function; ///< with the hard limits a little tighter, where figures are estimated
    Tolerance m_tolerance;
    Holders m_holders;
    std::vector<Range> m_ranges;
    Levels m_levels;
    Allocation m_leanest;

    Contender m_best;
    SearchStage m_lastStage;
    std::function<void(const Contender&)> m_onBetter;
    std::set<Allocation> m_tried;
    bool m_isSettled = true;
};

} // namespace dynpert
