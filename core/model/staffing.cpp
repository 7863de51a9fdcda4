#include "core/model/staffing.h"

#include "core/model/holder_checks.h"
#include "core/support/bisection.h"

#include <cmath>

namespace dynpert {
namespace {

Activity withoutCost(Mode mode, Activity activity)
{
    // In speed mode, an activity without servers of its own takes a resource if its time or its cost uses x.
    // So there the cost must stay.
    if (activity.hasOwnServers() || mode == Mode::Servers)
        activity.terms.cost = "0";
    return activity;
}

Team withoutCost(Team team)
{
    team.terms.cost = "0";
    return team;
}

} // namespace

Staffing::Staffing(const Project& project, bool readsCosts, std::optional<std::size_t> around)
    : m_loops(project), m_problems(m_loops.problems()), m_responses(holderCount(project)),
      m_current(m_responses.size()), m_teamOf(project.activities.size()), m_members(project.teams.size())
{
    const std::size_t size = project.activities.size();
    std::string wantedTeam;
    if (around)
        wantedTeam = *around < size ? project.activities[*around].team : holderId(project, *around);
    for (std::size_t a = 0; a < size; ++a) {
        const Activity& activity = project.activities[a];
        if (readsCosts)
            addActivity(project, a, activity);
        else if (!around || a == around || (!wantedTeam.empty() && activity.team == wantedTeam))
            addActivity(project, a, withoutCost(project.mode, activity));
    }
    for (const TeamIndex index : teams()) {
        const Team& team = project.teams[static_cast<std::size_t>(index)];
        if (!around || team.id == wantedTeam)
            addTeam(project, index, readsCosts ? team : withoutCost(team));
    }
}

void Staffing::setResponse(std::size_t holder, std::optional<AllocationResponse> response,
                           std::optional<double> entered)
{
    m_current[holder] = response ? response->current() : entered.value_or(0);
    if (response)
        m_responses[holder] = std::make_unique<AllocationResponse>(std::move(*response));
}

void Staffing::addActivity(const Project& project, std::size_t place, const Activity& activity)
{
    setResponse(place, checkActivity(project, activity, m_loops.passesByKind(project, place), m_problems),
                activity.terms.allocation);
    const Team* team = activity.team.empty() ? nullptr : findById(project.teams, activity.team);
    if (!team || !response(place) || response(place)->isMilestone())
        return;
    const auto index = static_cast<std::size_t>(team - project.teams.data());
    m_teamOf[place] = TeamIndex{index};
    m_members[index].push_back(place);
}

void Staffing::addTeam(const Project& project, TeamIndex index, const Team& team)
{
    setResponse(holderOf(index), checkTeam(project, team, demandOn(index, m_current), m_problems),
                team.terms.allocation);
    if (response(holderOf(index)) && project.mode == Mode::Speed)
        raiseUnsetAllocations(project, index);
}

/// In speed mode, an activity with no allocation gets the least x at which it is stable by itself. In a team
/// that is too little beside the others. So all such activities are raised together, each by the same
/// fraction of its allowed range on a logarithmic scale, until the team is stable. If it never is, they stay
/// low.
void Staffing::raiseUnsetAllocations(const Project& project, TeamIndex team)
{
    constexpr int halvings = 40; // finds the fraction to 1e-12
    std::vector<std::pair<std::size_t, Range>> unset;
    for (const std::size_t a : members(team)) {
        if (project.activities[a].terms.allocation || !response(a)->timeUsesX())
            continue;
        if (const std::optional<Range> allowed = response(a)->allowed())
            unset.emplace_back(a, *allowed);
    }
    if (unset.empty())
        return;
    const auto raisedBy = [&](double fraction) {
        Allocation raised = m_current;
        for (const auto& [a, range] : unset)
            raised[a] =
                std::min(range.high, range.low + std::expm1(fraction * std::log1p(range.high - range.low)));
        return raised;
    };
    const auto isStableAt = [&](double fraction) {
        return keepsMargin(station(team, raisedBy(fraction)), stabilityMargin(project));
    };
    const bool raisingHelps = !isStableAt(0) && isStableAt(1);
    m_current = raisedBy(raisingHelps ? bisectedBoundary(1, 0, halvings, isStableAt) : 0);
}

std::vector<TeamIndex> Staffing::teams() const
{
    std::vector<TeamIndex> indices;
    for (std::size_t index = 0; index < m_members.size(); ++index)
        indices.push_back(TeamIndex{index});
    return indices;
}

Demand Staffing::demandOn(TeamIndex team, const Allocation& allocation) const
{
    Demand demand;
    for (const std::size_t a : members(team))
        demand += response(a)->station(allocation[a]).ownDemand();
    return demand;
}

Station Staffing::station(TeamIndex team, const Allocation& allocation) const
{
    const std::size_t holder = holderOf(team);
    const Station counted = response(holder)->station(allocation[holder]);
    // In servers mode the team's demand is fixed, and its response holds it. In speed mode the demand depends
    // on the x of its activities.
    return response(holder)->takesResource() ? counted
                                             : Station::serving(demandOn(team, allocation), counted.servers);
}

std::vector<Station> Staffing::stations(const Allocation& allocation) const
{
    std::vector<Station> stations;
    stations.reserve(m_teamOf.size());
    for (std::size_t a = 0; a < m_teamOf.size(); ++a)
        stations.push_back(response(a) ? response(a)->station(allocation[a]) : Station{.meanTime = 0});
    for (const TeamIndex team : teams()) {
        const std::size_t holder = holderOf(team);
        if (!response(holder))
            continue;
        const double servers = response(holder)->station(allocation[holder]).servers;
        Demand all;
        for (const std::size_t a : members(team))
            all += stations[a].ownDemand();
        for (const std::size_t a : members(team)) {
            stations[a].servers = servers;
            stations[a].others = all.without(stations[a].ownDemand());
        }
    }
    return stations;
}

} // namespace dynpert
