#include "ui/widgets/layout/dot_layout.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QStandardPaths>

#include <cmath>

namespace dynpert::ui {
namespace {

constexpr double pointsPerInch = 72;

QByteArray inches(double length)
{
    return QByteArray::number(length / pointsPerInch, 'f', 4);
}

/// The name in dot's input of the node that stands for the label of an edge.
QByteArray labelNode(std::size_t edge)
{
    return 'L' + QByteArray::number(static_cast<qulonglong>(edge));
}

/// A box of the label's size, with a port at its foot through which the edge runs.
QByteArray labelSource(std::size_t edge, QSizeF size)
{
    const auto cell = [&](const char* port, double height) {
        return QByteArray(R"(<tr><td fixedsize="true" port=")") + port + R"(" width=")" +
               QByteArray::number(std::ceil(size.width())) + R"(" height=")" +
               QByteArray::number(std::ceil(height)) + R"("></td></tr>)";
    };
    return labelNode(edge) + R"( [shape=plain, fixedsize=false, label=<<table border="0" cellpadding="0" )" +
           R"(cellspacing="0">)" + cell("text", size.height()) + cell("foot", 2 * labelLift) +
           "</table>>];\n";
}

/// dot lets other edges run across the label of an edge, but routes them round a node. So each label is given
/// as a node, which cuts its edge in two.
QByteArray dotSource(const Graph& graph)
{
    const bool hasLabels = graph.hasLabels();
    QByteArray text = "digraph { rankdir=LR; nodesep=" + inches(graph.nodeGap) +
                      "; ranksep=" + inches(hasLabels ? graph.rankGap / 2 : graph.rankGap) +
                      "; edge [dir=none]; node [label=\"\", fixedsize=true, shape=" +
                      (graph.roundNodes ? "ellipse" : "box") + "];\n";
    for (int n = 0; n < std::ssize(graph.nodes); ++n) {
        text += QByteArray::number(n) + " [width=" + inches(graph.nodes[n].width()) +
                ", height=" + inches(graph.nodes[n].height()) + "];\n";
    }
    for (std::size_t e = 0; e < graph.edges.size(); ++e) {
        const Graph::Edge& edge = graph.edges[e];
        const QByteArray from = QByteArray::number(edge.from);
        const QByteArray to = QByteArray::number(edge.to);
        // The plain format reorders edges and names none, but repeats their colour: so that holds the index.
        const QByteArray index =
            " [color=\"#" + QByteArray::number(static_cast<qulonglong>(e), 16).rightJustified(6, '0') + '"';
        if (edge.label.isEmpty()) {
            text += from + " -> " + to + index + (hasLabels ? ", minlen=2];\n" : "];\n");
            continue;
        }
        text += labelSource(e, edge.label);
        // The greater weight keeps the label of a long edge near its tail.
        text += from + " -> " + labelNode(e) + ":foot:w" + index + ", weight=2];\n";
        text += labelNode(e) + ":foot:e -> " + to + index + "];\n";
    }
    return text + "}\n";
}

/// Reads dot's "plain" format, whose lines are
///     graph scale width height
///     node name x y …
///     edge tail head n x1 y1 … xn yn style colour
std::optional<GraphLayout> readPlain(const Graph& graph, QByteArray plain)
{
    GraphLayout layout{std::vector<QPointF>(graph.nodes.size()),
                       std::vector<GraphLayout::Edge>(graph.edges.size())};
    std::vector<QPainterPath> afterLabels(graph.edges.size());
    double height = 0;
    std::size_t placed = 0;
    for (const QByteArray& line : plain.replace("\\\n", "").split('\n')) {
        const QByteArrayList words = line.simplified().split(' ');
        const auto pointAt = [&](qsizetype word) {
            return QPointF(words.value(word).toDouble(), height - words.value(word + 1).toDouble()) *
                   pointsPerInch;
        };
        const bool concernsLabel = words.value(1).startsWith('L');
        if (words.front() == "graph") {
            height = words.value(3).toDouble();
        } else if (words.front() == "node" && concernsLabel) {
            const std::size_t e = words.value(1).mid(1).toULongLong();
            if (e >= layout.edges.size())
                return std::nullopt;
            layout.edges[e].label = pointAt(2) - QPointF(0, labelLift);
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
            QPainterPath& path = concernsLabel ? afterLabels[e] : layout.edges[e].path;
            path.moveTo(pointAt(4));
            for (qsizetype word = 6; word + 6 <= end; word += 6)
                path.cubicTo(pointAt(word), pointAt(word + 2), pointAt(word + 4));
        }
    }
    for (std::size_t e = 0; e < graph.edges.size(); ++e) {
        if (layout.edges[e].path.isEmpty() || afterLabels[e].isEmpty() != graph.edges[e].label.isEmpty())
            return std::nullopt;
        layout.edges[e].path.connectPath(afterLabels[e]);
    }
    return placed == graph.nodes.size() ? std::optional(layout) : std::nullopt;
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
