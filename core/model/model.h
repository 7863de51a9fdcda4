#pragma once

#include "core/model/links.h"
#include "core/model/problem.h"
#include "core/model/response.h"

namespace dynpert {

/// A valid project, with its links resolved and its formulas compiled. It may still be overloaded.
/// One thread at a time may use it, so each job builds its own.
class Model {
public:
    /// Throws a Refusal with all that makes `project` invalid.
    explicit Model(Project project);

    const Project& project() const { return m_project; }
    std::size_t size() const { return m_responses.size(); }
    const Links& predecessors() const { return m_predecessors; }
    const Response& response(std::size_t activity) const { return m_responses[activity]; }

    const Allocation& currentAllocation() const { return m_current; }
    /// What each activity had in the baseline, where an inserted one had 0. Empty without a baseline.
    const Allocation& baselineAllocation() const { return m_baseline; }

    std::vector<Station> stations(const Allocation& allocation) const;
    double cost(const Allocation& allocation) const;
    /// c_a |x − x_a| of section 3, for one activity and for all; 0 without a baseline.
    double changeCost(std::size_t activity, double x) const;
    double changeCost(const Allocation& allocation) const;

private:
    Project m_project;
    Links m_predecessors;
    std::vector<Response> m_responses;
    Allocation m_current;
    Allocation m_baseline;
};

} // namespace dynpert
