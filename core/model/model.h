#pragma once

#include "core/model/staffing.h"

namespace dynpert {

/// A valid project, with its links resolved and its formulas compiled. It may still be overloaded.
/// One thread at a time may use it, so each job builds its own.
class Model {
public:
    /// Throws a Refusal with all that makes `project` invalid.
    explicit Model(Project project);

    const Project& project() const { return m_project; }
    /// The count of activities.
    std::size_t size() const { return m_project.activities.size(); }
    /// The count of activities and teams; see Allocation.
    std::size_t holderCount() const { return dynpert::holderCount(m_project); }
    const AdjacencyLists& predecessors() const { return m_predecessors; }
    const Staffing& staffing() const { return m_staffing; }
    const AllocationResponse& response(std::size_t holder) const { return *m_staffing.response(holder); }

    const Allocation& currentAllocation() const { return m_staffing.current(); }
    /// What each holder had in the baseline, or 0 if it was added since. Empty without a baseline.
    const Allocation& baselineAllocation() const { return m_baseline; }
    /// Whether results list an x for `holder`. They do where it takes a resource. In a project without teams
    /// they also list the 0 of a milestone.
    bool reportsAllocation(std::size_t holder) const;

    /// The station of each activity.
    std::vector<Station> stations(const Allocation& allocation) const
    {
        return m_staffing.stations(allocation);
    }
    /// Whether every team keeps the stability margin. In speed mode that depends on the x of all its
    /// activities together, so no bound on a single x ensures it.
    bool teamsAreStable(const Allocation& allocation) const;
    double cost(const Allocation& allocation) const;
    /// The cost of changing from the baseline: the holder's change cost times |x − its x in the baseline|,
    /// for one holder or summed over all (the paper's section 3). It is 0 without a baseline.
    double changeCost(std::size_t holder, double x) const;
    double changeCost(const Allocation& allocation) const;

private:
    Project m_project;
    AdjacencyLists m_predecessors;
    Staffing m_staffing;
    Allocation m_baseline;
};

} // namespace dynpert
