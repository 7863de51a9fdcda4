#include "core/optimize/feasible_region.h"

#include "core/model/diagnosis.h"

#include <algorithm>

namespace dynpert {

FeasibleRegion::FeasibleRegion(const Model& model)
    : m_model(model), m_holders(holdersOf(model)), m_ranges(feasibleRanges(model, m_holders)),
      m_levels(candidateLevels(model, m_holders, m_ranges)),
      m_leanest(leanestAllocation(model, m_holders, m_ranges))
{
}

bool FeasibleRegion::contains(const Allocation& allocation) const
{
    if (allocation.size() != m_model.holderCount() || exceedsBudget(m_model.project(), totalOf(allocation)))
        return false;
    for (std::size_t h = 0; h < m_holders.size(); ++h) {
        const double x = allocation[m_holders[h]];
        if (x < m_ranges[h].low || x > m_ranges[h].high || !m_model.response(m_holders[h]).isStable(x))
            return false;
    }
    return m_model.teamsAreStable(allocation);
}

std::vector<Allocation> FeasibleRegion::balancedAllocations() const
{
    // Each lets a station take this many times as long as it would at its highest level.
    constexpr std::array slowdowns{unlimited, 100.0, 10.0, 5.0, 3.0, 2.0, 1.5, 1.25, 1.1, 1.03, 1.003, 1.0};
    std::vector<Allocation> allocations;
    for (const double slowdown : slowdowns) {
        LevelChoice choice = m_levels.lowest();
        for (std::size_t h = 0; h < choice.size(); ++h) {
            const int highest = m_levels.domain[h].high;
            const double longestSojourn = slowdown * m_levels.laws[highest].mean();
            while (choice[h] < highest && m_levels.laws[choice[h]].mean() > longestSojourn)
                ++choice[h];
        }
        Allocation allocation = allocationOf(m_model, m_holders, m_levels.amountsOf(choice));
        for (std::size_t holder = 0; holder < allocation.size(); ++holder)
            allocation[holder] = std::max(allocation[holder], m_leanest[holder]);
        if (allocations.empty() || (allocation != allocations.back() && contains(allocation)))
            allocations.push_back(std::move(allocation));
    }
    return allocations;
}

Neighbourhood FeasibleRegion::neighbourhoodOf(const Allocation& centre, double width) const
{
    if (m_model.project().mode == Mode::Servers)
        return serverNeighbourhood(m_model, m_holders, m_levels, centre);
    return speedNeighbourhood(m_model, m_holders, m_ranges, centre, width);
}

} // namespace dynpert
