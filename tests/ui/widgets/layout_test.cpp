#include "support/projects.h"
#include "support/suite.h"
#include "ui/widgets/layout/dot_layout.h"
#include "ui/widgets/layout/graph_layout.h"
#include "ui/widgets/layout/layered_layout.h"
#include "ui/widgets/layout/wrapping.h"

#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace dynpert;
using namespace dynpert::test;
using namespace dynpert::ui;
using namespace std::chrono_literals;

namespace {

Graph randomGraph(std::mt19937& random, int size, double density)
{
    Graph graph;
    const AdjacencyLists predecessors = randomLinks(random, size, density);
    for (int n = 0; n < size; ++n) {
        graph.nodes.emplace_back(uniform(random, 20, 140), uniform(random, 20, 60));
        for (const int before : predecessors[n]) {
            graph.edges.push_back({before, n, random() % 2 == 0 ? QSizeF(30, 14) : QSizeF()});
            if (random() % 8 == 0)
                graph.edges.push_back(graph.edges.back());
        }
    }
    return graph;
}

/// The first promise that `layout` breaks; empty when it keeps them all.
QString faultOf(const Graph& graph, const GraphLayout& layout, bool isAcyclic = true)
{
    if (layout.nodes.size() != graph.nodes.size() || layout.edges.size() != graph.edges.size())
        return QStringLiteral("something is not placed");
    std::vector<QRectF> boxes;
    for (std::size_t n = 0; n < graph.nodes.size(); ++n)
        boxes.push_back(rectAround(layout.nodes[n], graph.nodes[n]));
    const auto touches = [&](int node, QPointF point) {
        return boxes[node].adjusted(-3, -3, 3, 3).contains(point);
    };
    for (std::size_t e = 0; e < graph.edges.size(); ++e) {
        const Graph::Edge& edge = graph.edges[e];
        const QPainterPath& path = layout.edges[e].path;
        if (!touches(edge.from, path.elementAt(0)) || !touches(edge.to, path.currentPosition()))
            return QStringLiteral("edge %1 does not join its nodes").arg(e);
        if (isAcyclic && boxes[edge.from].right() >= boxes[edge.to].left())
            return QStringLiteral("edge %1 does not point right").arg(e);
        if (!edge.label.isEmpty())
            boxes.push_back(rectAround(layout.edges[e].label, edge.label));
    }
    for (std::size_t a = 0; a < boxes.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (boxes[a].adjusted(1, 1, -1, -1).intersects(boxes[b]))
                return QStringLiteral("boxes %1 and %2 overlap").arg(a).arg(b);
        }
    }
    return {};
}

/// How often an edge runs through a label, its own included.
int labelsCrossed(const Graph& graph, const GraphLayout& layout)
{
    int crossed = 0;
    QPainterPathStroker stroker;
    stroker.setWidth(0.1);
    for (const GraphLayout::Edge& edge : layout.edges) {
        const QPainterPath line = stroker.createStroke(edge.path);
        for (std::size_t e = 0; e < graph.edges.size(); ++e) {
            const QSizeF label = graph.edges[e].label;
            if (!label.isEmpty() && line.intersects(rectAround(layout.edges[e].label, label - QSizeF(2, 2))))
                ++crossed;
        }
    }
    return crossed;
}

constexpr QSizeF nodeBox(144, 64);

/// `length` nodes, each after the one before.
Graph graphInSeries(int length)
{
    Graph graph{.nodes = std::vector(length, nodeBox), .nodeGap = 36, .rankGap = 56};
    for (int n = 1; n < length; ++n)
        graph.edges.push_back({n - 1, n});
    return graph;
}

QRectF extentOfNodes(const std::vector<QPointF>& centres, std::size_t first, std::size_t end)
{
    QRectF extent;
    for (std::size_t n = first; n < end; ++n)
        extent |= rectAround(centres[n], nodeBox);
    return extent;
}

