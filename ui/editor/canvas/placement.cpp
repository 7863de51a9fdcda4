#include "ui/editor/canvas/placement.h"

#include "ui/editor/canvas/occupancy.h"
#include "ui/widgets/layout/graph_layout.h"
#include "ui/widgets/layout/layered_layout.h"
#include "ui/widgets/layout/ranks.h"
#include "ui/widgets/layout/wrapping.h"

#include <algorithm>
#include <cmath>

namespace dynpert::ui::canvas {
namespace {

QPointF toPoint(const Position& position)
{
    const auto within = [](double value) {
        return std::isnan(value) ? 0 : std::clamp(value, -sceneReach, sceneReach);
    };
    return {within(position.x), within(position.y)};
}

/// Ids, links, rework and positions only, in the order of a Topology.
std::vector<Activity> withGhosts(const Project& project)
{
    std::vector<Activity> all;
    std::unordered_map<std::string_view, std::size_t> indexOf;
    const auto merge = [&](const std::vector<Activity>& activities) {
        for (const Activity& activity : activities) {
            const auto [entry, isNew] = indexOf.emplace(activity.id, all.size());
            if (isNew)
                all.emplace_back(Activity{.id = activity.id, .position = activity.position}).rework =
                    activity.rework;
            std::ranges::copy(activity.after, std::back_inserter(all[entry->second].after));
        }
    };
    merge(project.activities);
    if (project.baseline)
        merge(project.baseline->activities);
    return all;
}

/// Nothing unless every node has a position of its own, as is usual.
std::optional<Places> givenPlaces(const Project& project)
{
    Places places(project.activities.size());
    for (const Activity& activity : project.activities) {
        if (!activity.position)
            return std::nullopt;
        places.emplace(activity.id, toPoint(*activity.position));
    }
    const auto isGhost = [&](const Activity& pinned) { return !places.contains(pinned.id); };
    if (project.baseline && std::ranges::any_of(project.baseline->activities, isGhost))
        return std::nullopt;
    return places;
}

Graph graphOf(const Topology& topology)
{
    Graph graph{.nodes = std::vector(topology.ids.size(), nodeSize),
                .nodeGap = rowPitch - nodeSize.height(),
                .rankGap = columnPitch - nodeSize.width()};
    for (int a = 0; a < std::ssize(topology.ids); ++a) {
        for (const int before : topology.predecessors[a])
            graph.edges.push_back({before, a});
    }
    return graph;
}

/// Each node in its column, under the one before.
std::vector<QPointF> stackedColumns(const Graph& graph)
{
    std::vector<int> heights(graph.nodes.size());
    std::vector<QPointF> centres;
    for (const int rank : ranksOf(graph))
        centres.emplace_back(rank * columnPitch, heights[rank]++ * rowPitch);
    return centres;
}

/// Each check in `piece` with the start of its loop, by their indices in the piece.
std::vector<std::pair<int, int>> reworkLoopsIn(const Piece& piece, const Topology& topology)
{
    std::vector<std::pair<int, int>> loops;
    for (int check = 0; check < std::ssize(piece.nodes); ++check) {
        for (const int start : topology.reworkStarts[piece.nodes[check]]) {
            const auto found = std::ranges::lower_bound(piece.nodes, start);
            if (found != piece.nodes.end() && *found == start)
                loops.emplace_back(check, found - piece.nodes.begin());
        }
    }
    return loops;
}

/// Lays out each unlinked piece with `layOutPiece`, wraps it if it is long, and packs the pieces.
Places automaticPlaces(const Topology& topology, const PieceLayouter& layOutPiece)
{
    // The canvas routes its links itself.
    const auto layOutNodes = [&](const Piece& piece) {
        return GraphLayout{
            wrappedIntoLines(piece.graph, layOutPiece(piece).nodes, reworkLoopsIn(piece, topology))};
    };
    const std::vector<QPointF> centres = layOutByPieces(graphOf(topology), layOutNodes).nodes;
    // A row that lies halfway between two grid lines must go to one of them as a whole, whatever the rounding
    // errors of its nodes. So each centre is rounded, and then moved off the halfway point.
    constexpr QPointF offHalfway(0.25, 0.25);
    Places places(centres.size());
    for (std::size_t a = 0; a < topology.ids.size(); ++a)
        places[topology.ids[a]] = snapped((centres[a] - centres.front()).toPoint() + offHalfway);
    return places;
}

Places quickAutomaticPlaces(const Topology& topology)
{
    // Untangling this many nodes and links takes a few milliseconds.
    constexpr std::size_t mostUntangled = 2000;
    std::size_t size = topology.ids.size();
    for (const std::vector<int>& before : topology.predecessors)
        size += before.size();
    return automaticPlaces(topology, [untangles = size <= mostUntangled](const Piece& piece) {
        return untangles ? layeredLayout(piece.graph) : GraphLayout{stackedColumns(piece.graph)};
    });
}

std::optional<QPointF> besidePlaced(const std::vector<std::optional<QPointF>>& spots,
                                    const std::vector<int>& others, Side side)
{
    std::vector<QPointF> centres;
    for (const int other : others) {
        if (const std::optional<QPointF>& spot = spots[other])
            centres.push_back(*spot);
    }
    return centres.empty() ? std::nullopt : std::optional(snapped(beside(centres, side)));
}

/// The room that all activities but `id` take. Each of them must have a position.
Occupancy occupancyWithout(const Project& project, const std::string& id)
{
    Occupancy taken;
    for (const Activity& activity : project.activities) {
        if (activity.id != id)
            taken.add(toPoint(*activity.position));
    }
    return taken;
}

} // namespace

Topology topologyOf(const Project& project)
{
    const std::vector<Activity> merged = project.baseline ? withGhosts(project) : std::vector<Activity>();
    const std::vector<Activity>& all = project.baseline ? merged : project.activities;
    Topology topology{.predecessors = predecessorsOf(all), .reworkStarts = AdjacencyLists(all.size())};
    for (std::size_t a = 0; a < all.size(); ++a) {
        topology.ids.push_back(all[a].id);
        if (!all[a].rework || all[a].rework->from.empty())
            continue;
        if (const Activity* start = findById(all, all[a].rework->from))
            topology.reworkStarts[a].push_back(static_cast<int>(start - all.data()));
    }
    return topology;
}

bool isUnplaced(const Project& project)
{
    return !project.activities.empty() &&
           std::ranges::none_of(project.activities, [](const Activity& a) { return a.position.has_value(); });
}

Arrangement arrangementOf(const Project& project, const Control& control)
{
    const Topology topology = topologyOf(project);
    return {topology, automaticPlaces(topology, bestLayouter(control))};
}

Places quickPlaces(const Project& project)
{
    if (isUnplaced(project))
        return quickAutomaticPlaces(topologyOf(project));
    if (std::optional<Places> given = givenPlaces(project))
        return *std::move(given);
    const std::vector<Activity> all = withGhosts(project);
    std::vector<std::optional<QPointF>> spots(all.size());
    Occupancy taken;
    QRectF bounds;
    for (std::size_t a = 0; a < all.size(); ++a) {
        if (!all[a].position)
            continue;
        // A ghost gives way to whatever has taken its place.
        const QPointF wanted = toPoint(*all[a].position);
        spots[a] = a < project.activities.size() ? wanted : taken.freeSpot(wanted);
        taken.add(*spots[a]);
        bounds |= boxAround(*spots[a]);
    }

    const AdjacencyLists predecessors = predecessorsOf(all);
    const AdjacencyLists successors = reversed(predecessors);
    QPointF spare = snapped(bounds.bottomLeft() + QPointF(nodeSize.width(), -nodeSize.height()) / 2);
    const auto place = [&](int a) {
        if (spots[a])
            return;
        std::optional<QPointF> wanted = besidePlaced(spots, predecessors[a], Side::Out);
        if (!wanted)
            wanted = besidePlaced(spots, successors[a], Side::In);
        if (!wanted) {
            spare.ry() += rowPitch;
            wanted = spare;
        }
        spots[a] = taken.freeSpot(*wanted);
        taken.add(*spots[a]);
    };
    std::ranges::for_each(topologicalOrder(predecessors), place);
    Places places;
    for (int a = 0; a < std::ssize(all); ++a) {
        place(a); // on or after a cycle
        places[all[a].id] = *spots[a];
    }
    return places;
}

void fixPlaces(Project& project, const Places& places)
{
    const bool wasUnplaced = isUnplaced(project);
    for (Activity& activity : project.activities) {
        activity.position = toPosition(places.at(activity.id));
    }
    if (!wasUnplaced || !project.baseline)
        return;
    Ids present;
    for (const Activity& activity : project.activities)
        present.insert(activity.id);
    for (Activity& pinned : project.baseline->activities) {
        if (!present.contains(pinned.id))
            pinned.position = toPosition(places.at(pinned.id));
    }
}

void setPlaces(Project& project, const Places& places)
{
    for (Activity& activity : project.activities)
        activity.position.reset();
    fixPlaces(project, places);
}

QPointF beside(const std::vector<QPointF>& centres, Side side)
{
    const double direction = side == Side::Out ? 1 : -1;
    double outermost = -sceneReach;
    double ySum = 0;
    for (const QPointF centre : centres) {
        outermost = std::max(outermost, direction * centre.x());
        ySum += centre.y();
    }
    return {direction * (outermost + columnPitch), ySum / static_cast<double>(centres.size())};
}

QRectF extentOf(const Places& places)
{
    constexpr QSizeF roomForTags(32, 36);
    QRectF extent;
    for (const auto& [id, centre] : places)
        extent |= boxAround(centre, nodeSize + roomForTags);
    return extent;
}

void makeRoom(Project& project, const std::string& id, const Link& link)
{
    const auto positionOf = [&](const std::string& which) -> Position& {
        return *findById(project.activities, which)->position;
    };
    const double left = positionOf(link.from).x;
    const double right = positionOf(link.to).x;
    Position& inserted = positionOf(id);
    constexpr double leastPitch = columnPitch - gridStep;
    if (right < left) {
        // The link leads back, as from the end of one line to the next. The tail's line grows by one node.
        const QPointF afterTail = toPoint(positionOf(link.from)) + QPointF(columnPitch, 0);
        inserted = toPosition(occupancyWithout(project, id).freeSpot(afterTail));
        return;
    }
    if (right == left || (inserted.x - left >= leastPitch && right - inserted.x >= leastPitch))
        return;

    // All from the head's column on move together, which makes no overlap among them.
    const double shift = std::max(0.0, left + 2 * columnPitch - right);
    for (Activity& activity : project.activities) {
        if (activity.id != id && activity.position->x >= right)
            activity.position->x += shift;
    }
    const double x = std::max(left + columnPitch, std::min(inserted.x, right + shift - columnPitch));
    inserted = toPosition(occupancyWithout(project, id).freeSpot({x, inserted.y}, gridStep));
}

void placeBefore(Project& project, const std::string& id, std::size_t next)
{
    findById(project.activities, id)->position = project.activities[next].position;
    const std::vector<bool> follows =
        reachableFrom(reversed(predecessorsOf(project.activities)), static_cast<int>(next));
    for (std::size_t a = 0; a < follows.size(); ++a) {
        if (std::optional<Position>& position = project.activities[a].position; position && follows[a])
            position->x += columnPitch;
    }
}

} // namespace dynpert::ui::canvas
