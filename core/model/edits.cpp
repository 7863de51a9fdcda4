#include "core/model/edits.h"

#include "core/model/links.h"
#include "core/model/mode_switch.h"
#include "core/model/rework.h"
#include "core/model/team_edits.h"
#include "core/model/today_edits.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

/// Hands out whole numbers above all those that a project uses as ids.
class IdSource {
public:
    explicit IdSource(const Project& project) : m_last(project.activities.size())
    {
        avoid(project.activities, project.teams);
        if (project.baseline)
            avoid(project.baseline->activities, project.baseline->teams);
    }

    std::string next()
    {
        ++m_last;
        while (m_longIds.contains(std::to_string(m_last)))
            ++m_last;
        return std::to_string(m_last);
    }

private:
    void avoid(const std::vector<Activity>& activities, const std::vector<Team>& teams)
    {
        for (const Team& team : teams)
            avoid(team.id);
        for (const Activity& activity : activities) {
            avoid(activity.id);
            for (const std::string& id : activity.after)
                avoid(id);
        }
    }

    void avoid(const std::string& id)
    {
        // A longer id is likely a part number. It is avoided, but new ids do not count on from it.
        constexpr std::size_t mostDigits = 9;
        std::size_t number = 0;
        const char* end = id.data() + id.size();
        if (id.size() > mostDigits)
            m_longIds.insert(id);
        else if (std::from_chars(id.data(), end, number).ptr == end)
            m_last = std::max(m_last, number);
    }

    std::size_t m_last;
    Ids m_longIds;
};

void requireRoom(const Project& project, std::size_t added)
{
    if (project.activities.size() + added > limits::activities)
        throw Refusal(Message::tr("A project can have at most 10,000 activities."));
}

int indexIn(const Project& project, const std::string& id)
{
    const Activity* activity = findById(project.activities, id);
    return activity ? static_cast<int>(activity - project.activities.data()) : -1;
}

/// Both ends of `link` must exist.
bool closesCycle(const Project& project, const Link& link)
{
    return reachableFrom(predecessorsOf(project.activities),
                         indexIn(project, link.from))[indexIn(project, link.to)];
}

/// The remaining activities from which a path leads to `start` through one or more removed activities alone.
std::vector<int> beyondRemoved(const AdjacencyLists& predecessors, const std::vector<bool>& removed,
                               int start)
{
    std::set<int> seen{start};
    std::vector<int> open{start};
    std::vector<int> found;
    while (!open.empty()) {
        const int at = open.back();
        open.pop_back();
        for (const int before : predecessors[at]) {
            if (!seen.insert(before).second)
                continue;
            if (removed[before])
                open.push_back(before);
            else if (at != start)
                found.push_back(before);
        }
    }
    std::ranges::sort(found);
    return found;
}

/// Adds the links that keep the order among the other activities once `ids` are removed.
void bridge(Project& project, const Ids& ids)
{
    const AdjacencyLists predecessors = predecessorsOf(project.activities);
    std::vector<bool> removed;
    for (const Activity& activity : project.activities)
        removed.push_back(ids.contains(activity.id));

    for (int a = 0; a < std::ssize(removed); ++a) {
        const std::vector<int> bridged =
            removed[a] ? std::vector<int>() : beyondRemoved(predecessors, removed, a);
        if (bridged.empty())
            continue;
        // An activity that precedes another of the new or remaining predecessors needs no link of its own. A
        // search from the predecessors of all those finds them.
        AdjacencyLists walk = predecessors;
        walk[a].clear();
        std::vector<int> nearest = bridged;
        std::ranges::copy_if(predecessors[a], std::back_inserter(nearest),
                             [&](int p) { return !removed[p]; });
        for (const int p : nearest)
            walk[a].insert(walk[a].end(), predecessors[p].begin(), predecessors[p].end());
        const std::vector<bool> implied = reachableFrom(walk, a);
        for (const int p : bridged) {
            if (!implied[p])
                project.activities[a].after.push_back(project.activities[p].id);
        }
    }
}

/// The first activity of `loop` has been removed. Restarts the loop at its earliest member that still leads
/// to its check. `before` is the activities before the removal, which `loop` refers to.
void shortenLoop(Project& project, const std::vector<Activity>& before, const ReworkLoop& loop)
{
    const int check = indexIn(project, before[loop.check].id);
    const AdjacencyLists predecessors = predecessorsOf(project.activities);
    const std::vector<bool> leadsToCheck = reachableFrom(predecessors, check);
    Ids members;
    for (const int member : loop.members)
        members.insert(before[member].id);
    std::string& from = project.activities[check].rework->from;
    from.clear();
    for (const int a : topologicalOrder(predecessors)) {
        if (a != check && leadsToCheck[a] && members.contains(project.activities[a].id)) {
            from = project.activities[a].id;
            return;
        }
    }
}

