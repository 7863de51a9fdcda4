#include "ui/editor/canvas/network_look.h"

#include "core/model/baseline.h"
#include "core/model/kinds.h"
#include "core/model/staffing.h"
#include "ui/editor/canvas/node_text.h"
#include "ui/editor/canvas/occupancy.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace dynpert::ui::canvas {
namespace {

/// Makes the nodes of a project, or of its baseline.
class NodeMaker {
public:
    NodeMaker(const Project& project, const std::string& kind)
        : m_project(project), m_kind(kind), m_staffing(Staffing::ignoringCosts(project)),
          m_stations(m_staffing.stations(m_staffing.current()))
    {
    }

    const ReworkLoops& loops() const { return m_staffing.loops(); }

    NodeLook node(std::size_t a, QPointF centre) const
    {
        const Activity& activity = m_project.activities[a];
        NodeLook node{.id = activity.id,
                      .label = QString::fromStdString(activity.label()).simplified(),
                      .centre = centre,
                      .mode = m_project.mode,
                      .units = m_project.units,
                      .chance = entriesFor(activity, m_kind).chance};
        // Without a response the node goes without a gauge, and markProblems() says why.
        const AllocationResponse* response = m_staffing.response(a);
        node.isMilestone = response && response->isMilestone();
        if (activity.isWait)
            node.waitTime = response ? meanTimeOf(a) : std::numeric_limits<double>::quiet_NaN();
        if (const Station& station = m_stations[a]; std::isfinite(station.load()) && station.load() > 0)
            node.load = station.load();

        std::optional<std::size_t> holder;
        if (activity.hasOwnServers() || (response && response->takesResource()))
            holder = a;
        if (const Team* team = findById(m_project.teams, activity.team); team && !node.isMilestone) {
            const auto place = static_cast<std::size_t>(team - m_project.teams.data());
            node.team = {team->id, QString::fromStdString(team->label()).simplified(), place};
            if (m_project.mode == Mode::Servers)
                holder = m_staffing.holderOf(TeamIndex{place});
        }
        if (holder) {
            node.holder = holderId(m_project, *holder);
            node.amount =
                m_staffing.response(*holder)
                    ? m_staffing.current()[*holder]
                    : visitHolder(m_project, *holder, [](const auto& each) { return each.terms.allocation; });
        }
        return node;
    }

private:
    double meanTimeOf(std::size_t a) const
    {
        const Kind* kind = findById(m_project.kinds, m_kind);
        return kind ? m_staffing.response(a)->meanTime(kind - m_project.kinds.data(), m_staffing.current()[a])
                    : m_stations[a].meanTime;
    }

    const Project& m_project;
    const std::string& m_kind;
    Staffing m_staffing;
    std::vector<Station> m_stations;
};

/// An arrow of rework runs below its loop's nodes, and below the arrows of the loops within it. The arrow of
/// a faulty loop is drawn like a link on a cycle.
void addReworkArrows(const Project& project, const ReworkLoops& loops, NetworkLook& network)
{
    std::vector<double> lanes(loops.all().size(), -unlimited);
    std::map<std::size_t, double> laneOfCheck;
    for (std::size_t number = lanes.size(); number-- > 0;) {
        const ReworkLoop& loop = loops.all()[number];
        for (const int member : loop.members)
            lanes[number] = std::max(lanes[number], reworkLaneBelow(network.nodes[member].box(),
                                                                    network.nodes[member].isMilestone));
        laneOfCheck[loop.check] = lanes[number];
        if (loop.outer != ReworkLoop::none)
            lanes[loop.outer] = std::max(lanes[loop.outer], lanes[number] + reworkLanePitch);
    }
    for (std::size_t check = 0; check < project.activities.size(); ++check) {
        const Activity& activity = project.activities[check];
        if (!activity.rework)
            continue;
        const Activity* start =
            activity.rework->from.empty() ? &activity : findById(project.activities, activity.rework->from);
        if (!start)
            continue;
        const bool isSound = laneOfCheck.contains(check);
        network.links.push_back({.link = {activity.id, start->id},
                                 .tail = check,
                                 .head = static_cast<std::size_t>(start - project.activities.data()),
                                 .isOnCycle = !isSound,
                                 .lane = isSound ? std::optional(laneOfCheck[check]) : std::nullopt,
                                 .rework = activity.rework->chance});
    }
}

void addGhosts(const Project& project, const Disruption& disruption, const Places& places, NodeLooks& nodes)
{
    if (disruption.deleted.empty())
        return;
    const Project pinned = pinnedProject(project);
    const std::string allKinds;
    const NodeMaker maker(pinned, allKinds);
    for (const std::string& id : disruption.deleted) {
        nodes.push_back(
            maker.node(findById(pinned.activities, id) - pinned.activities.data(), places.at(id)));
        nodes.back().revision = Revision::Deleted;
        nodes.back().load.reset();
    }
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
    const AdjacencyLists predecessors = predecessorsOf(project.activities);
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

/// Whether a node would show the same digits for both amounts.
bool readAlike(double current, double proposed)
{
    // Amounts further apart differ in the three digits shown, which spares formatting them.
    constexpr double widestHiddenShare = 0.01;
    return current == proposed || (std::abs(proposed - current) <= widestHiddenShare * current &&
                                   NodeText::amount(current) == NodeText::amount(proposed));
}

} // namespace

NetworkLook lookOf(const Project& project, const Places& places, const std::string& kind,
                   const Control& control)
{
    const Disruption disruption = disruptionOf(project);
    NetworkLook network{.links = linksOf(project, disruption)};
    NodeLooks& nodes = network.nodes;
    const NodeMaker maker(project, kind);
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        control.checkpoint();
        nodes.push_back(maker.node(a, places.at(project.activities[a].id)));
    }
    addGhosts(project, disruption, places, nodes);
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

