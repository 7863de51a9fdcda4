#include "ui/editor/canvas/placement.h"

#include "ui/editor/canvas/occupancy.h"
#include "ui/widgets/layout/layered_layout.h"
#include "ui/widgets/layout/ranks.h"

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

/// Ids, links and positions only, in the order of an Outline.
std::vector<Activity> withGhosts(const Project& project)
{
    std::vector<Activity> all;
    std::unordered_map<std::string_view, std::size_t> indexOf;
    const auto merge = [&](const std::vector<Activity>& activities) {
        for (const Activity& activity : activities) {
            const auto [entry, isNew] = indexOf.emplace(activity.id, all.size());
            if (isNew)
                all.push_back({.id = activity.id, .position = activity.position});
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

Graph graphOf(const Outline& outline)
{
    Graph graph{.nodes = std::vector(outline.ids.size(), nodeSize),
                .nodeGap = rowPitch - nodeSize.height(),
                .rankGap = columnPitch - nodeSize.width()};
    for (int a = 0; a < std::ssize(outline.ids); ++a) {
        for (const int before : outline.predecessors[a])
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

Places placesIn(const Outline& outline, const std::vector<QPointF>& centres)
{
    Places places(centres.size());
    // Whole units first, so that a rounding error cannot send one of a row to the next grid line.
    for (std::size_t a = 0; a < outline.ids.size(); ++a)
        places[outline.ids[a]] = snapped((centres[a] - centres.front()).toPoint() + QPointF(0.25, 0.25));
    return places;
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

} // namespace

Outline outlineOf(const Project& project)
{
    const std::vector<Activity> merged = project.baseline ? withGhosts(project) : std::vector<Activity>();
    const std::vector<Activity>& all = project.baseline ? merged : project.activities;
    Outline outline{.predecessors = predecessorsOf(all)};
    for (const Activity& activity : all)
        outline.ids.push_back(activity.id);
    return outline;
}

bool isUnplaced(const Project& project)
{
    return !project.activities.empty() &&
           std::ranges::none_of(project.activities, [](const Activity& a) { return a.position.has_value(); });
}

Arrangement arrangementOf(const Project& project, const Control& control)
{
    const Outline outline = outlineOf(project);
    return {outline, placesIn(outline, layOut(graphOf(outline), control).nodes)};
}

Places quickPlaces(const Project& project)
{
    if (isUnplaced(project)) {
        const Outline outline = outlineOf(project);
        const Graph graph = graphOf(outline);
        constexpr std::size_t mostUntangled = 2000; // nodes and links, in a few milliseconds
        return placesIn(outline, graph.nodes.size() + graph.edges.size() <= mostUntangled
                                     ? layeredLayout(graph).nodes
                                     : stackedColumns(graph));
    }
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

    const Links predecessors = predecessorsOf(all);
    const Links successors = reversed(predecessors);
    QPointF spare = snapped(bounds.bottomLeft() + QPointF(nodeSize.width(), -nodeSize.height()) / 2);
    const auto place = [&](int a) {
        if (spots[a])
            return;
        std::optional<QPointF> wanted = besidePlaced(spots, predecessors[a], Side::Out);
        if (!wanted)
            wanted = besidePlaced(spots, successors[a], Side::In);
        if (!wanted)
            wanted = spare += QPointF(0, rowPitch);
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
    QRectF extent;
    for (const auto& [id, centre] : places)
        extent |= boxAround(centre, nodeSize + QSizeF(16, 36));
    return extent;
}

std::optional<QRectF> openingOf(const Places& places, QSizeF size)
{
    const QRectF extent = extentOf(places);
    std::vector<double> heights;
    for (const auto& [id, centre] : places) {
        if (centre.x() < extent.left() + columnPitch)
            heights.push_back(centre.y());
    }
    if (heights.empty())
        return std::nullopt;
    std::ranges::sort(heights);
    QRectF area = boxAround(extent.center(), size);
    if (extent.width() > size.width())
        area.moveLeft(extent.left() - gridStep);
    if (extent.height() > size.height())
        area.moveTop(std::clamp(heights[heights.size() / 2] - size.height() / 2, extent.top(),
                                extent.bottom() - size.height()));
    constexpr int leastShown = 3;
    const auto isShown = [&](const auto& place) { return area.contains(place.second); };
    return std::ranges::count_if(places, isShown) >= leastShown ? std::optional(area) : std::nullopt;
}

void makeRoom(Project& project, const std::string& id, const Link& link)
{
    const auto positionOf = [&](const std::string& which) -> Position& {
        return *findActivity(project.activities, which)->position;
    };
    const double left = positionOf(link.from).x;
    const double right = positionOf(link.to).x;
    Position& inserted = positionOf(id);
    constexpr double leastPitch = columnPitch - gridStep;
    if (right <= left || (inserted.x - left >= leastPitch && right - inserted.x >= leastPitch))
        return;

    // All from the head's column on move together, which makes no overlap among them.
    const double shift = std::max(0.0, left + 2 * columnPitch - right);
    Occupancy taken;
    for (Activity& activity : project.activities) {
        if (activity.id == id)
            continue;
        if (activity.position->x >= right)
            activity.position->x += shift;
        taken.add(toPoint(*activity.position));
    }
    const double x = std::max(left + columnPitch, std::min(inserted.x, right + shift - columnPitch));
    inserted = toPosition(taken.freeSpot({x, inserted.y}, gridStep));
}

void placeBefore(Project& project, const std::string& id, std::size_t next)
{
    findActivity(project.activities, id)->position = project.activities[next].position;
    const std::vector<bool> follows =
        reachableFrom(reversed(predecessorsOf(project.activities)), static_cast<int>(next));
    for (std::size_t a = 0; a < follows.size(); ++a) {
        if (std::optional<Position>& position = project.activities[a].position; position && follows[a])
            position->x += columnPitch;
    }
}

} // namespace dynpert::ui::canvas
