#include "core/model/project.h"

#include <algorithm>
#include <numeric>

namespace dynpert {

double totalOf(const std::vector<double>& amounts)
{
    return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

double stabilityMargin(const Project& project)
{
    // The paper's 0.01 is a rate, so in a small unit of time, such as seconds, it would dwarf the arrival
    // rate. It is therefore capped at the share of the arrival rate that it has in the paper's example.
    constexpr double papersMargin = 0.01;
    constexpr double arrivalsPerMargin = 1000;
    return project.epsilon.value_or(std::min(papersMargin, project.arrivalRate / arrivalsPerMargin));
}

double loadFloor(const Project& project)
{
    // The two-phase law is poor at low load (the paper's Table A-1); the exact one needs no floor.
    constexpr double floorForTwoPhases = 0.3;
    const bool usesTwoPhases =
        project.timeModel == TimeModel::Chain && project.stationModel == StationModel::TwoPhase;
    return project.minUtilization.value_or(usesTwoPhases ? floorForTwoPhases : 0.0);
}

Project onOtherModel(Project project)
{
    project.timeModel = project.timeModel == TimeModel::Chain ? TimeModel::Queues : TimeModel::Chain;
    return project;
}

std::unordered_map<std::string_view, const Activity*> indexedById(const std::vector<Activity>& activities)
{
    std::unordered_map<std::string_view, const Activity*> index;
    for (const Activity& activity : activities)
        index.emplace(activity.id, &activity);
    return index;
}

const std::string& holderId(const Project& project, std::size_t holder)
{
    return visitHolder(project, holder, [](const auto& each) -> const std::string& { return each.id; });
}

const std::string& holderLabel(const Project& project, std::size_t holder)
{
    return visitHolder(project, holder, [](const auto& each) -> const std::string& { return each.label(); });
}

std::optional<std::size_t> findHolder(const Project& project, std::string_view id)
{
    for (std::size_t holder = 0; holder < holderCount(project); ++holder) {
        if (holderId(project, holder) == id)
            return holder;
    }
    return std::nullopt;
}

void setAllocation(Project& project, const Allocation& allocation)
{
    for (std::size_t holder = 0; holder < holderCount(project); ++holder) {
        const bool isFixed = project.mode == Mode::Speed && holder >= project.activities.size();
        visitHolder(project, holder, [&](auto& each) {
            // The 0 of a holder that takes no resource is not written down. It would be an invalid allocation
            // after an edit that makes the holder take some.
            if (!isFixed && (allocation[holder] != 0 || each.terms.min == 0.0))
                each.terms.allocation = allocation[holder];
        });
    }
}

} // namespace dynpert
