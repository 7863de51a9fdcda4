#pragma once

#include "core/optimize/feasible_region.h"
#include "core/optimize/race.h"
#include "core/optimize/surrogate.h"
#include "core/support/time_limit.h"

#include <set>

namespace dynpert {

/// The settings of one stage of a TrialSearch. Efforts are those of Forecaster::trials().
struct SearchStage {
    int probeEffort = 1;         ///< for measuring the effects of single moves
    int firstEffort = 1;         ///< of each race
    int lastEffort = mostEffort; ///< of each race
    std::size_t challengers = 0; ///< see Surrogate::challengers()
    /// In speed mode, the width of the first neighbourhood and the least width; see speedNeighbourhood().
    double firstWidth = 0;
    double leastWidth = 0;
};

/// Simulation optimisation over any Forecaster, by a derivative-free trust-region method. It proves nothing.
/// Each round measures a move down and a move up of every holder, fits a Surrogate to those effects, and
/// races the allocations that it names against the best so far. A stage ends when a round gains nothing.
///
/// It departs from the textbook method in three ways:
/// - A round tries many allocations, and not only the optimum of the model.
/// - The race decides whether a step is taken, and not the ratio of the real gain to the predicted one.
/// - The region never grows. In speed mode it is halved after a round that gains nothing, until it is below
///   the stage's least width. In servers mode its size is fixed.
///
/// Unless the time runs out, the answer depends on the project and the seed alone.
class TrialSearch {
public:
    using OnBest = std::function<void(const Contender&)>;

    /// Refers to `forecaster` and `timeLimit`. Throws a Refusal when no allocation is feasible.
    TrialSearch(Forecaster& forecaster, const ObjectiveFunction& function, const Tolerance& tolerance,
                TimeLimit& timeLimit);

    const FeasibleRegion& region() const { return m_region; }
    /// Whether the backlog stays bounded, which a cap or a rule can prevent even at a feasible allocation. It
    /// takes a simulation to tell, so only winners are checked.
    bool keepsUp(const Allocation& allocation);

    /// Goes through `stages` from the best of `starts`, which must be feasible. Throws a Refusal when none of
    /// them keeps up. `onBest` gets the best allocation after each race above effort 0.
    void run(const std::vector<Allocation>& starts, const std::vector<SearchStage>& stages,
             const OnBest& onBest = {});
    /// Among the allocations tried that cost what the best does and cannot be told from it, takes the first
    /// in lexicographic order. So twin activities do not swap a server back and forth as the goals move.
    void breakTies();
    /// Takes `allocation` as the best if it costs no more, and is as good to within a part of the tolerance.
    void preferIfAsGood(const Allocation& allocation);
    /// The best allocation's forecast by `validator`, from random numbers that the search has not seen. If
    /// that does not keep the hard limits by its 95% margins, the search goes on with tighter limits. Throws
    /// a Refusal when a few such attempts fail.
    Forecast validate(Forecaster& validator, const std::function<void(Forecast)>& onPreview = {});

    const Contender& best() const { return m_best; }
    /// Whether the tolerance ended the search, and not the limit on its time, rounds or effort.
    bool isSettled() const { return m_isSettled; }
    std::size_t allocationsTried() const { return m_tried.size(); }

private:
    void chooseStart(std::vector<Allocation> starts);
    void runStage(SearchStage stage);
    /// This and raceAgainstBest() return whether they gained enough for another round of the same width.
    bool runRound(const SearchStage& stage, double width);
    bool raceAgainstBest(std::vector<Allocation> challengers, const SearchStage& stage);
    std::vector<ProbeEffects> measureProbes(const Neighbourhood& near, int effort);
    std::vector<Allocation> promisingAllocations(const Neighbourhood& near,
                                                 const std::vector<ProbeEffects>& effects,
                                                 std::size_t challengers) const;
    bool isWorthAnotherRound(const Contender& previous) const;
    void tightenLimits(const Forecast& rejected);
    void fallBackToSafeAllocation();
    /// Throws TimeIsUp when the search's share of the time has passed.
    Control timedControl() const;

    Forecaster& m_forecaster;
    const Model& m_model;
    TimeLimit& m_timeLimit;
    ObjectiveFunction m_userFunction;
    Tolerance m_tolerance;
    /// What the search minimises. Where figures are estimated, its hard limits are tighter than the user's.
    ObjectiveFunction m_function;
    FeasibleRegion m_region;

    Contender m_best;
    SearchStage m_lastStage;
    OnBest m_onBest;
    std::set<Allocation> m_tried;
    bool m_isSettled = true;
};

} // namespace dynpert
