#include "core/model/staffing.h"

#include "core/model/holder_checks.h"

#include <cmath>

namespace dynpert {

namespace {

Activity withoutCost(Mode mode, Activity activity)
{
    // In speed mode, a cost with x gives an x to a team's activity whose time has none.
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

void Staffing::keep(std::size_t holder, std::optional<Response> response, std::optional<double> entered)
{
    m_current[holder] = response ? response->current() : entered.value_or(0);
    if (response)
        m_responses[holder] = std::make_unique<Response>(std::move(*response));
}

void Staffing::addActivity(const Project& project, std::size_t place, const Activity& activity)
{
    keep(place, checkActivity(project, activity, m_loops.passesByKind(project, place), m_problems),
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
    keep(holderOf(index), checkTeam(project, team, demandOn(index, m_current), m_problems),
         team.terms.allocation);
    if (response(holderOf(index)) && project.mode == Mode::Speed)
        speedUpOpenMembers(project, index);
}

/// The x that would be stable for one activity alone is too little beside the others. So those that have no
/// allocation rise together, each as far through its bounds, until the team is stable.
void Staffing::speedUpOpenMembers(const Project& project, TeamIndex team)
{
    constexpr int halvings = 40;
    std::vector<std::pair<std::size_t, Range>> open;
    for (const std::size_t a : members(team)) {
        if (project.activities[a].terms.allocation || !response(a)->timeUsesX())
            continue;
        if (const std::optional<Range> allowed = response(a)->allowed())
            open.emplace_back(a, *allowed);
    }
    const auto isStableAt = [&](double way) {
        for (const auto& [a, range] : open)
            m_current[a] =
                std::min(range.high, range.low + std::expm1(way * std::log1p(range.high - range.low)));
        return keepsMargin(station(team, m_current), stabilityMargin(project));
    };
    if (open.empty() || isStableAt(0))
        return;
    Range way{0, isStableAt(1) ? 1.0 : 0.0};
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (way.low + way.high) / 2;
        if (isStableAt(middle))
            way.high = middle;
        else
            way.low = middle;
    }
    isStableAt(way.high);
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
    // Where x counts servers, the work does not depend on it.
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
