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

/// The nodes' slots come first. Every other column is kept for labels and for edges that pass.
struct Grid {
    std::vector<Slot> cells;
    std::vector<std::vector<int>> columns; ///< slots, top first
    std::vector<std::vector<int>> routes;  ///< each edge's slots, tail first
    std::vector<int> labels;               ///< each edge's slot for its label, or -1
};

Grid gridFor(const Graph& graph)
{
    const std::vector<int> ranks = ranksOf(graph);
    // In a dense graph, a lane for every edge would part the nodes by more than a screen.
    const bool lanes = columnsPassed(graph, ranks) <= 4 * graph.nodes.size();
    Grid grid;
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
        const int step = last < first ? -1 : 1;
        if (!edge.label.isEmpty())
            pass(first + step, edge.label);
        else if (first == last || parallels[std::minmax(edge.from, edge.to)] > 1)
            pass(first + step, {0, 0});
        grid.labels.push_back(edge.label.isEmpty() ? -1 : route.back());
        for (int column = first + 2 * step; lanes && (last - column) * step > 0; column += 2 * step)
            pass(column, {0, 0});
        route.push_back(edge.to);
        for (std::size_t i = 1; i < route.size(); ++i) {
            const int before = step > 0 ? route[i - 1] : route[i];
            const int after = step > 0 ? route[i] : route[i - 1];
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

void placeRows(Grid& grid, double gap, const Control& control)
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

std::vector<double> columnCentres(const Grid& grid, double gap)
{
    std::vector<double> centres;
    double x = 0;
    for (const std::vector<int>& column : grid.columns) {
        double width = 0;
        for (const int s : column)
            width = std::max(width, grid.cells[s].size.width());
        centres.push_back(x + width / 2);
        x += width + gap / 2;
    }
    return centres;
}

/// A curve that leaves and meets every slot level. It runs along the foot of its label.
QPainterPath pathAlong(const Grid& grid, const std::vector<int>& route, const std::vector<double>& centres)
{
    QPainterPath path;
    for (std::size_t i = 0; i < route.size(); ++i) {
        const Slot& slot = grid.cells[route[i]];
        const bool isEnd = i == 0 || i + 1 == route.size();
        const bool rightwards = i == 0 ? grid.cells[route[1]].column > slot.column
                                       : grid.cells[route[i - 1]].column < slot.column;
        const QPointF centre(centres[slot.column], slot.y + (isEnd ? 0 : slot.size.height() / 2));
        const QPointF half((rightwards ? 0.5 : -0.5) * slot.size.width(), 0);
        if (i == 0) {
            path.moveTo(centre + half);
            continue;
        }
        const QPointF from = path.currentPosition();
        const QPointF to = centre - half;
        const QPointF reach((to.x() - from.x()) / 2, 0);
        path.cubicTo(from + reach, to - reach, to);
        if (!isEnd)
            path.lineTo(centre + half);
    }
    return path;
}

} // namespace

GraphLayout layeredLayout(const Graph& graph, const Control& control)
{
    Grid grid = gridFor(graph);
    placeRows(grid, graph.nodeGap, control);
    const std::vector<double> centres = columnCentres(grid, graph.rankGap);
    const auto centreOf = [&](std::size_t s) {
        return QPointF(centres[grid.cells[s].column], grid.cells[s].y);
    };

    GraphLayout layout;
    for (std::size_t n = 0; n < graph.nodes.size(); ++n)
        layout.nodes.push_back(centreOf(n));
    for (std::size_t e = 0; e < graph.edges.size(); ++e) {
        layout.edges.push_back({pathAlong(grid, grid.routes[e], centres),
                                grid.labels[e] < 0 ? QPointF() : centreOf(grid.labels[e])});
    }
    return layout;
}

} // namespace dynpert::ui
