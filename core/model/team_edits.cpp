#include "core/model/team_edits.h"

#include "core/model/staffing.h"
#include "core/support/rounding.h"

#include <cctype>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

/// The digits of a number that is written into a cost formula: enough to keep the total, and few enough to
/// hide the rounding of a division.
constexpr int costDigits = 10;

/// A cost formula as a fixed part and a part that grows with x.
struct CostParts {
    double fixed = 0;
    double growing = 0;         ///< at the x that it was split at
    bool isProportional = true; ///< whether the formula is a multiple of x
};

/// Splits a cost at the allocation `x`. Empty where the formula cannot be read, or has no value there.
std::optional<CostParts> splitCost(const std::string& text, double x)
{
    try {
        const Formula cost(text);
        if (!std::isfinite(cost(x)))
            return std::nullopt;
        const double fixed = std::isfinite(cost(0)) ? cost(0) : 0;
        const bool doubles =
            std::abs(cost(2 * x) - 2 * cost(x)) <= writtenDigitsTolerance * std::abs(cost(x));
        return CostParts{fixed, cost(x) - fixed, fixed == 0 && doubles};
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

std::string linearCost(double each, double fixed)
{
    if (each == 0)
        return plainNumber(fixed, costDigits);
    const std::string growing = each == 1 ? "x" : plainNumber(each, costDigits) + "*x";
    return fixed == 0 ? growing : growing + " + " + plainNumber(fixed, costDigits);
}

/// Removes the entries that belong to an activity's own servers: its allocation, its bounds, and the part of
/// its cost that grows with x. In speed mode x does not count servers, so they stay.
void dropOwnServers(Mode mode, Activity& activity)
{
    activity.otherMode = activity.atSwitch = std::nullopt;
    if (mode == Mode::Speed)
        return;
    Terms& terms = activity.terms;
    const std::optional<CostParts> cost = splitCost(terms.cost, terms.allocation.value_or(1));
    terms = {.meanTime = terms.meanTime,
             .cost = cost && cost->growing != 0 ? linearCost(0, cost->fixed) : terms.cost};
    activity.servers = 1;
}

/// The totals of the servers that are merged into one team.
struct PooledServers {
    double servers = 0;
    double cost = 0; ///< of those servers
    double fixedCost = 0;
    double changeCost = 0; ///< of moving them all
    double max = 0;

    template <typename Holder>
    void add(const Holder& holder, double count, bool bringsFixedCost)
    {
        const CostParts parts = splitCost(holder.terms.cost, count).value_or(CostParts());
        servers += count;
        cost += parts.growing;
        fixedCost += bringsFixedCost ? parts.fixed : 0;
        changeCost += holder.changeCost * count;
        max += holder.terms.max.value_or(unlimited);
    }

    /// Writes the totals into `team`. A cost formula that is more than a multiple of x is left as it is.
    void staff(Mode mode, Team& team) const
    {
        if (mode == Mode::Speed) {
            team.servers = servers > limits::servers ? unlimited : servers;
            return;
        }
        team.terms.allocation = std::min(servers, limits::servers);
        team.terms.max = max <= limits::servers ? std::optional(max) : std::nullopt;
        if (splitCost(team.terms.cost, 1).value_or(CostParts{.isProportional = false}).isProportional)
            team.terms.cost = linearCost(cost / servers, fixedCost);
        team.changeCost = changeCost / servers;
    }
};

/// The servers that each holder has now.
class PresentServers {
public:
    explicit PresentServers(const Project& project)
        : m_staffing(Staffing::ignoringCosts(project)), m_stations(m_staffing.stations(m_staffing.current()))
    {
        for (std::size_t holder = 0; holder < holderCount(project); ++holder) {
            const double fixed = visitHolder(project, holder, [](const auto& each) { return each.servers; });
            m_counts.push_back(project.mode == Mode::Speed ? fixed : m_staffing.current()[holder]);
        }
    }

    double own(std::size_t holder) const { return m_counts[holder]; }
    bool isMilestone(std::size_t activity) const
    {
        return m_staffing.response(activity) && m_staffing.response(activity)->isMilestone();
    }

    /// The part of its team's servers that its work stands for, rounded up.
    double shareOfTeam(std::size_t activity) const
    {
        const Station& station = m_stations[activity];
        const double busy = station.ownDemand().busy;
        if (!(busy > 0))
            return 1;
        const double share = station.servers * busy / (busy + station.others.busy);
        return std::max(1.0, std::ceil(share - writtenDigitsTolerance));
    }

private:
    Staffing m_staffing;
    std::vector<Station> m_stations;
    std::vector<double> m_counts;
};

/// The teams that have activities among `ids`, and none besides.
Ids teamsEmptiedBy(const Project& project, const Ids& ids)
{
    Ids emptied;
    for (const Activity& activity : project.activities) {
        if (ids.contains(activity.id) && findById(project.teams, activity.team))
            emptied.insert(activity.team);
    }
    for (const Activity& activity : project.activities) {
        if (!ids.contains(activity.id))
            emptied.erase(activity.team);
    }
    return emptied;
}

void eraseTeams(Project& project, const Ids& ids)
{
    std::erase_if(project.teams, [&](const Team& team) { return ids.contains(team.id); });
}

/// A team of `servers` servers, each of which costs the same as one of the `whole` servers of `team`.
Team partOf(const Team& team, double whole, double servers)
{
    const double each = splitCost(team.terms.cost, whole).value_or(CostParts()).growing / whole;
    return {.terms = {.cost = linearCost(std::isfinite(each) ? each : 0, 0), .allocation = servers},
            .servers = servers,
            .changeCost = team.changeCost};
}

bool hasDefaultServers(const Project& project, const Activity& activity)
{
    Terms usual = defaultTerms(project);
    usual.meanTime = activity.terms.meanTime;
    return project.mode == Mode::Speed ? activity.servers == 1 && activity.terms == usual
                                       : activity.terms == usual;
}

/// The servers that a team will have once the activities `ids` join it. `joined` is that team, or null if it
/// is new. `emptied` are the teams that this leaves with no activities.
PooledServers pooledServersOf(const Project& project, const Ids& ids, const Team* joined, const Ids& emptied)
{
    const PresentServers counts(project);
    const auto serversOf = [&](const Team& team) {
        return counts.own(project.activities.size() + (&team - project.teams.data()));
    };
    PooledServers pool;
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        const Activity& activity = project.activities[a];
        if (!ids.contains(activity.id) || activity.isWait || counts.isMilestone(a) ||
            emptied.contains(activity.team))
            continue;
        if (const Team* left = findById(project.teams, activity.team); left && !joined)
            pool.add(partOf(*left, serversOf(*left), counts.shareOfTeam(a)), counts.shareOfTeam(a), false);
        else if (activity.team.empty() && !(joined && hasDefaultServers(project, activity)))
            pool.add(activity, counts.own(a), false);
    }
    for (const std::string& id : emptied)
        pool.add(*findById(project.teams, id), serversOf(*findById(project.teams, id)), true);
    if (joined && pool.servers > 0)
        pool.add(*joined, serversOf(*joined), true);
    return pool;
}

bool isIdTaken(const Project& project, const std::string& id)
{
    const std::optional<Baseline>& baseline = project.baseline;
    return findHolder(project, id) || (baseline && findById(baseline->activities, id));
}

} // namespace

