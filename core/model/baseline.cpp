#include "core/model/baseline.h"

#include "core/model/links.h"
#include "core/model/problem.h"
#include "core/model/response.h"

#include <algorithm>
#include <iterator>

namespace dynpert {
namespace {

std::vector<Link> sortedLinks(const std::vector<Activity>& activities)
{
    std::vector<Link> links;
    const Links predecessors = predecessorsOf(activities);
    for (std::size_t to = 0; to < activities.size(); ++to) {
        for (const int from : predecessors[to])
            links.push_back({activities[from].id, activities[to].id});
    }
    std::sort(links.begin(), links.end());
    return links;
}

} // namespace

std::optional<double> amountHeld(const Project& project, const Activity& activity)
{
    try {
        return Response(project, activity).current();
    } catch (const Refusal&) {
        return activity.terms.allocation;
    }
}

void pinBaseline(Project& project)
{
    Baseline baseline{.unknownKeys = project.baseline ? project.baseline->unknownKeys : ""};
    for (Activity& activity : project.activities) {
        const std::optional<double> held = amountHeld(project, activity);
        // A milestone's 0 stays out of the project, as in adopt().
        if (held.value_or(0) != 0)
            activity.terms.allocation = held;
        baseline.activities.push_back(activity);
        baseline.activities.back().terms.allocation = held.value_or(activity.terms.min.value_or(1));
    }
    project.baseline = std::move(baseline);
}

Project pinnedProject(const Project& project)
{
    Project pinned = project;
    pinned.activities = project.baseline->activities;
    pinned.baseline.reset();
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
        const Activity& was = *found->second;
        if (was.terms.meanTime != is.terms.meanTime || was.terms.cost != is.terms.cost ||
            (project.mode == Mode::Speed && was.servers != is.servers))
            disruption.altered.push_back(is.id);
    }
    for (const Activity& was : pinned) {
        if (!after.contains(was.id)) {
            disruption.deleted.push_back(was.id);
            disruption.freed += amountHeld(project, was).value_or(0);
        }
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
