#include "ui/canvas/network_look.h"

#include "core/model/baseline.h"
#include "core/model/response.h"
#include "ui/canvas/node_text.h"
#include "ui/canvas/occupancy.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace dynpert::ui::canvas {
namespace {

NodeLook nodeOf(const Project& project, const Activity& activity, QPointF centre)
{
    NodeLook node{.id = activity.id,
                  .label = QString::fromStdString(activity.label()).simplified(),
                  .centre = centre,
                  .mode = project.mode,
                  .amount = activity.terms.allocation};
    // The gauge needs no cost, and should outlast a cost that is half typed.
    Activity station{.terms = activity.terms, .servers = activity.servers};
    station.terms.cost = "0";
    try {
        const Response response(project, station);
        node.isMilestone = response.isMilestone();
        node.amount = response.current();
        const Station queue = response.station(*node.amount);
        if (queue.servers != unlimited && std::isfinite(queue.load()) && queue.load() > 0)
            node.load = queue.load();
    } catch (const Refusal&) {
        // The node goes without a gauge, and markProblems() says why.
    }
    return node;
}

/// The first of `nodes` with each id.
std::unordered_map<std::string_view, NodeLook*> nodesById(NodeLooks& nodes)
{
    std::unordered_map<std::string_view, NodeLook*> byId(nodes.size());
    for (NodeLook& node : nodes)
        byId.emplace(node.id, &node);
    return byId;
}

std::vector<LinkLook> linksOf(const Project& project, const Disruption& disruption)
{
    const Links predecessors = predecessorsOf(project.activities);
    const std::vector<int> cycle = findCycle(predecessors);
    std::vector<std::size_t> nextOnCycle(predecessors.size(), predecessors.size());
    for (std::size_t i = 0; i < cycle.size(); ++i)
        nextOnCycle[cycle[i]] = cycle[(i + 1) % cycle.size()];

    std::vector<LinkLook> links;
    for (std::size_t head = 0; head < predecessors.size(); ++head) {
        for (const std::size_t tail : predecessors[head]) {
            const Link link{project.activities[tail].id, project.activities[head].id};
            const bool added = std::ranges::binary_search(disruption.addedLinks, link);
            links.push_back(
                {link, tail, head, added ? Revision::Inserted : Revision::None, nextOnCycle[tail] == head});
        }
    }
    return links;
}

} // namespace

NetworkLook lookOf(const Project& project, const Places& places, const Control& control)
{
    const Disruption disruption = disruptionOf(project);
    NetworkLook network{.links = linksOf(project, disruption)};
    NodeLooks& nodes = network.nodes;
    for (const Activity& activity : project.activities) {
        control.checkpoint();
        nodes.push_back(nodeOf(project, activity, places.at(activity.id)));
    }
    for (const std::string& id : disruption.deleted) {
        nodes.push_back(nodeOf(project, *findActivity(project.baseline->activities, id), places.at(id)));
        nodes.back().revision = Revision::Deleted;
        nodes.back().load.reset();
    }
    const auto byId = nodesById(nodes);
    for (const std::string& id : disruption.inserted)
        byId.at(id)->revision = Revision::Inserted;
    for (const std::string& id : disruption.altered)
        byId.at(id)->revision = Revision::Altered;
    const auto indexOf = [&](const std::string& id) {
        return static_cast<std::size_t>(byId.at(id) - nodes.data());
    };
    for (const Link& link : disruption.removedLinks) {
        if (byId.contains(link.from) && byId.contains(link.to))
            network.links.push_back({link, indexOf(link.from), indexOf(link.to), Revision::Deleted});
    }

    Occupancy taken;
    for (const NodeLook& node : nodes)
        taken.add(node.centre);
    for (LinkLook& link : network.links) {
        control.checkpoint();
        link.lane = taken.laneFor(portOf(boxAround(nodes[link.tail].centre), Side::Out),
                                  portOf(boxAround(nodes[link.head].centre), Side::In));
    }
    return network;
}

void markProposal(NodeLooks& nodes, const Project& planned, const Allocation& allocation, bool isCurrent)
{
    const auto byId = nodesById(nodes);
    for (std::size_t a = 0; a < planned.activities.size(); ++a) {
        const auto found = byId.find(planned.activities[a].id);
        if (found == byId.end())
            continue;
        NodeLook& node = *found->second;
        if (node.isGhost() || node.isMilestone || !node.amount || node.mode != planned.mode)
            continue;
        // Amounts more than 1% apart differ in the three digits shown, and are not worth formatting to see
        // so.
        const double gap = std::abs(allocation[a] - *node.amount);
        if (gap == 0 ||
            (gap <= 0.01 * *node.amount && NodeText::amount(*node.amount) == NodeText::amount(allocation[a])))
            continue;
        node.proposed = allocation[a];
        node.proposalIsCurrent = isCurrent;
    }
}

void markProblems(NodeLooks& nodes, const Problems& problems)
{
    const auto byId = nodesById(nodes);
    for (const Problem& problem : problems) {
        const auto found = byId.find(problem.activity);
        if (found == byId.end() || found->second->isGhost())
            continue;
        NodeLook& node = *found->second;
        node.severity = std::max(node.severity.value_or(Severity::Warning), problem.severity);
    }
}

void markState(NodeLooks& nodes, const StateMarks& marks)
{
    for (NodeLook& node : nodes) {
        if (const auto active = marks.active.find(node.id); active != marks.active.end())
            node.standing = active->second == 0 ? Standing::Active : Standing::SecondPhase;
        else if (marks.dormant.contains(node.id))
            node.standing = Standing::Dormant;
        else if (marks.finished.contains(node.id))
            node.standing = Standing::Finished;
        else if (!node.isGhost() && !node.isMilestone)
            node.standing = Standing::NotStarted;
    }
}

void markShares(NodeLooks& nodes, const Shading& shading)
{
    for (NodeLook& node : nodes) {
        if (const auto found = shading.shares.find(node.id);
            found != shading.shares.end() && !node.isGhost()) {
            node.share = std::clamp(found->second, 0.0, 1.0);
            node.shareIsCurrent = shading.isCurrent;
        }
    }
}

} // namespace dynpert::ui::canvas