GraphLayout withoutDot(const Graph& graph)
{
    return layOutByPieces(graph, [](const Piece& piece) { return layeredLayout(piece.graph); });
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void theLayeredLayoutKeepsItsPromises()
    {
        std::mt19937 random(3);
        for (int size = 0; size < 60; ++size) {
            const Graph graph = randomGraph(random, size, uniform(random, 0, 0.2));
            const GraphLayout layout = layeredLayout(graph);
            QCOMPARE(faultOf(graph, layout), QString());
            QCOMPARE(labelsCrossed(graph, layout), 0);
        }
    }

    void dotKeepsThemToo()
    {
        if (QStandardPaths::findExecutable(QStringLiteral("dot")).isEmpty())
            QSKIP("Graphviz is not installed.");
        std::mt19937 random(4);
        for (int size = 1; size < 20; size += 3) {
            const Graph graph = randomGraph(random, size, 0.2);
            const std::optional<GraphLayout> layout = dotLayout(graph, 2min);
            QVERIFY(layout);
            QCOMPARE(faultOf(graph, *layout), QString());
            QCOMPARE(labelsCrossed(graph, *layout), 0);
        }
    }

    void packedPiecesKeepThemToo()
    {
        std::mt19937 random(6);
        for (int size = 1; size < 80; size += 2) {
            const Graph graph = randomGraph(random, size, uniform(random, 0, 1.5 / size));
            const GraphLayout layout = withoutDot(graph);
            QCOMPARE(faultOf(graph, layout), QString());
            QCOMPARE(labelsCrossed(graph, layout), 0);
        }
    }

    void loneNodesFillTheRoomBesideATallPiece()
    {
        // Twenty lone nodes are listed first, and then one with ten successors: ten rows in two columns.
        Graph graph{.nodes = std::vector(31, nodeBox), .nodeGap = 36, .rankGap = 56};
        for (int n = 21; n < 31; ++n)
            graph.edges.push_back({20, n});
        const std::vector<QPointF> nodes = withoutDot(graph).nodes;
        const QRectF lone = extentOfNodes(nodes, 0, 20);
        const QRectF piece = extentOfNodes(nodes, 20, 31);
        QVERIFY(lone.left() > piece.right());
        QVERIFY(lone.top() >= piece.top() && lone.bottom() <= piece.bottom());
    }

    void loneNodesGoBelowAWidePiece()
    {
        Graph graph = graphInSeries(10);
        graph.nodes.resize(25, nodeBox);
        const std::vector<QPointF> nodes = withoutDot(graph).nodes;
        const QRectF lone = extentOfNodes(nodes, 10, 25);
        const QRectF piece = extentOfNodes(nodes, 0, 10);
        QVERIFY(lone.top() > piece.bottom());
        QVERIFY(lone.right() <= piece.right());
    }

    void onlyAChainTooLongToReadIsWrapped()
    {
        const Graph readable = graphInSeries(7);
        const std::vector<QPointF> oneLine = layeredLayout(readable).nodes;
        QCOMPARE(wrappedIntoLines(readable, oneLine, {}), oneLine);

        const Graph graph = graphInSeries(12);
        const std::vector<QPointF> nodes = wrappedIntoLines(graph, layeredLayout(graph).nodes, {});
        for (int n = 0; n < 6; ++n)
            QCOMPARE(nodes[n + 6] - nodes[n], QPointF(0, nodeBox.height() + lineGap));
    }

    void aLineDoesNotEndWithinALoopOrAmongManyLinks()
    {
        Graph graph = graphInSeries(12);
        const std::vector<QPointF> oneLine = layeredLayout(graph).nodes;
        const std::vector<QPointF> nodes = wrappedIntoLines(graph, oneLine, {{7, 4}});
        QCOMPARE(nodes[4].y(), nodes[7].y());
        QVERIFY(nodes[0].y() < nodes[11].y());

        for (const int tail : {0, 1, 2})
            graph.edges.push_back({tail, 11});
        const std::vector<QPointF> crowded = wrappedIntoLines(graph, oneLine, {});
        QCOMPARE(crowded[2].y(), crowded[11].y());
    }

    void cyclesAndLoopsAreDrawn()
    {
        const Graph graph{.nodes = std::vector(3, QSizeF(40, 40)), .edges = {{0, 1}, {1, 2}, {2, 0}, {1, 1}}};
        QCOMPARE(faultOf(graph, layeredLayout(graph), false), QString());
        QCOMPARE(faultOf(graph, layOut(graph), false), QString());
    }

    void crossingChainsAreUntangled()
    {
        const Graph graph{.nodes = std::vector(4, QSizeF(40, 40)), .edges = {{0, 3}, {1, 2}}};
        const std::vector<QPointF> nodes = layeredLayout(graph).nodes;
        COMPARE_NEAR(nodes[0].y(), nodes[3].y(), 1e-9);
        COMPARE_NEAR(nodes[1].y(), nodes[2].y(), 1e-9);
    }

    void aDotThatIsOfNoUseIsDoneWithout_data()
    {
        QTest::addColumn<QByteArray>("script");
        QTest::newRow("missing") << QByteArray();
        QTest::newRow("failing") << QByteArray("exit 1");
        QTest::newRow("babbling") << QByteArray("echo node 99999; echo edge");
        QTest::newRow("hanging") << QByteArray("exec /bin/sleep 60");
    }

    void aDotThatIsOfNoUseIsDoneWithout()
    {
        QFETCH(const QByteArray, script);
        const QTemporaryDir folder;
        if (QFile dot(folder.filePath(QStringLiteral("dot"))); !script.isEmpty()) {
            QVERIFY(dot.open(QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner));
            dot.write("#!/bin/sh\n" + script + '\n');
        }
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", QFile::encodeName(folder.path()));

        std::mt19937 random(5);
        const Graph graph = randomGraph(random, 12, 0.2);
        QVERIFY(!dotLayout(graph, 200ms));
        if (!script.contains("sleep"))
            QCOMPARE(layOut(graph).nodes, withoutDot(graph).nodes);
    }

    void aStopEndsIt()
    {
        std::stop_source source;
        source.request_stop();
        const Graph graph{.nodes = {{40, 40}}};
        QVERIFY_THROWS_EXCEPTION(Cancelled, layOut(graph, {source.get_token()}));
        QVERIFY_THROWS_EXCEPTION(Cancelled, layeredLayout(graph, {source.get_token()}));
    }
};

TEST_SUITE(layout_test, LayoutTest, QCoreApplication)
#include "layout_test.moc"
