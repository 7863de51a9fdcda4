#include "core/network/arc_network.h"
#include "support/projects.h"
#include "support/suite.h"

#include <algorithm>

namespace dynpert::test {
namespace {

ArcNetwork withoutPhases(const AdjacencyLists& predecessors)
{
    return arcNetwork(predecessors, std::vector(predecessors.size(), 1));
}

/// The first way in which `network` is not an AoA network of `predecessors`; empty when there is none.
QString flawOf(const ArcNetwork& network, const AdjacencyLists& predecessors)
{
    const int size = static_cast<int>(predecessors.size());
    AdjacencyLists before(network.events);
    std::vector<int> start(size, -1);
    std::vector<int> end(size, -1);
    for (const Arc& arc : network.arcs) {
        if (arc.from >= arc.to)
            return "an arc leads backwards";
        before[arc.to].push_back(arc.from);
        if (arc.activity < 0)
            continue;
        if (arc.from != end[arc.activity] && (arc.phase() == 1 || end[arc.activity] >= 0))
            return "an activity's arcs are not in series";
        if (arc.phase() == 0)
            start[arc.activity] = arc.from;
        end[arc.activity] = arc.to;
    }
    if (std::ranges::count(start, -1) > 0)
        return "an activity has no arc";
    if (std::ranges::count(reachableFrom(before, network.events - 1), false) > 0 ||
        std::ranges::count(reachableFrom(reversed(before), 0), false) > 0)
        return "there is a second source or sink";
    for (int b = 0; b < size; ++b) {
        const std::vector<bool> ancestors = reachableFrom(predecessors, b);
        const std::vector<bool> past = reachableFrom(before, start[b]);
        for (int a = 0; a < size; ++a) {
            if (a != b && ancestors[a] != past[end[a]])
                return QStringLiteral("the order of %1 and %2 differs").arg(a).arg(b);
        }
    }
    return {};
}

} // namespace

class ArcNetworkTest : public QObject {
    Q_OBJECT

private slots:
    void givesFigureTwo()
    {
        const ArcNetwork network = withoutPhases(predecessorsOf(knownCase("table-1").activities));
        std::vector<std::pair<int, int>> ends;
        for (const Arc& arc : network.arcs)
            ends.emplace_back(arc.from, arc.to);
        // The paper's Fig. 2, reconstructed from the states in its Table 1: the events of activities 1 to 6.
        const decltype(ends) figure{{0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 4}, {2, 4}};
        QCOMPARE(ends, figure);
    }

    void usesNoMoreDummiesThanNeeded()
    {
        QCOMPARE(withoutPhases({}).events, 1);
        QCOMPARE(withoutPhases({{}, {}, {}}).dummies(), 0);
        // A link that others imply.
        QCOMPARE(withoutPhases({{}, {0}, {0, 1}}).dummies(), 0);
        // Three starts before each of two ends.
        QCOMPARE(withoutPhases({{}, {}, {}, {0, 1, 2}, {0, 1, 2}}).events, 3);
        // The N: A→C, A→D, B→D.
        QCOMPARE(withoutPhases({{}, {}, {0}, {0, 1}}).dummies(), 1);
        // A staircase has a dummy for each step, where one for each link would make six.
        QCOMPARE(withoutPhases({{}, {}, {}, {}, {0}, {0, 1}, {0, 1, 2}, {0, 1, 2, 3}}).dummies(), 3);
    }

    void keepsExactlyThePrecedenceOrder()
    {
        std::mt19937 random(2);
        int dummies = 0;
        for (int round = 0; round < 1500; ++round) {
            const int size = round % 50 == 0 ? 140 : 1 + round % 16;
            const AdjacencyLists links =
                randomLinks(random, size, uniform(random, 0, std::min(0.7, 7.0 / size)));
            std::vector<int> phases(size);
            std::ranges::generate(phases, [&] { return static_cast<int>(random() % 3); });
            const ArcNetwork network = arcNetwork(links, phases);
            QCOMPARE(flawOf(network, links), QString());
            for (int a = 0; a < size; ++a)
                QCOMPARE(network.arcs[a].takesTime(), phases[a] > 0);
            dummies += network.dummies();

            const ArcNetwork expanded = phaseExpanded(network, phases, StationModel::TwoPhase);
            QCOMPARE(flawOf(expanded, links), QString());
            QCOMPARE(expanded.events - network.events, std::ranges::count(phases, 2));
            QCOMPARE(expanded.dummies(), network.dummies());
        }
        QVERIFY(dummies > 1000);
    }

    void hasNoDummyToSpare()
    {
        std::mt19937 random(3);
        for (int round = 0; round < 300; ++round) {
            const AdjacencyLists links = randomLinks(random, 6 + round % 12, uniform(random, 0.1, 0.5));
            const ArcNetwork network = withoutPhases(links);
            for (auto dummy = std::ssize(links); dummy < std::ssize(network.arcs); ++dummy) {
                ArcNetwork without = network;
                without.arcs.erase(without.arcs.begin() + dummy);
                QVERIFY(!flawOf(without, links).isEmpty());
            }
        }
    }
};

} // namespace dynpert::test

TEST_SUITE(arc_network_test, dynpert::test::ArcNetworkTest, QCoreApplication)
#include "arc_network_test.moc"
