#include "ui/canvas/network_look.h"

#include "core/io/wording.h"
#include "core/model/baseline.h"
#include "core/model/station.h"
#include "ui/canvas/geometry.h"
#include "ui/common/text.h"

#include <algorithm>
#include <cmath>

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

std::vector<LinkLook> linksOf(const Project& project, const Disruption& disruption)
{
    const Links predecessors = predecessorsOf(project.activities);
    const std::vector<int> cycle = findCycle(predecessors);
    std::vector<int> nextOnCycle(predecessors.size(), -1);
    for (std::size_t i = 0; i < cycle.size(); ++i)
        nextOnCycle[cycle[i]] = cycle[(i + 1) % cycle.size()];

    std::vector<LinkLook> links;
    for (int a = 0; a < std::ssize(predecessors); ++a) {
        for (const int before : predecessors[a]) {
            const Link link{project.activities[before].id, project.activities[a].id};
            const bool added =
                std::binary_search(disruption.addedLinks.begin(), disruption.addedLinks.end(),
                                   decltype(disruption.addedLinks)::value_type{link.from, link.to});
            links.push_back({link, added ? Revision::Inserted : Revision::None, nextOnCycle[before] == a});
        }
    }
    for (const auto& removed : disruption.removedLinks)
        links.push_back({{removed.from, removed.to}, Revision::Deleted});
    return links;
}

std::map<std::string_view, NodeLook*> nodesById(NetworkLook& network)
{
    std::map<std::string_view, NodeLook*> nodes;
    for (NodeLook& node : network.nodes)
        nodes.emplace(node.id, &node);
    return nodes;
}

} // namespace

QRectF NodeLook::box() const
{
    return boxAround(centre, isMilestone ? milestoneSize : nodeSize);
}

NetworkLook lookOf(const Project& project, const Places& places)
{
    const Disruption disruption = disruptionOf(project);
    NetworkLook network{.links = linksOf(project, disruption)};
    for (const Activity& activity : project.activities)
        network.nodes.push_back(nodeOf(project, activity, places.at(activity.id)));
    for (const std::string& id : disruption.deleted) {
        network.nodes.push_back(
            nodeOf(project, *findActivity(project.baseline->activities, id), places.at(id)));
        network.nodes.back().revision = Revision::Deleted;
        network.nodes.back().load.reset();
    }
    const auto nodes = nodesById(network);
    for (const std::string& id : disruption.inserted)
        nodes.at(id)->revision = Revision::Inserted;
    for (const std::string& id : disruption.altered)
        nodes.at(id)->revision = Revision::Altered;

    Occupancy taken;
    for (const NodeLook& node : network.nodes)
        taken.add(node.centre);
    std::erase_if(network.links, [&](const LinkLook& look) {
        return !nodes.contains(look.link.from) || !nodes.contains(look.link.to);
    });
    for (LinkLook& look : network.links) {
        look.lane = taken.laneFor(portOf(boxAround(nodes.at(look.link.from)->centre), Side::Out),
                                  portOf(boxAround(nodes.at(look.link.to)->centre), Side::In));
    }
    return network;
}

void markProposal(NetworkLook& network, const Project& planned, const Allocation& allocation, bool isCurrent)
{
    const auto nodes = nodesById(network);
    for (std::size_t a = 0; a < planned.activities.size(); ++a) {
        const auto found = nodes.find(planned.activities[a].id);
        if (found == nodes.end())
            continue;
        NodeLook& node = *found->second;
        if (node.isGhost() || node.isMilestone || !node.amount || node.mode != planned.mode ||
            NodeText::amount(*node.amount) == NodeText::amount(allocation[a]))
            continue;
        node.proposed = allocation[a];
        node.proposalIsCurrent = isCurrent;
    }
}

void markProblems(NetworkLook& network, const Problems& problems)
{
    const auto nodes = nodesById(network);
    for (const Problem& problem : problems) {
        const auto found = nodes.find(problem.activity);
        if (found == nodes.end() || found->second->isGhost())
            continue;
        NodeLook& node = *found->second;
        node.severity = std::max(node.severity.value_or(Severity::Warning), problem.severity);
        node.problems.append(translated(problem.message));
    }
}

void markState(NetworkLook& network, const StateMarks& marks)
{
    for (NodeLook& node : network.nodes) {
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

void markShares(NetworkLook& network, const Shading& shading)
{
    for (NodeLook& node : network.nodes) {
        if (const auto found = shading.shares.find(node.id);
            found != shading.shares.end() && !node.isGhost()) {
            node.share = std::clamp(found->second, 0.0, 1.0);
            node.shareIsCurrent = shading.isCurrent;
        }
    }
}

QString NodeText::share(double share)
{
    // Only none and all read 0% and 100%.
    const double percent = std::round(100 * share);
    return share > 0 && percent == 0
               ? tr("<%1%").arg(Text::number(1))
               : tr("%1%").arg(Text::number(share < 1 ? std::min(99.0, percent) : percent));
}

QString NodeText::amount(double value)
{
    return Text::number(value, 3);
}

QString NodeText::unit(const NodeLook& node)
{
    const bool isOne = node.proposed.value_or(node.amount.value_or(0)) == 1;
    if (node.mode == Mode::Servers)
        return isOne ? tr("server") : tr("servers");
    return isOne ? tr("unit") : tr("units");
}

QString NodeText::load(double load)
{
    // Only an overloaded station reads 100%.
    const double percent = std::round(100 * load);
    return tr("%1%").arg(
        Text::number(Station{.meanTime = load}.isOverloaded() ? percent : std::min(99.0, percent)));
}

QString NodeText::tag(Revision revision)
{
    const std::array tags{QString(), tr("new"), tr("changed"), tr("deleted")};
    return tags[static_cast<std::size_t>(revision)];
}

QString NodeText::tag(Standing standing)
{
    const std::array tags{QString(),      tr("active"),         tr("active, phase 2"),
                          tr("dormant*"), tr("idle, finished"), tr("idle, not started")};
    return tags[static_cast<std::size_t>(standing)];
}

QString NodeText::description(const NodeLook& node)
{
    const QString id = QString::fromStdString(node.id);
    const std::array revisions{QString(), tr("Added since the baseline was pinned."),
                               tr("Its time, cost or servers changed since the baseline was pinned."),
                               tr("Deleted since the baseline was pinned.")};
    QStringList lines{node.label == id ? tr("Activity %1").arg(id) : tr("%1 (id %2)").arg(node.label, id),
                      revisions[static_cast<std::size_t>(node.revision)]};
    if (node.isMilestone)
        lines += tr("A milestone: it takes no time and no resource.");
    else if (node.amount)
        lines +=
            (node.mode == Mode::Servers ? tr("Servers: %1") : tr("Resource: %1")).arg(amount(*node.amount));
    if (node.load)
        lines += tr("Load, ρ = λ/(mμ): %1").arg(load(*node.load));
    if (node.proposed) {
        lines += (node.proposalIsCurrent ? tr("Proposed: %1") : tr("Proposed before the last edit: %1"))
                     .arg(amount(*node.proposed));
    }
    if (node.standing != Standing::None)
        lines += tr("In the selected state: %1").arg(tag(node.standing));
    lines += node.problems;
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace dynpert::ui::canvas
