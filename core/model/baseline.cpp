#include "core/model/baseline.h"

#include "core/model/links.h"
#include "core/model/staffing.h"
#include "core/model/today_edits.h"

#include <algorithm>
#include <iterator>

namespace dynpert {
namespace {

std::vector<Link> sortedLinks(const std::vector<Activity>& activities)
{
    std::vector<Link> links;
    const AdjacencyLists predecessors = predecessorsOf(activities);
    for (std::size_t to = 0; to < activities.size(); ++to) {
        for (const int from : predecessors[to])
            links.push_back({activities[from].id, activities[to].id});
    }
    std::sort(links.begin(), links.end());
    return links;
}

bool isAltered(Mode mode, const Activity& was, const Activity& is)
{
    const auto work = [](const Activity& a) {
        return std::tie(a.terms.meanTime, a.terms.cost, a.team, a.isWait, a.chance, a.rework, a.byKind);
    };
    return work(was) != work(is) || (mode == Mode::Speed && was.servers != is.servers);
}

/// The ids that are in `activities` and not in `others`.
Ids idsOnlyIn(const std::vector<Activity>& activities, const std::vector<Activity>& others)
{
    const auto known = indexedById(others);
    Ids ids;
    for (const Activity& activity : activities) {
        if (!known.contains(activity.id))
            ids.insert(activity.id);
    }
    return ids;
}

} // namespace

std::vector<std::optional<double>> amountsHeld(const Project& project)
{
    const Staffing staffing = Staffing::ignoringCosts(project);
    std::vector<std::optional<double>> amounts;
    for (std::size_t holder = 0; holder < holderCount(project); ++holder) {
        if (staffing.response(holder))
            amounts.emplace_back(staffing.current()[holder]);
        else
            amounts.push_back(
                visitHolder(project, holder, [](const auto& each) { return each.terms.allocation; }));
    }
    return amounts;
}

std::unordered_map<std::string, std::optional<double>> pinnedAmounts(const Project& project)
{
    const Baseline& baseline = *project.baseline;
    std::unordered_map<std::string, std::optional<double>> amounts;
    // Pinning writes each allocation down, so for most baselines no formula has to be read.
    const auto isWritten = [](const Activity& each) { return each.hasOwnServers() && each.terms.allocation; };
    if (baseline.teams.empty() && std::ranges::all_of(baseline.activities, isWritten)) {
        for (const Activity& activity : baseline.activities)
            amounts.emplace(activity.id, activity.terms.allocation);
        return amounts;
    }
    const Project pinned = pinnedProject(project);
    const std::vector<std::optional<double>> held = amountsHeld(pinned);
    for (std::size_t holder = 0; holder < held.size(); ++holder) {
        const bool isAsWritten = holder < pinned.activities.size() && isWritten(pinned.activities[holder]);
        amounts.emplace(holderId(pinned, holder),
                        isAsWritten ? pinned.activities[holder].terms.allocation : held[holder]);
    }
    return amounts;
}

void pinBaseline(Project& project)
{
    const std::vector<std::optional<double>> held = amountsHeld(project);
    for (std::size_t holder = 0; holder < held.size(); ++holder) {
        // As in setAllocation(), the 0 of a holder that takes no resource is not written into the project.
        if (held[holder].value_or(0) != 0)
            visitHolder(project, holder, [&](auto& each) { each.terms.allocation = held[holder]; });
    }
    Baseline baseline{project.activities, project.teams,
                      project.baseline ? project.baseline->unknownKeys : ""};
    // The baseline also records a milestone's 0, and the minimum of a holder whose x is unknown, so that it
    // can be read without evaluating its formulas.
    for (std::size_t holder = 0; holder < held.size(); ++holder) {
        const bool isMilestone = holder < project.activities.size() &&
                                 project.activities[holder].hasOwnServers() && held[holder] == 0.0;
        if (!held[holder] || isMilestone)
            visitHolder(baseline, holder, [&](auto& each) {
                each.terms.allocation = held[holder].value_or(each.terms.min.value_or(1));
            });
    }
    unpinBaseline(project);
    project.baseline = std::move(baseline);
}

void unpinBaseline(Project& project)
{
    if (project.baseline && !project.today.underWay.empty()) {
        // A project under way skips an inserted activity that it has already passed. Only the baseline tells
        // which activities were inserted, so that is written into each project's progress before it goes.
        if (!idsOnlyIn(project.activities, project.baseline->activities).empty()) {
            const ProgressRules rules(project);
            for (ProjectUnderWay& told : project.today.underWay)
                rules.writeStages(rules.progressOf(told), told);
        }
        forgetProgressAt(project.today, idsOnlyIn(project.baseline->activities, project.activities));
    }
    project.baseline.reset();
}

Project pinnedProject(const Project& project)
{
    Project pinned = project;
    pinned.activities = std::move(pinned.baseline->activities);
    pinned.teams = std::move(pinned.baseline->teams);
    pinned.baseline.reset();
    if (!pinned.today.underWay.empty())
        forgetProgressAt(pinned.today, idsOnlyIn(project.activities, pinned.activities));
    for (Activity& activity : pinned.activities) {
        std::erase_if(activity.byKind,
                      [&](const auto& entry) { return !findById(project.kinds, entry.first); });
        // A baseline that was written by hand may leave out a team that has not changed.
        if (const Team* team = findById(project.teams, activity.team);
            team && !findById(pinned.teams, team->id))
            pinned.teams.push_back(*team);
    }
    return pinned;
}

Disruption disruptionOf(const Project& project)
{
    Disruption disruption;
    if (!project.baseline)
        return disruption;
    const std::vector<Activity>& pinned = project.baseline->activities;
    const auto before = indexedById(pinned);
    const auto after = indexedById(project.activities);
    for (const Activity& is : project.activities) {
        const auto found = before.find(is.id);
        if (found == before.end()) {
            disruption.inserted.push_back(is.id);
            continue;
        }
        if (isAltered(project.mode, *found->second, is))
            disruption.altered.push_back(is.id);
    }
    for (const Activity& was : pinned) {
        if (!after.contains(was.id))
            disruption.deleted.push_back(was.id);
    }
    std::vector<std::string> gone = disruption.deleted; // and the deleted teams
    for (const Team& was : project.baseline->teams) {
        if (!findById(project.teams, was.id))
            gone.push_back(was.id);
    }
    if (!gone.empty()) {
        const auto amounts = pinnedAmounts(project);
        for (const std::string& id : gone)
            disruption.freed += amounts.at(id).value_or(0);
    }
    const std::vector<Link> old = sortedLinks(pinned);
    const std::vector<Link> now = sortedLinks(project.activities);
    std::set_difference(now.begin(), now.end(), old.begin(), old.end(),
                        std::back_inserter(disruption.addedLinks));
    std::set_difference(old.begin(), old.end(), now.begin(), now.end(),
                        std::back_inserter(disruption.removedLinks));
    return disruption;
}

} // namespace dynpert
