#include "core/model/model.h"

#include "core/model/baseline.h"
#include "core/model/validation.h"

#include <cmath>

namespace dynpert {
namespace {

Staffing validStaffing(const Project& project, const AdjacencyLists& predecessors)
{
    Problems problems = checkProject(project, predecessors);
    // A project that is too large is refused before any of its formulas are read.
    if (exceedsLimits(project))
        refuseErrors(problems);
    Staffing staffing(project);
    problems.insert(problems.end(), staffing.problems().begin(), staffing.problems().end());
    refuseErrors(problems);
    return staffing;
}

Allocation pinnedAllocation(const Project& project)
{
    const std::unordered_map<std::string, std::optional<double>> pinned = pinnedAmounts(project);
    Allocation allocation;
    for (std::size_t holder = 0; holder < holderCount(project); ++holder) {
        const auto found = pinned.find(holderId(project, holder));
        if (found != pinned.end() && !found->second) {
            const Problems faults = Staffing::ignoringCosts(pinnedProject(project)).problems();
            throw Refusal(std::ranges::find(faults, found->first, &Problem::activity)
                              ->message.at(Message::tr("In the baseline")));
        }
        allocation.push_back(found == pinned.end() ? 0 : *found->second);
    }
    return allocation;
}

} // namespace

Model::Model(Project project)
    : m_project(std::move(project)), m_predecessors(predecessorsOf(m_project.activities)),
      m_staffing(validStaffing(m_project, m_predecessors))
{
    if (m_project.baseline)
        m_baseline = pinnedAllocation(m_project);
}

bool Model::reportsAllocation(std::size_t holder) const
{
    return response(holder).takesResource() ||
           (m_project.teams.empty() && m_project.activities[holder].hasOwnServers());
}

bool Model::teamsAreStable(const Allocation& allocation) const
{
    return std::ranges::all_of(m_staffing.teams(), [&](TeamIndex team) {
        return keepsMargin(m_staffing.station(team, allocation), stabilityMargin(m_project));
    });
}

double Model::cost(const Allocation& allocation) const
{
    double sum = 0;
    for (std::size_t holder = 0; holder < holderCount(); ++holder)
        sum += response(holder).cost(allocation[holder]);
    return sum;
}

double Model::changeCost(std::size_t holder, double x) const
{
    if (m_baseline.empty() || !response(holder).takesResource())
        return 0;
    return visitHolder(m_project, holder, [](const auto& each) { return each.changeCost; }) *
           std::abs(x - m_baseline[holder]);
}

double Model::changeCost(const Allocation& allocation) const
{
    double sum = 0;
    for (std::size_t holder = 0; holder < holderCount(); ++holder)
        sum += changeCost(holder, allocation[holder]);
    return sum;
}

} // namespace dynpert
