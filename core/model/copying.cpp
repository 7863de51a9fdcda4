#include "core/model/copying.h"

#include "core/model/links.h"
#include "core/model/mode_switch.h"
#include "core/model/team_edits.h"

#include <algorithm>
#include <utility>

namespace dynpert {
namespace {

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
    std::vector<std::string> ids = freshIds(project, copied.activities.size());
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
