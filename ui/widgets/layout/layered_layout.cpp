#include "ui/widgets/layout/layered_layout.h"

#include "ui/widgets/layout/ranks.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace dynpert::ui {
namespace {

/// The room in one column for a node, or for an edge that passes.
struct Slot {
    int column = 0;
    QSizeF size;
    double y = 0;
    std::vector<int> left; ///< the slots that it is joined to
    std::vector<int> right;
};

/// Nodes stand in the even columns. The odd ones are kept for labels, and for parting parallel edges.
struct SlotGrid {
    std::vector<Slot> cells;               ///< those of the nodes come first
    std::vector<std::vector<int>> columns; ///< slots, top first
    std::vector<std::vector<int>> routes;  ///< each edge's slots, tail first
};

/// Whether an edge gets a slot in each column that it passes, which keeps it off the nodes and labels there.
bool hasRoomForPassingEdges(const Graph& graph, const std::vector<int>& ranks)
{
    // In a dense graph the slots would part the nodes by more than a screen. Readable labels are worth that,
    // as far as time and memory allow.
    constexpr std::size_t mostPerNode = 4;
    constexpr std::size_t mostWithLabels = 50'000;
    const std::size_t passed = columnsPassed(graph, ranks);
    return passed <= mostPerNode * graph.nodes.size() || (graph.hasLabels() && passed <= mostWithLabels);
}

SlotGrid gridFor(const Graph& graph)
{
    const std::vector<int> ranks = ranksOf(graph);
    const bool slotsForPassing = hasRoomForPassingEdges(graph, ranks);
    const bool hasLabels = graph.hasLabels();
    SlotGrid grid;
    for (std::size_t n = 0; n < ranks.size(); ++n)
        grid.cells.push_back({2 * ranks[n], graph.nodes[n]});
    std::map<std::pair<int, int>, int> parallels;
    for (const Graph::Edge& edge : graph.edges)
        ++parallels[std::minmax(edge.from, edge.to)];

    for (const Graph::Edge& edge : graph.edges) {
        std::vector<int> route{edge.from};
        const auto pass = [&](int column, QSizeF size) {
            route.push_back(static_cast<int>(grid.cells.size()));
            grid.cells.push_back({column, size});
        };
        const int first = 2 * ranks[edge.from];
        const int last = 2 * ranks[edge.to];
        const int direction = last < first ? -1 : 1;
        if (hasLabels || first == last || parallels[std::minmax(edge.from, edge.to)] > 1)
            pass(first + direction, edge.label.isEmpty() ? QSizeF(0, 0) : edge.label);
        const int stride = hasLabels ? direction : 2 * direction;
        for (int column = first + 2 * direction; slotsForPassing && (last - column) * direction > 0;
             column += stride)
            pass(column, {0, 0});
        route.push_back(edge.to);
        for (std::size_t i = 1; i < route.size(); ++i) {
            const int before = direction > 0 ? route[i - 1] : route[i];
            const int after = direction > 0 ? route[i] : route[i - 1];
            grid.cells[before].right.push_back(after);
            grid.cells[after].left.push_back(before);
        }
        grid.routes.push_back(std::move(route));
    }
    for (int s = 0; s < std::ssize(grid.cells); ++s) {
        grid.columns.resize(std::max<std::size_t>(grid.columns.size(), grid.cells[s].column + 1));
        grid.columns[grid.cells[s].column].push_back(s);
    }
    return grid;
}

/// Sorts a column by its slots' y, and parts them with the least squared movement: isotonic regression, by
/// pooling adjacent violators.
void spread(std::vector<Slot>& cells, std::vector<int>& column, double gap)
{
    std::stable_sort(column.begin(), column.end(), [&](int a, int b) { return cells[a].y < cells[b].y; });
    struct Pool {
        double sum = 0;
        int count = 0;
        double top() const { return sum / count; }
    };
    std::vector<Pool> pools;
    std::vector<double> offsets;
    double stacked = 0;
    for (const int s : column) {
        const double room = cells[s].size.isEmpty() ? gap / 2 : cells[s].size.height() + gap;
        offsets.push_back(stacked + room / 2);
        stacked += room;
        Pool pool{cells[s].y - offsets.back(), 1};
        for (; !pools.empty() && pools.back().top() > pool.top(); pools.pop_back())
            pool = {pool.sum + pools.back().sum, pool.count + pools.back().count};
        pools.push_back(pool);
    }
    std::size_t row = 0;
    for (const Pool& pool : pools) {
        for (int i = 0; i < pool.count; ++i, ++row)
            cells[column[row]].y = pool.top() + offsets[row];
    }
}

/// The barycentre heuristic: each sweep moves every slot to the mean y of its neighbours on one side.
void placeRows(SlotGrid& grid, double gap, const Control& control)
{
    constexpr int sweeps = 9;
    const std::size_t count = grid.columns.size();
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        control.checkpoint();
        const bool rightwards = sweep % 2 == 0;
        for (std::size_t c = 0; c < count; ++c) {
            std::vector<int>& column = grid.columns[rightwards ? c : count - 1 - c];
            for (const int s : column) {
                const std::vector<int>& others = rightwards ? grid.cells[s].left : grid.cells[s].right;
                double sum = 0;
                for (const int other : others)
                    sum += grid.cells[other].y;
                if (!others.empty())
                    grid.cells[s].y = sum / static_cast<double>(others.size());
            }
            spread(grid.cells, column, gap);
        }
    }
}

