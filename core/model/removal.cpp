#include "core/model/removal.h"

#include "core/model/links.h"
#include "core/model/rework.h"
#include "core/model/today_edits.h"

#include <algorithm>

namespace dynpert {
namespace {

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

} // namespace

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

} // namespace dynpert