    routeAroundNodes(network, control);
    addReworkArrows(project, maker.loops(), network);
    return network;
}

void routeAroundNodes(NetworkLook& network, const Control& control)
{
    Occupancy taken;
    for (const NodeLook& node : network.nodes)
        taken.add(node.centre);
    ReturnLanes returnLanes;
    for (LinkLook& link : network.links) {
        control.checkpoint();
        if (link.rework)
            continue;
        const QPointF from = portOf(boxAround(network.nodes[link.tail].centre), Side::Out);
        const QPointF to = portOf(boxAround(network.nodes[link.head].centre), Side::In);
        link.lane = taken.laneFor(from, to);
        if (link.lane && leadsBack(from, to))
            link.lane = returnLanes.claim(*link.lane, link.tail);
    }
}

void markProposal(NodeLooks& nodes, const Project& planned, const Allocation& allocation, bool isCurrent)
{
    std::unordered_map<std::string_view, std::size_t> holders(allocation.size());
    for (std::size_t holder = 0; holder < allocation.size(); ++holder)
        holders.emplace(holderId(planned, holder), holder);
    for (NodeLook& node : nodes) {
        const auto found = holders.find(node.holder);
        if (found == holders.end())
            continue;
        const std::size_t a = found->second;
        if (node.isGhost() || node.isMilestone || !node.amount || node.mode != planned.mode)
            continue;
        if (readAlike(*node.amount, allocation[a]))
            continue;
        node.proposed = allocation[a];
        node.proposalIsCurrent = isCurrent;
    }
}

void markProblems(NodeLooks& nodes, const Problems& problems)
{
    std::unordered_map<std::string_view, Severity> gravestAt;
    for (const Problem& problem : problems) {
        Severity& gravest = gravestAt.emplace(problem.activity, problem.severity).first->second;
        gravest = std::max(gravest, problem.severity);
    }
    for (NodeLook& node : nodes) {
        for (const std::string* id : {&node.id, node.team ? &node.team->id : &node.id}) {
            if (const auto found = gravestAt.find(*id); found != gravestAt.end() && !node.isGhost())
                node.severity = std::max(node.severity.value_or(Severity::Warning), found->second);
        }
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

void markProgress(NodeLooks& nodes, const Progress& progress)
{
    constexpr std::array byStage{Standing::None, Standing::Waiting, Standing::InHand, Standing::Done,
                                 Standing::Skipped};
    for (std::size_t a = 0; a < std::min(nodes.size(), progress.stages.size()); ++a)
        nodes[a].standing = byStage[static_cast<std::size_t>(progress.stages[a])];
}

} // namespace dynpert::ui::canvas
