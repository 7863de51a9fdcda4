#include "ui/widgets/layout/pieces.h"

#include "core/model/links.h"

namespace dynpert::ui {
namespace {

/// For each node, the number of its piece. Pieces are numbered in the order of their first nodes.
std::vector<int> pieceNumbers(const Graph& graph)
{
    AdjacencyLists neighbours(graph.nodes.size());
    for (const Graph::Edge& edge : graph.edges) {
        neighbours[edge.from].push_back(edge.to);
        neighbours[edge.to].push_back(edge.from);
    }
    constexpr int unseen = -1;
    std::vector<int> numbers(graph.nodes.size(), unseen);
    int count = 0;
    for (int first = 0; first < std::ssize(numbers); ++first) {
        if (numbers[first] != unseen)
            continue;
        numbers[first] = count;
        for (std::vector<int> toVisit{first}; !toVisit.empty();) {
            const int node = toVisit.back();
            toVisit.pop_back();
            for (const int next : neighbours[node]) {
                if (numbers[next] == unseen) {
                    numbers[next] = count;
                    toVisit.push_back(next);
                }
            }
        }
        ++count;
    }
    return numbers;
}

std::vector<Piece> piecesLargestFirst(const Graph& graph)
{
    const std::vector<int> numbers = pieceNumbers(graph);
    const Piece empty{{.roundNodes = graph.roundNodes, .nodeGap = graph.nodeGap, .rankGap = graph.rankGap}};
    std::vector<Piece> pieces(std::ranges::max(numbers) + 1, empty);
    std::vector<int> indexInPiece;
    for (int node = 0; node < std::ssize(numbers); ++node) {
        Piece& piece = pieces[numbers[node]];
        indexInPiece.push_back(static_cast<int>(piece.nodes.size()));
        piece.nodes.push_back(node);
        piece.graph.nodes.push_back(graph.nodes[node]);
    }
    for (int index = 0; index < std::ssize(graph.edges); ++index) {
        const Graph::Edge& edge = graph.edges[index];
        Piece& piece = pieces[numbers[edge.from]];
        piece.edges.push_back(index);
        piece.graph.edges.push_back({indexInPiece[edge.from], indexInPiece[edge.to], edge.label});
    }
    std::ranges::stable_sort(pieces, std::greater(), [](const Piece& piece) { return piece.nodes.size(); });
    return pieces;
}

QRectF boundsOf(const Graph& graph, const GraphLayout& layout)
{
    QRectF bounds;
    for (std::size_t node = 0; node < layout.nodes.size(); ++node)
        bounds |= rectAround(layout.nodes[node], graph.nodes[node]);
    for (std::size_t edge = 0; edge < layout.edges.size(); ++edge) {
        bounds |= layout.edges[edge].path.boundingRect();
        if (const QSizeF label = graph.edges[edge].label; !label.isEmpty())
            bounds |= rectAround(layout.edges[edge].label, label);
    }
    return bounds;
}

struct Packing {
    std::vector<QPointF> corners; ///< the top left of each box
    QRectF bounds;
};

/// Puts the first box at the origin, and the others into rows that end at `width`. A row starts on the right
/// of the first box as long as it fits there.
Packing packInRows(const std::vector<QSizeF>& boxes, double width, QSizeF gap)
{
    const QRectF first({0, 0}, boxes.front());
    Packing packing{{first.topLeft()}, first};
    double rowStart = first.right() + gap.width();
    double rowBottom = 0;
    QPointF next(rowStart, 0);
    for (std::size_t index = 1; index < boxes.size(); ++index) {
        const QSizeF box = boxes[index];
        if (next.x() + box.width() > width) {
            const bool fitsBesideFirst = rowStart + box.width() <= width && rowBottom < first.bottom();
            if (!fitsBesideFirst) {
                rowStart = 0;
                rowBottom = std::max(rowBottom, first.bottom());
            }
            next = {rowStart, rowBottom + gap.height()};
        }
        packing.corners.push_back(next);
        packing.bounds |= QRectF(next, box);
        rowBottom = std::max(rowBottom, next.y() + box.height());
        next.rx() += box.width() + gap.width();
    }
    return packing;
}

/// Of the packings that can be shown largest, the narrowest.
Packing bestPacking(const std::vector<QSizeF>& boxes, QSizeF gap)
{
    constexpr double widthGrowth = 1.08;
    double oneRow = 0;
    double width = 1;
    for (const QSizeF box : boxes) {
        oneRow += box.width() + gap.width();
        width = std::max(width, box.width());
    }
    Packing best = packInRows(boxes, width, gap);
    while (width < oneRow) {
        width *= widthGrowth;
        Packing wider = packInRows(boxes, width, gap);
        if (zoomInUsualPane(wider.bounds.size()) > zoomInUsualPane(best.bounds.size()))
            best = std::move(wider);
    }
    return best;
}

} // namespace

GraphLayout layOutByPieces(const Graph& graph, const PieceLayouter& layOutPiece)
{
    if (graph.nodes.empty())
        return {};
    const std::vector<Piece> pieces = piecesLargestFirst(graph);
    std::vector<GraphLayout> layouts;
    std::vector<QPointF> origins;
    std::vector<QSizeF> sizes;
    for (const Piece& piece : pieces) {
        const QRectF bounds = boundsOf(piece.graph, layouts.emplace_back(layOutPiece(piece)));
        origins.push_back(bounds.topLeft());
        sizes.push_back(bounds.size());
    }
    const Packing packing = bestPacking(sizes, {graph.rankGap, graph.nodeGap});

    GraphLayout whole{std::vector<QPointF>(graph.nodes.size()),
                      std::vector<GraphLayout::Edge>(graph.edges.size())};
    for (std::size_t p = 0; p < pieces.size(); ++p) {
        const QPointF shift = packing.corners[p] - origins[p];
        for (std::size_t node = 0; node < layouts[p].nodes.size(); ++node)
            whole.nodes[pieces[p].nodes[node]] = layouts[p].nodes[node] + shift;
        for (std::size_t edge = 0; edge < layouts[p].edges.size(); ++edge) {
            const auto& [path, label] = layouts[p].edges[edge];
            whole.edges[pieces[p].edges[edge]] = {path.translated(shift), label + shift};
        }
    }
    return whole;
}

} // namespace dynpert::ui
