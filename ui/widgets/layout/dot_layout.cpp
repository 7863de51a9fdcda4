#include "ui/widgets/layout/dot_layout.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QStandardPaths>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dynpert::ui {
namespace {

constexpr double pointsPerInch = 72;

QByteArray inches(double length)
{
    return QByteArray::number(length / pointsPerInch, 'f', 4);
}

/// The nodes, piece by unlinked piece and the last piece first, since dot stacks pieces from the bottom up.
std::vector<int> declarationOrder(const Graph& graph)
{
    std::vector<int> order(graph.nodes.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> earlier = order;
    const auto firstOfPiece = [&](int node) {
        while (earlier[node] != node)
            node = earlier[node];
        return node;
    };
    for (const Graph::Edge& edge : graph.edges) {
        const auto [first, second] = std::minmax({firstOfPiece(edge.from), firstOfPiece(edge.to)});
        earlier[second] = first;
    }
    std::ranges::stable_sort(order, std::greater(), firstOfPiece);
    return order;
}

QByteArray dotSource(const Graph& graph)
{
    QByteArray text = "digraph { rankdir=LR; nodesep=" + inches(graph.nodeGap) +
                      "; ranksep=" + inches(graph.rankGap) +
                      "; edge [dir=none]; node [label=\"\", fixedsize=true, shape=" +
                      (graph.roundNodes ? "ellipse" : "box") + "];\n";
    for (const int n : declarationOrder(graph)) {
        text += QByteArray::number(n) + " [width=" + inches(graph.nodes[n].width()) +
                ", height=" + inches(graph.nodes[n].height()) + "];\n";
    }
    for (qsizetype e = 0; e < std::ssize(graph.edges); ++e) {
        const Graph::Edge& edge = graph.edges[e];
        // The plain format reorders edges and names none, but repeats their colour: so that holds the index.
        text += QByteArray::number(edge.from) + " -> " + QByteArray::number(edge.to) + " [color=\"#" +
                QByteArray::number(e, 16).rightJustified(6, '0') + '"';
        if (!edge.label.isEmpty()) {
            text += R"(, label=<<table border="0" cellpadding="0" cellspacing="0" fixedsize="true" width=")" +
                    QByteArray::number(std::ceil(edge.label.width())) + "\" height=\"" +
                    QByteArray::number(std::ceil(edge.label.height())) + "\"><tr><td></td></tr></table>>";
        }
        text += "];\n";
    }
    return text + "}\n";
}

/// Reads dot's "plain" format, whose lines are
///     graph scale width height
///     node name x y …
///     edge tail head n x1 y1 … xn yn [label x y] style colour
std::optional<GraphLayout> readPlain(const Graph& graph, QByteArray plain)
{
    GraphLayout layout{std::vector<QPointF>(graph.nodes.size()),
                       std::vector<GraphLayout::Edge>(graph.edges.size())};
    double height = 0;
    std::size_t placed = 0;
    for (const QByteArray& line : plain.replace("\\\n", "").split('\n')) {
        const QByteArrayList words = line.simplified().split(' ');
        const auto pointAt = [&](qsizetype word) {
            return QPointF(words.value(word).toDouble(), height - words.value(word + 1).toDouble()) *
                   pointsPerInch;
        };
        if (words.front() == "graph") {
            height = words.value(3).toDouble();
        } else if (words.front() == "node") {
            const std::size_t n = words.value(1).toULongLong();
            if (n >= layout.nodes.size())
                return std::nullopt;
            layout.nodes[n] = pointAt(2);
            ++placed;
        } else if (words.front() == "edge") {
            const std::size_t e = words.back().mid(1).toULongLong(nullptr, 16);
            const qsizetype end = 4 + 2 * words.value(3).toLongLong();
            if (e >= layout.edges.size() || end > words.size())
                return std::nullopt;
            QPainterPath path(pointAt(4));
            for (qsizetype word = 6; word + 6 <= end; word += 6)
                path.cubicTo(pointAt(word), pointAt(word + 2), pointAt(word + 4));
            layout.edges[e] = {path, graph.edges[e].label.isEmpty() ? QPointF() : pointAt(words.size() - 4)};
        }
    }
    const bool routed =
        std::ranges::none_of(layout.edges, [](const auto& edge) { return edge.path.isEmpty(); });
    return placed == graph.nodes.size() && routed ? std::optional(layout) : std::nullopt;
}

} // namespace

std::optional<GraphLayout> dotLayout(const Graph& graph, std::chrono::milliseconds patience,
                                     const Control& control)
{
    control.checkpoint();
    const QString program = QStandardPaths::findExecutable(QStringLiteral("dot"));
    if (program.isEmpty())
        return std::nullopt;
    QProcess dot;
    dot.setStandardErrorFile(QProcess::nullDevice());
    dot.start(program, {QStringLiteral("-Tplain")});
    if (!dot.waitForStarted())
        return std::nullopt;
    dot.write(dotSource(graph));
    dot.closeWriteChannel();

    const QDeadlineTimer deadline(patience);
    constexpr int pollMilliseconds = 10;
    while (dot.state() != QProcess::NotRunning && !dot.waitForFinished(pollMilliseconds)) {
        if (deadline.hasExpired() || control.stop.stop_requested()) {
            dot.kill();
            dot.waitForFinished();
        }
    }
    control.checkpoint();
    if (dot.exitStatus() != QProcess::NormalExit || dot.exitCode() != 0)
        return std::nullopt;
    return readPlain(graph, dot.readAllStandardOutput());
}

} // namespace dynpert::ui
