#include "core/network/precedence.h"
#include "support/projects.h"
#include "support/suite.h"

#include <algorithm>

namespace dynpert::test {
namespace {

using Relation = std::vector<std::vector<bool>>;

/// Warshall's closure: whether the first index precedes the second.
Relation warshall(const AdjacencyLists& predecessors)
{
    const std::size_t n = predecessors.size();
    Relation before(n, std::vector<bool>(n));
    for (std::size_t b = 0; b < n; ++b) {
        for (const int a : predecessors[b])
            before[a][b] = true;
    }
    for (std::size_t via = 0; via < n; ++via) {
        for (std::size_t a = 0; a < n; ++a) {
            for (std::size_t b = 0; before[a][via] && b < n; ++b)
                before[a][b] = before[a][b] || before[via][b];
        }
    }
    return before;
}

/// The pairs of `kept`, by place, that have none of `kept` between them.
AdjacencyLists coveringPairs(const Relation& before, const std::vector<int>& kept)
{
    AdjacencyLists links(kept.size());
    for (int b = 0; b < std::ssize(kept); ++b) {
        for (int a = 0; a < std::ssize(kept); ++a) {
            const auto isBetween = [&](int via) { return before[kept[a]][via] && before[via][kept[b]]; };
            if (before[kept[a]][kept[b]] && std::ranges::none_of(kept, isBetween))
                links[b].push_back(a);
        }
    }
    return links;
}

} // namespace

class PrecedenceTest : public QObject {
    Q_OBJECT

private slots:
    void matchesTheDefinitions()
    {
        std::mt19937 random(3);
        for (const int size : {0, 1, 2, 5, 9, 14, 30, 63, 64, 65, 130}) {
            for (const double density : {0.03, 0.2, 0.7}) {
                const AdjacencyLists links = randomLinks(random, size, density);
                const Relation before = warshall(links);
                const Precedence precedence(links);
                std::vector<int> all;
                for (int b = 0; b < size; ++b) {
                    all.push_back(b);
                    const std::vector<bool> earlier = reachableFrom(links, b);
                    for (int a = 0; a < size; ++a) {
                        QCOMPARE(precedence.precedes(a, b), before[a][b]);
                        QCOMPARE(earlier[a], a == b || before[a][b]);
                        QVERIFY(a < b || !before[precedence.order()[a]][precedence.order()[b]]);
                    }
                }
                QVERIFY(precedence.direct() == coveringPairs(before, all));
                std::vector<int> kept = precedence.order();
                std::erase_if(kept, [&](int) { return random() % 2 == 0; });
                QVERIFY(precedence.among(kept) == coveringPairs(before, kept));
            }
        }
    }

    void findsACycleExactlyWhenThereIsOne()
    {
        std::mt19937 random(4);
        int cycles = 0;
        for (int trial = 0; trial < 300; ++trial) {
            AdjacencyLists links = randomLinks(random, 8, 0.3);
            const int from = static_cast<int>(random() % 8);
            links[random() % 8].push_back(from);
            const std::vector<int> cycle = findCycle(links);
            QCOMPARE(!cycle.empty(), warshall(links)[from][from]);
            for (std::size_t i = 0; i < cycle.size(); ++i)
                QVERIFY(std::ranges::count(links[cycle[(i + 1) % cycle.size()]], cycle[i]) > 0);
            cycles += cycle.empty() ? 0 : 1;
        }
        QVERIFY(cycles > 30 && cycles < 270);
    }
};

} // namespace dynpert::test

TEST_SUITE(precedence_test, dynpert::test::PrecedenceTest, QCoreApplication)
#include "precedence_test.moc"
