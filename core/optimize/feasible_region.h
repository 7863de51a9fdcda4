#pragma once

#include "core/optimize/neighbourhood.h"

namespace dynpert {

/// The allocations that a TrialSearch may choose: those within the ranges and the budget at which every
/// station and team is stable.
class FeasibleRegion {
public:
    /// Refers to `model`. Throws a Refusal when no allocation is feasible.
    explicit FeasibleRegion(const Model& model);

    const Holders& holders() const { return m_holders; }
    bool contains(const Allocation& allocation) const;
    /// Feasible allocations that leave all stations about equally crowded, from the leanest to the amplest
    /// that the budget allows. There is at least one.
    std::vector<Allocation> balancedAllocations() const;
    /// `width` matters in speed mode only; see speedNeighbourhood().
    Neighbourhood neighbourhoodOf(const Allocation& centre, double width) const;

private:
    const Model& m_model;
    Holders m_holders;
    std::vector<Range> m_ranges;
    Levels m_levels;
    Allocation m_leanest;
};

} // namespace dynpert