/// "Paint" and "Paint (2)" both give "Paint (3)" when these two are taken.
std::string unusedName(const std::string& name, const Ids& taken)
{
    if (name.empty() || !taken.contains(name))
        return name;
    std::string stem = name;
    const std::size_t open = name.rfind(" (");
    if (open != std::string::npos && name.back() == ')' &&
        name.find_first_not_of("0123456789", open + 2) == name.size() - 1)
        stem.resize(open);
    for (int number = 2;; ++number) {
        std::string numbered = stem + " (" + std::to_string(number) + ")";
        if (!taken.contains(numbered))
            return numbered;
    }
}

} // namespace

std::string freshId(const Project& project)
{
    return IdSource(project).next();
}

Terms defaultTerms(const Project& project)
{
    const double rate =
        std::isfinite(project.arrivalRate) && project.arrivalRate > 0 ? project.arrivalRate : 1;
    // One server has a load of 80% at most, so the two that it gets have 40%, in either mode. Where the
    // margin ε is large beside the arrival rate, the time is shorter, so that two servers keep the margin
    // with a tenth of their capacity to spare. That tenth allows for rounding the time to two digits.
    constexpr double loadOfOneServer = 0.8;
    constexpr double usableServersOfTwo = 1.8;
    constexpr int digits = 2;
    const double margin = std::isfinite(stabilityMargin(project)) ? stabilityMargin(project) : 0;
    const std::string time = plainNumber(
        std::min(loadOfOneServer / rate, usableServersOfTwo / (rate + std::max(0.0, margin))), digits);
    return {.meanTime = project.mode == Mode::Servers ? time : time + "/x",
            .cost = "x",
            .allocation = 2,
            .min = 1,
            .max = 6};
}

std::string addActivity(Project& project, std::optional<Position> position)
{
    requireRoom(project, 1);
    project.activities.push_back(
        {.id = freshId(project), .terms = defaultTerms(project), .position = position});
    return project.activities.back().id;
}

void removeActivities(Project& project, const Ids& ids, Bridging bridging)
{
    const std::vector<ReworkLoop> loops = ReworkLoops(project).all();
    const std::vector<Activity> before = loops.empty() ? std::vector<Activity>() : project.activities;
    if (bridging == Bridging::KeepOrder)
        bridge(project, ids);
    std::erase_if(project.activities, [&](const Activity& activity) { return ids.contains(activity.id); });
    for (Activity& activity : project.activities)
        std::erase_if(activity.after, [&](const std::string& id) { return ids.contains(id); });
    for (const ReworkLoop& loop : loops) {
        if (ids.contains(before[loop.from].id) && !ids.contains(before[loop.check].id))
            shortenLoop(project, before, loop);
    }
    // The progress at an activity of the baseline is kept, since the activity can be restored.
    Ids forgotten = ids;
    if (project.baseline) {
        for (const Activity& pinned : project.baseline->activities)
            forgotten.erase(pinned.id);
    }
    forgetProgressAt(project.today, forgotten);
}

void restoreActivity(Project& project, const std::string& id)
{
    const Activity* pinned = project.baseline ? findById(project.baseline->activities, id) : nullptr;
    if (!pinned || findById(project.activities, id))
        return;
    requireRoom(project, 1);
    if (const Team* team = findById(project.baseline->teams, pinned->team);
        team && !findById(project.teams, team->id))
        project.teams.push_back(*team);
    const auto place = std::min(pinned - project.baseline->activities.data(), std::ssize(project.activities));
    Activity restored = *pinned;
    restored.after.clear();
    project.activities.insert(project.activities.begin() + place, std::move(restored));
    for (const Activity& activity : project.baseline->activities) {
        for (const std::string& before : activity.after) {
            if (activity.id == id || before == id)
                addLink(project, {before, activity.id});
        }
    }
}

bool hasLink(const Project& project, const Link& link)
{
    const Activity* to = findById(project.activities, link.to);
    return to && std::ranges::count(to->after, link.from) > 0;
}

std::optional<Message> linkObstacle(const Project& project, const Link& link)
{
    const Activity* from = findById(project.activities, link.from);
    const Activity* to = findById(project.activities, link.to);
    if (!from || !to)
        return Message::tr("No activity has the id “%1”.").arg(from ? link.to : link.from);
    if (from == to)
        return Message::tr("An activity cannot come after itself.");
    if (hasLink(project, link))
        return Message::tr("“%1” is already linked to “%2”.").arg(from->label()).arg(to->label());
    if (closesCycle(project, link))
        return Message::tr("This would close a cycle: “%1” already comes before “%2”.")
            .arg(to->label())
            .arg(from->label());
    return std::nullopt;
}

bool addLink(Project& project, const Link& link)
{
    if (linkObstacle(project, link))
        return false;
    findById(project.activities, link.to)->after.push_back(link.from);
    return true;
}

void removeLink(Project& project, const Link& link)
{
    if (Activity* to = findById(project.activities, link.to))
        std::erase(to->after, link.from);
}

