#include "core/network/critical_paths.h"
#include "support/projects.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

class CriticalPathsTest : public QObject {
    Q_OBJECT

private slots:
    void aLowerShareLightsMoreBranches()
    {
        // 0 leads to the branches 1, 2 and 3, and they lead to 4. So does 0 itself, needlessly.
        const AdjacencyLists predecessors{{}, {0}, {0}, {0}, {0, 1, 2, 3}};
        const std::vector criticality{1.0, 0.3, 0.6, 0.1, 1.0};
        QCOMPARE(criticalPaths(predecessors, criticality, 0.5).predecessors,
                 (AdjacencyLists{{}, {}, {0}, {}, {2}}));
        QCOMPARE(criticalPaths(predecessors, criticality, 0.3).contains,
                 (std::vector{true, true, true, false, true}));
    }

    void theLikeliestPathIsLitThoughNothingReachesTheShare()
    {
        const AdjacencyLists twoChains{{}, {0}, {}, {2}};
        QCOMPARE(criticalPaths(twoChains, {0.45, 0.45, 0.55, 0.55}, 0.9).contains,
                 (std::vector{false, false, true, true}));
        QVERIFY(criticalPaths({}, {}, 0.5).contains.empty());
    }

    void everyLitActivityLiesOnAWholeLitPath()
    {
        std::mt19937 random(1);
        for (int size = 1; size < 60; ++size) {
            const AdjacencyLists predecessors = randomLinks(random, size, uniform(random, 0, 0.3));
            std::vector<double> criticality(size);
            std::ranges::generate(criticality, [&] { return uniform(random, 0, 1); });
            const CriticalPaths paths = criticalPaths(predecessors, criticality, 0.85);
            const AdjacencyLists successors = reversed(predecessors);
            const AdjacencyLists litSuccessors = reversed(paths.predecessors);
            for (int a = 0; a < size; ++a) {
                QVERIFY(paths.contains[a] || criticality[a] < 0.85);
                QCOMPARE(!paths.predecessors[a].empty(), paths.contains[a] && !predecessors[a].empty());
                QCOMPARE(!litSuccessors[a].empty(), paths.contains[a] && !successors[a].empty());
            }
        }
    }
};

TEST_SUITE(critical_paths_test, CriticalPathsTest, QCoreApplication)
#include "critical_paths_test.moc"
