#include "ui/editor/canvas/lit_paths.h"

#include "core/network/critical_paths.h"

namespace dynpert::ui::canvas {
namespace {

/// Gives each arrow of rework a lane below all the nodes that lie between its ends.
void routeReworkBelowLoops(NetworkLook& network)
{
    AdjacencyLists successors(network.nodes.size());
    for (const LinkLook& link : network.links) {
        if (!link.rework)
            successors[link.tail].push_back(static_cast<int>(link.head));
    }
    const AdjacencyLists predecessors = reversed(successors);
    for (LinkLook& arrow : network.links) {
        if (!arrow.rework)
            continue;
        const std::vector<bool> afterStart = reachableFrom(successors, static_cast<int>(arrow.head));
        const std::vector<bool> beforeCheck = reachableFrom(predecessors, static_cast<int>(arrow.tail));
        for (std::size_t n = 0; n < network.nodes.size(); ++n) {
            if (!afterStart[n] || !beforeCheck[n])
                continue;
            const double below = reworkLaneBelow(network.nodes[n].box(), network.nodes[n].isMilestone);
            arrow.lane = std::max(below, arrow.lane.value_or(below));
        }
    }
}

} // namespace

LitPaths litPathsOf(const Project& project, const Forecast& simulation, double leastShare)
{
    const std::vector<Activity>& activities = project.activities;
    std::vector<double> criticality;
    criticality.reserve(activities.size());
    for (const StationForecast& station : simulation.stations)
        criticality.push_back(station.criticality.value);
    const CriticalPaths paths = criticalPaths(predecessorsOf(activities), criticality, leastShare);

    LitPaths lit;
    for (std::size_t a = 0; a < activities.size(); ++a) {
        lit.criticality[activities[a].id] = criticality[a];
        if (paths.contains[a])
            lit.activities.insert(activities[a].id);
        for (const int before : paths.predecessors[a])
            lit.links.insert({activities[before].id, activities[a].id});
    }
    return lit;
}

void markCriticality(NodeLooks& nodes, const LitPaths& paths)
{
    for (NodeLook& node : nodes) {
        if (node.isGhost()) {
            node.lighting = Lighting::Faded;
            continue;
        }
        // An activity that is newer than the simulation is neither lit nor faded.
        const auto found = paths.criticality.find(node.id);
        if (found == paths.criticality.end())
            continue;
        node.criticality = std::clamp(found->second, 0.0, 1.0);
        node.criticalityIsCurrent = paths.isCurrent;
        node.lighting = paths.activities.contains(node.id) ? Lighting::Lit : Lighting::Faded;
    }
}

Places placesOfLitOnly(const Project& project, const LitPaths& paths)
{
    Project lit;
    for (const Activity& activity : project.activities) {
        if (!paths.activities.contains(activity.id))
            continue;
        Activity& kept = lit.activities.emplace_back(Activity{.id = activity.id, .after = activity.after});
        kept.rework = activity.rework;
        std::erase_if(kept.after, [&](const std::string& before) {
            return !paths.links.contains({before, activity.id});
        });
    }
    return quickPlaces(lit);
}

NetworkLook litOnly(const NetworkLook& network, const LitPaths& paths, const Places& places)
{
    NetworkLook shown;
    std::vector<std::optional<std::size_t>> newIndex(network.nodes.size());
    for (std::size_t n = 0; n < network.nodes.size(); ++n) {
        if (const auto place = places.find(network.nodes[n].id); place != places.end()) {
            newIndex[n] = shown.nodes.size();
            shown.nodes.emplace_back(network.nodes[n]).centre = place->second;
        }
    }
    for (const LinkLook& link : network.links) {
        if (!newIndex[link.tail] || !newIndex[link.head] || !(link.rework || paths.links.contains(link.link)))
            continue;
        LinkLook& kept = shown.links.emplace_back(link);
        kept.tail = *newIndex[link.tail];
        kept.head = *newIndex[link.head];
        kept.lane.reset();
    }
    routeAroundNodes(shown);
    routeReworkBelowLoops(shown);
    return shown;
}

} // namespace dynpert::ui::canvas