bool relink(Project& project, const Link& before, const Link& after)
{
    if (!hasLink(project, before))
        return false;
    if (before == after)
        return true;
    Project edited = project;
    removeLink(edited, before);
    if (!addLink(edited, after))
        return false;
    project = std::move(edited);
    return true;
}

bool insertIntoLink(Project& project, const std::string& id, const Link& link)
{
    if (!hasLink(project, link))
        return false;
    Project edited = project;
    removeLink(edited, link);
    for (const Link& half : {Link{link.from, id}, Link{id, link.to}}) {
        if (!hasLink(edited, half) && !addLink(edited, half))
            return false;
    }
    project = std::move(edited);
    return true;
}

void changeId(Project& project, const std::string& from, const std::string& to)
{
    if (from == to || !findById(project.activities, from))
        return;
    if (to.empty())
        throw Refusal(Message::tr("An activity needs an id."), Severity::Invalid, Field::Id);
    if (findById(project.activities, to))
        throw Refusal(Message::tr("Another activity has the id “%1”.").arg(to), Severity::Invalid, Field::Id);
    if (findById(project.teams, to) || (project.baseline && findById(project.baseline->teams, to)))
        throw Refusal(Message::tr("A team has the id “%1”.").arg(to), Severity::Invalid, Field::Id);
    if (project.baseline && findById(project.baseline->activities, to))
        throw Refusal(Message::tr("A deleted activity of the baseline has the id “%1”.").arg(to),
                      Severity::Invalid, Field::Id);
    // `from` may be a reference to the very id that is changed, so the renaming works on copies of it.
    const auto rename = [was = from, is = to](std::vector<Activity>& activities) {
        for (Activity& activity : activities) {
            if (activity.id == was)
                activity.id = is;
            std::replace(activity.after.begin(), activity.after.end(), was, is);
            if (activity.rework && activity.rework->from == was)
                activity.rework->from = is;
        }
    };
    renameInProgress(project.today, std::string(from), to);
    rename(project.activities);
    if (project.baseline)
        rename(project.baseline->activities);
}

Project excerpt(const Project& project, const Ids& ids)
{
    Project part{.mode = project.mode,
                 .arrivalRate = project.arrivalRate,
                 .deadline = project.deadline,
                 .units = project.units,
                 .kinds = project.kinds};
    for (const Activity& activity : project.activities) {
        if (!ids.contains(activity.id))
            continue;
        part.activities.push_back(activity);
        std::erase_if(part.activities.back().after, [&](const std::string& id) { return !ids.contains(id); });
        if (std::optional<Rework>& rework = part.activities.back().rework;
            rework && !ids.contains(rework->from))
            rework->from.clear();
        if (const Team* team = findById(project.teams, activity.team);
            team && !findById(part.teams, team->id))
            part.teams.push_back(*team);
    }
    return part;
}

std::vector<std::string> paste(Project& project, const Project& copied, Position offset)
{
    requireRoom(project, copied.activities.size());
    const std::map<std::string, std::string> teamIds = takeOverTeams(project, copied);
    if (project.kinds.empty() &&
        std::ranges::any_of(copied.activities, [](const Activity& each) { return !each.byKind.empty(); }))
        project.kinds = copied.kinds;
    IdSource source(project);
    std::vector<std::string> ids;
    for (std::size_t a = 0; a < copied.activities.size(); ++a)
        ids.push_back(source.next());
    Ids names;
    for (const Activity& activity : project.activities)
        names.insert(activity.name);

    const AdjacencyLists predecessors = predecessorsOf(copied.activities);
    std::vector<Activity> added = copied.activities;
    for (std::size_t a = 0; a < added.size(); ++a) {
        Activity& activity = added[a];
        activity.id = ids[a];
        activity.name = unusedName(activity.name, names);
        names.insert(activity.name);
        activity.after.clear();
        for (const int before : predecessors[a])
            activity.after.push_back(ids[before]);
        if (const int from = activity.rework ? indexIn(copied, activity.rework->from) : -1; from >= 0)
            activity.rework->from = ids[from];
        if (teamIds.contains(activity.team))
            activity.team = teamIds.at(activity.team);
        std::erase_if(activity.byKind,
                      [&](const auto& entry) { return !findById(project.kinds, entry.first); });
        if (activity.position)
            activity.position = {activity.position->x + offset.x, activity.position->y + offset.y};
        // x has another meaning in the other mode, so entries made there are set aside for a switch back.
        if (copied.mode != project.mode && !activity.hasOwnServers())
            activity = inOtherMode(copied, std::move(activity));
        else if (copied.mode != project.mode)
            activity.otherMode =
                std::exchange(activity.terms, activity.otherMode.value_or(defaultTerms(project)));
    }
    project.activities.insert(project.activities.end(), added.begin(), added.end());
    return ids;
}

} // namespace dynpert
