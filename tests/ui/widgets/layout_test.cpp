#include "support/projects.h"
#include "support/suite.h"
#include "ui/widgets/layout/dot_layout.h"
#include "ui/widgets/layout/layered_layout.h"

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
    const Links predecessors = randomLinks(random, size, density);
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
    const auto around = [](QPointF centre, QSizeF size) {
        return QRectF(centre - QPointF(size.width(), size.height()) / 2, size);
    };
    std::vector<QRectF> boxes;
    for (std::size_t n = 0; n < graph.nodes.size(); ++n)
        boxes.push_back(around(layout.nodes[n], graph.nodes[n]));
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
            boxes.push_back(around(layout.edges[e].label, edge.label));
    }
    for (std::size_t a = 0; a < boxes.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (boxes[a].adjusted(1, 1, -1, -1).intersects(boxes[b]))
                return QStringLiteral("boxes %1 and %2 overlap").arg(a).arg(b);
        }
    }
    return {};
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
            QCOMPARE(faultOf(graph, layeredLayout(graph)), QString());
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
        }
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
            QCOMPARE(layOut(graph).nodes, layeredLayout(graph).nodes);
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