const Team* teamCalled(const Project& project, const std::string& name)
{
    const auto isName = [&](const std::string& other) {
        return std::ranges::equal(
            name, other, [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); });
    };
    auto found = std::ranges::find(project.teams, name, &Team::label);
    if (found == project.teams.end())
        found = std::ranges::find_if(
            project.teams, [&](const Team& team) { return isName(team.label()) || team.id == name; });
    return found == project.teams.end() ? nullptr : &*found;
}

std::string addTeam(Project& project, const std::string& name)
{
    if (project.teams.size() >= limits::teams)
        throw Refusal(Message::tr("A project can have at most 1,000 teams."));
    std::string id = name;
    for (int number = 2; isIdTaken(project, id); ++number)
        id = name + ' ' + std::to_string(number);
    project.teams.push_back({.id = id, .name = id == name ? "" : name});
    return id;
}

void assignTeam(Project& project, const Ids& ids, const std::string& name)
{
    const Team* joined = teamCalled(project, name);
    Ids emptied = teamsEmptiedBy(project, ids);
    if (joined)
        emptied.erase(joined->id);
    const PooledServers pool = pooledServersOf(project, ids, joined, emptied);
    const bool onlyRenames =
        !joined && emptied.size() == 1 && std::ranges::all_of(project.activities, [&](const Activity& each) {
            return !ids.contains(each.id) || emptied.contains(each.team);
        });
    if (onlyRenames) {
        findById(project.teams, *emptied.begin())->name = name;
        return;
    }
    const std::string id = joined ? joined->id : addTeam(project, name);
    if (pool.servers > 0)
        pool.staff(project.mode, *findById(project.teams, id));
    for (Activity& activity : project.activities) {
        if (!ids.contains(activity.id))
            continue;
        if (activity.hasOwnServers())
            dropOwnServers(project.mode, activity);
        activity.isWait = false;
        activity.team = id;
    }
    eraseTeams(project, emptied);
}

