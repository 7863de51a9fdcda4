#include "core/model/project.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace dynpert {

double totalOf(const std::vector<double>& amounts)
{
    return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

double stabilityMargin(const Project& project)
{
    // The paper's 0.01 is a rate. Held to a share of the arrival rate, it does not grow with a small unit of
    // time.
    constexpr double papersMargin = 0.01;
    constexpr double arrivalsPerMargin = 1000;
    return project.epsilon.value_or(std::min(papersMargin, project.arrivalRate / arrivalsPerMargin));
}

double loadFloor(const Project& project)
{
    // The two-phase law is poor at low load (the paper's Table A-1); the exact one needs no floor.
    const bool usesTwoPhases =
        project.timeModel == TimeModel::Chain && project.stationModel == StationModel::TwoPhase;
    return project.minUtilization.value_or(usesTwoPhases ? 0.3 : 0.0);
}

Project onOtherModel(Project project)
{
    project.timeModel = project.timeModel == TimeModel::Chain ? TimeModel::Queues : TimeModel::Chain;
    return project;
}

bool needsQueues(const Activity& activity)
{
    return activity.cv != 1 && activity.terms.meanTime != "0";
}

bool outgrowsChain(const Project& project)
{
    return project.timeModel == TimeModel::Chain && std::ranges::any_of(project.activities, needsQueues);
}

bool followEntries(Project& edited, const Project& before)
{
    if (before.timeModel != TimeModel::Chain || !outgrowsChain(edited))
        return false;
    const auto earlier = indexedById(before.activities);
    const bool isEntered = std::ranges::any_of(edited.activities, [&](const Activity& activity) {
        const auto was = earlier.find(activity.id);
        return needsQueues(activity) && (was == earlier.end() || was->second->cv != activity.cv);
    });
    if (isEntered)
        edited.timeModel = TimeModel::Queues;
    return isEntered;
}

const Activity* findActivity(const std::vector<Activity>& activities, std::string_view id)
{
    const auto found = std::ranges::find(activities, id, &Activity::id);
    return found == activities.end() ? nullptr : &*found;
}

Activity* findActivity(std::vector<Activity>& activities, std::string_view id)
{
    return const_cast<Activity*>(findActivity(std::as_const(activities), id));
}

std::unordered_map<std::string_view, const Activity*> indexedById(const std::vector<Activity>& activities)
{
    std::unordered_map<std::string_view, const Activity*> index;
    for (const Activity& activity : activities)
        index.emplace(activity.id, &activity);
    return index;
}

void adopt(Project& project, const Allocation& allocation)
{
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        Terms& terms = project.activities[a].terms;
        // A milestone's 0 is not written down: it would be wrong once the activity took time.
        if (allocation[a] != 0 || terms.min == 0.0)
            terms.allocation = allocation[a];
    }
}

} // namespace dynpert
