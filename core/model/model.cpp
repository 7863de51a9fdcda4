#include "core/model/model.h"

#include "core/model/validation.h"

#include <cmath>

namespace dynpert {
namespace {

double leastPinned(const Project& project, const Activity& pinned)
{
    try {
        return Response(project, pinned).current();
    } catch (const Refusal& refusal) {
        throw Refusal(refusal.problems().front().message.at(Message::tr("In the baseline")));
    }
}

Allocation pinnedAllocation(const Project& project)
{
    const auto pinned = indexedById(project.baseline->activities);
    Allocation allocation;
    for (const Activity& activity : project.activities) {
        const auto found = pinned.find(activity.id);
        if (found == pinned.end())
            allocation.push_back(0);
        else if (const std::optional<double> x = found->second->terms.allocation)
            allocation.push_back(*x);
        else
            allocation.push_back(leastPinned(project, *found->second));
    }
    return allocation;
}

} // namespace

Model::Model(Project project)
    : m_project(std::move(project)), m_predecessors(predecessorsOf(m_project.activities))
{
    Problems problems = checkProject(m_project, m_predecessors);
    if (m_project.activities.size() > limits::activities)
        refuseErrors(problems);
    m_responses.reserve(m_project.activities.size());
    for (const Activity& activity : m_project.activities) {
        if (std::optional<Response> response = checkActivity(m_project, activity, problems))
            m_responses.push_back(std::move(*response));
    }
    refuseErrors(problems);
    for (const Response& response : m_responses)
        m_current.push_back(response.current());
    if (m_project.baseline)
        m_baseline = pinnedAllocation(m_project);
}

std::vector<Station> Model::stations(const Allocation& allocation) const
{
    std::vector<Station> stations;
    stations.reserve(size());
    for (std::size_t a = 0; a < size(); ++a)
        stations.push_back(m_responses[a].station(allocation[a]));
    return stations;
}

double Model::cost(const Allocation& allocation) const
{
    double sum = 0;
    for (std::size_t a = 0; a < size(); ++a)
        sum += m_responses[a].cost(allocation[a]);
    return sum;
}

double Model::changeCost(std::size_t activity, double x) const
{
    if (m_baseline.empty() || m_responses[activity].isMilestone())
        return 0;
    return m_project.activities[activity].changeCost * std::abs(x - m_baseline[activity]);
}

double Model::changeCost(const Allocation& allocation) const
{
    double sum = 0;
    for (std::size_t a = 0; a < size(); ++a)
        sum += changeCost(a, allocation[a]);
    return sum;
}

} // namespace dynpert