void leaveTeams(Project& project, const Ids& ids)
{
    const PresentServers counts(project);
    const Ids emptied = teamsEmptiedBy(project, ids);
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        Activity& activity = project.activities[a];
        if (!ids.contains(activity.id))
            continue;
        const Team* team = findById(project.teams, activity.team);
        activity.team.clear();
        if (!team || activity.isWait || counts.isMilestone(a))
            continue;
        const double servers = counts.shareOfTeam(a);
        activity.otherMode = activity.atSwitch = std::nullopt;
        if (project.mode == Mode::Speed) {
            activity.servers = servers;
            continue;
        }
        const double whole = counts.own(project.activities.size() + (team - project.teams.data()));
        const double each = splitCost(partOf(*team, whole, servers).terms.cost, 1)->growing;
        if (const std::optional<CostParts> own = splitCost(activity.terms.cost, 0))
            activity.terms.cost = linearCost(each, own->fixed);
        activity.terms.allocation = std::min(servers, limits::servers);
        activity.changeCost = team->changeCost;
    }
    eraseTeams(project, emptied);
}

void removeTeam(Project& project, const std::string& id)
{
    Ids members;
    for (const Activity& activity : project.activities) {
        if (activity.team == id)
            members.insert(activity.id);
    }
    leaveTeams(project, members);
    eraseTeams(project, {id});
}

void setWait(Project& project, const std::string& id, bool isWait)
{
    Activity* activity = findById(project.activities, id);
    if (!activity || activity->isWait == isWait)
        return;
    if (isWait) {
        dropOwnServers(project.mode, *activity);
        activity->team.clear();
    } else if (const std::optional<CostParts> cost = splitCost(activity->terms.cost, 0);
               cost && project.mode == Mode::Servers) {
        activity->terms.cost = linearCost(1, cost->fixed);
        activity->otherMode = activity->atSwitch = std::nullopt;
    }
    activity->isWait = isWait;
}

std::map<std::string, std::string> takeOverTeams(Project& project, const Project& other)
{
    std::map<std::string, std::string> ids;
    for (Team team : other.teams) {
        if (const Team* same = teamCalled(project, team.label())) {
            ids[team.id] = same->id;
            continue;
        }
        const std::string id = addTeam(project, team.label());
        ids[team.id] = id;
        team.name = project.teams.back().name;
        team.id = id;
        if (other.mode == Mode::Servers) {
            team.servers = project.mode == Mode::Speed ? team.terms.allocation.value_or(1) : 1;
        } else if (project.mode == Mode::Servers) {
            team.terms.allocation = std::min(team.servers, limits::servers);
            team.servers = 1;
        }
        project.teams.back() = std::move(team);
    }
    return ids;
}

} // namespace dynpert