/// Where a column stands.
struct ColumnSpan {
    double left = 0;
    double right = 0;
    double centre() const { return (left + right) / 2; }
};

std::vector<ColumnSpan> placeColumns(const SlotGrid& grid, const Graph& graph)
{
    // Between columns with labels, the gap widens for edges that climb far, or they would merge into one
    // line.
    constexpr double steepest = 6;
    const double leastGap = graph.rankGap / 2;
    const double widestGap = graph.hasLabels() ? 10 * graph.rankGap : leastGap;
    std::vector<ColumnSpan> spans;
    double x = 0;
    for (const std::vector<int>& column : grid.columns) {
        double width = 0;
        double climb = 0;
        for (const int s : column) {
            width = std::max(width, grid.cells[s].size.width());
            for (const int next : grid.cells[s].right)
                climb = std::max(climb, std::abs(grid.cells[next].y - grid.cells[s].y));
        }
        spans.push_back({x, x + width});
        x += width + std::clamp(climb / steepest, leastGap, widestGap);
    }
    return spans;
}

/// A curve that runs level across each column, along the foot of its label, and bends only between columns.
QPainterPath pathAlong(const SlotGrid& grid, const std::vector<int>& route,
                       const std::vector<ColumnSpan>& spans)
{
    QPainterPath path;
    for (std::size_t i = 0; i < route.size(); ++i) {
        const Slot& slot = grid.cells[route[i]];
        const ColumnSpan& span = spans[slot.column];
        const bool isTail = i == 0;
        const bool isHead = i + 1 == route.size();
        const bool rightwards = isTail ? grid.cells[route[1]].column > slot.column
                                       : grid.cells[route[i - 1]].column < slot.column;
        const double halfAhead = (rightwards ? 0.5 : -0.5) * slot.size.width();
        const bool isLabel = !isTail && !isHead && !slot.size.isEmpty();
        const double y = isLabel ? slot.y + slot.size.height() / 2 + labelLift : slot.y;
        if (isTail) {
            path.moveTo(span.centre() + halfAhead, y);
        } else {
            const QPointF from = path.currentPosition();
            const QPointF entry(rightwards ? span.left : span.right, y);
            const QPointF reach((entry.x() - from.x()) / 2, 0);
            path.cubicTo(from + reach, entry - reach, entry);
        }
        if (isHead)
            path.lineTo(span.centre() - halfAhead, y);
        else
            path.lineTo(rightwards ? span.right : span.left, y);
    }
    return path;
}

} // namespace

GraphLayout layeredLayout(const Graph& graph, const Control& control)
{
    SlotGrid grid = gridFor(graph);
    placeRows(grid, graph.nodeGap, control);
    const std::vector<ColumnSpan> spans = placeColumns(grid, graph);
    const auto centreOf = [&](std::size_t s) {
        return QPointF(spans[grid.cells[s].column].centre(), grid.cells[s].y);
    };

    GraphLayout layout;
    for (std::size_t n = 0; n < graph.nodes.size(); ++n)
        layout.nodes.push_back(centreOf(n));
    for (std::size_t e = 0; e < graph.edges.size(); ++e) {
        const std::vector<int>& route = grid.routes[e];
        // A label has the slot that follows the tail.
        layout.edges.push_back(
            {pathAlong(grid, route, spans), graph.edges[e].label.isEmpty() ? QPointF() : centreOf(route[1])});
    }
    return layout;
}

} // namespace dynpert::ui
