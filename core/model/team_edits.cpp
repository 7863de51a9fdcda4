#include "core/model/team_edits.h"

#include "core/model/staffing.h"

#include <cctype>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

constexpr int costDigits = 10;

/// A cost formula as a fixed part and a part that grows with x.
struct CostParts {
    double fixed = 0;
    double growing = 0; ///< at the x that it was split at
    bool isProportional = true;
};

/// Nothing where the formula cannot be read.
std::optional<CostParts> splitCost(const std::string& text, double x)
{
    try {
        const Formula cost(text);
        if (!std::isfinite(cost(x)))
            return std::nullopt;
        const double fixed = std::isfinite(cost(0)) ? cost(0) : 0;
        constexpr double rounding = 1e-9;
        return CostParts{fixed, cost(x) - fixed,
                         fixed == 0 && std::abs(cost(2 * x) - 2 * cost(x)) <= rounding * std::abs(cost(x))};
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

/// Leaves an activity with what it has when its servers are not its own.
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

/// Servers that come together in a team.
struct Pooling {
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
        constexpr double rounding = 1e-9;
        return busy > 0
                   ? std::max(1.0,
                              std::ceil(station.servers * busy / (busy + station.others.busy) - rounding))
                   : 1;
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

/// A team of `servers` with the cost of each that `team` has.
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

/// What the activities `ids` bring to the team `joined`, which is null where it is new.
Pooling poolingOf(const Project& project, const Ids& ids, const Team* joined, const Ids& emptied)
{
    const PresentServers counts(project);
    const auto serversOf = [&](const Team& team) {
        return counts.own(project.activities.size() + (&team - project.teams.data()));
    };
    Pooling pooling;
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        const Activity& activity = project.activities[a];
        if (!ids.contains(activity.id) || activity.isWait || counts.isMilestone(a) ||
            emptied.contains(activity.team))
            continue;
        if (const Team* left = findById(project.teams, activity.team); left && !joined)
            pooling.add(partOf(*left, serversOf(*left), counts.shareOfTeam(a)), counts.shareOfTeam(a), false);
        else if (activity.team.empty() && !(joined && hasDefaultServers(project, activity)))
            pooling.add(activity, counts.own(a), false);
    }
    for (const std::string& id : emptied)
        pooling.add(*findById(project.teams, id), serversOf(*findById(project.teams, id)), true);
    if (joined && pooling.servers > 0)
        pooling.add(*joined, serversOf(*joined), true);
    return pooling;
}

bool isIdTaken(const Project& project, const std::string& id)
{
    const std::optional<Baseline>& baseline = project.baseline;
    return findHolder(project, id) || (baseline && findActivity(baseline->activities, id));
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
    const Pooling pooling = poolingOf(project, ids, joined, emptied);
    const bool onlyRenames =
        !joined && emptied.size() == 1 && std::ranges::all_of(project.activities, [&](const Activity& each) {
            return !ids.contains(each.id) || emptied.contains(each.team);
        });
    if (onlyRenames) {
        findById(project.teams, *emptied.begin())->name = name;
        return;
    }
    const std::string id = joined ? joined->id : addTeam(project, name);
    if (pooling.servers > 0)
        pooling.staff(project.mode, *findById(project.teams, id));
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
        const Team* team = findById(project.teams, std::exchange(activity.team, {}));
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
    Activity* activity = findActivity(project.activities, id);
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
        const std::string id = ids[team.id] = addTeam(project, team.label());
        team.name = project.teams.back().name;
        team.id = id;
        if (other.mode == Mode::Servers)
            team.servers = project.mode == Mode::Speed ? team.terms.allocation.value_or(1) : 1;
        else if (project.mode == Mode::Servers)
            team.terms.allocation = std::min(std::exchange(team.servers, 1), limits::servers);
        project.teams.back() = std::move(team);
    }
    return ids;
}

} // namespace dynpert
