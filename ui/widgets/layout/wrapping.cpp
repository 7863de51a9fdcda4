#include "ui/widgets/layout/wrapping.h"

#include <numeric>

namespace dynpert::ui {
namespace {

/// From this zoom on names can be read, so a further line is not worth its long edges.
constexpr double readableZoom = 0.42;
/// A further line must let the drawing be shown larger by this factor.
constexpr double leastGain = 1.2;
constexpr int mostWrappedLines = 12;
/// Edges from one node run together across a break, and more such bundles could not be told apart.
constexpr int mostBundlesAcrossBreak = 2;
/// A break is moved by up to this many columns to spare one bundle.
constexpr double columnsPerBundle = 1.6;

/// Counts, for the gap before each column, the spans that cross it.
class GapCounter {
public:
    explicit GapCounter(int columns) : m_changes(columns + 1) {}

    void addSpan(int oneColumn, int otherColumn)
    {
        ++m_changes[std::min(oneColumn, otherColumn) + 1];
        --m_changes[std::max(oneColumn, otherColumn) + 1];
    }
    std::vector<int> counts() const
    {
        std::vector<int> sums(m_changes.size());
        std::partial_sum(m_changes.begin(), m_changes.end(), sums.begin());
        return sums;
    }

private:
    std::vector<int> m_changes;
};

/// A place where a line may end.
struct LineBreak {
    int nextColumn = 0;
    int bundles = 0; ///< that cross it
};

/// From left to right.
std::vector<LineBreak> possibleBreaks(const Graph& graph, const std::vector<int>& columnOf,
                                      const std::vector<std::pair<int, int>>& inOneLine)
{
    const int columns = std::ranges::max(columnOf) + 1;
    std::vector<int> furthestReached = columnOf;
    for (const Graph::Edge& edge : graph.edges)
        furthestReached[edge.from] = std::max(furthestReached[edge.from], columnOf[edge.to]);
    GapCounter bundles(columns);
    for (std::size_t node = 0; node < columnOf.size(); ++node)
        bundles.addSpan(columnOf[node], furthestReached[node]);
    GapCounter pairs(columns);
    for (const auto& [one, other] : inOneLine)
        pairs.addSpan(columnOf[one], columnOf[other]);

    const std::vector<int> bundlesAcross = bundles.counts();
    const std::vector<int> pairsAcross = pairs.counts();
    std::vector<LineBreak> breaks;
    for (int column = 1; column < columns; ++column) {
        if (bundlesAcross[column] <= mostBundlesAcrossBreak && pairsAcross[column] == 0)
            breaks.push_back({column, bundlesAcross[column]});
    }
    return breaks;
}

/// The first column of each line, for lines as nearly equal in length as `breaks` allow.
std::vector<int> lineStarts(const std::vector<LineBreak>& breaks, int columns, int lines)
{
    std::vector<int> starts{0};
    for (int line = 1; line < lines; ++line) {
        const double ideal = 1.0 * columns * line / lines;
        const auto badness = [ideal](const LineBreak& each) {
            return std::abs(each.nextColumn - ideal) + columnsPerBundle * each.bundles;
        };
        const int nearest = std::ranges::min(breaks, {}, badness).nextColumn;
        if (nearest > starts.back())
            starts.push_back(nearest);
    }
    return starts;
}

std::vector<QPointF> stackLines(const Graph& graph, std::vector<QPointF> centres,
                                const std::vector<int>& columnOf, const std::vector<int>& starts)
{
    const auto lineOf = [&](std::size_t node) {
        return std::ranges::upper_bound(starts, columnOf[node]) - starts.begin() - 1;
    };
    std::vector<QRectF> lines(starts.size());
    for (std::size_t node = 0; node < centres.size(); ++node)
        lines[lineOf(node)] |= rectAround(centres[node], graph.nodes[node]);
    std::vector<QPointF> shifts;
    double top = 0;
    for (const QRectF& line : lines) {
        shifts.push_back(QPointF(0, top) - line.topLeft());
        top += line.height() + lineGap;
    }
    for (std::size_t node = 0; node < centres.size(); ++node)
        centres[node] += shifts[lineOf(node)];
    return centres;
}

double zoomFor(const Graph& graph, const std::vector<QPointF>& centres)
{
    return zoomInUsualPane(QPolygonF(QList<QPointF>(centres.begin(), centres.end())).boundingRect().size() +
                           graph.nodes.front());
}

} // namespace

std::vector<QPointF> wrappedIntoLines(const Graph& graph, const std::vector<QPointF>& centres,
                                      const std::vector<std::pair<int, int>>& inOneLine)
{
    if (centres.empty() || zoomFor(graph, centres) >= readableZoom)
        return centres;
    const double left = std::ranges::min(centres, {}, &QPointF::x).x();
    const double pitch = graph.nodes.front().width() + graph.rankGap;
    std::vector<int> columnOf;
    columnOf.reserve(centres.size());
    for (const QPointF centre : centres)
        columnOf.push_back(qRound((centre.x() - left) / pitch));
    const int columns = std::ranges::max(columnOf) + 1;
    const std::vector<LineBreak> breaks = possibleBreaks(graph, columnOf, inOneLine);

    std::vector<QPointF> best = centres;
    double bestZoom = zoomFor(graph, centres);
    for (int lines = 2; lines <= mostWrappedLines && bestZoom < readableZoom && !breaks.empty(); ++lines) {
        std::vector<QPointF> wrapped =
            stackLines(graph, centres, columnOf, lineStarts(breaks, columns, lines));
        if (const double zoom = zoomFor(graph, wrapped); zoom >= leastGain * bestZoom) {
            best = std::move(wrapped);
            bestZoom = zoom;
        }
    }
    return best;
}

} // namespace dynpert::ui
