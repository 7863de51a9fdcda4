#include "core/model/baseline.h"
#include "core/model/edits.h"
#include "core/model/model.h"
#include "core/model/removal.h"
#include "support/projects.h"
#include "support/suite.h"

namespace dynpert::test {

class BaselineTest : public QObject {
    Q_OBJECT

    using Names = std::vector<std::string>;
    using Pairs = std::vector<Link>;

private slots:
    void pinningWritesDownOpenAllocations()
    {
        Project project = knownCase("six-stations");
        QVERIFY(disruptionOf(project).empty());
        // 10 projects a year of 0.4 years each keep four servers busy, so five are the least. The other
        // activities keep the file's allocations, and the milestone gets 0.
        project.activities[4].terms.allocation.reset();
        project.activities[5].terms = {.meanTime = "0"};
        pinBaseline(project);
        QVERIFY(disruptionOf(project).empty());

        project.arrivalRate = 2;
        const Model model(project);
        QCOMPARE(model.baselineAllocation(), (Allocation{3, 4, 3, 3, 5, 0}));
        QCOMPARE(model.currentAllocation(), model.baselineAllocation());
        QCOMPARE(Model(pinnedProject(project)).currentAllocation(), model.baselineAllocation());
    }

    void pinsAProjectThatIsWrong()
    {
        Project project = knownCase("six-stations");
        project.activities[0].terms = {.meanTime = "1/("};
        project.activities[1].after = {"nowhere"};
        pinBaseline(project);
        QVERIFY(disruptionOf(project).empty());
        removeActivities(project, {"1"}, Bridging::None);
        QCOMPARE(disruptionOf(project).deleted, Names{"1"});
    }

    void tellsWhatChanged()
    {
        Project project = knownCase("servers-1-disrupted");
        findById(project.activities, "A3")->terms.meanTime = "0.6";
        findById(project.activities, "A4")->after.clear();
        const Disruption disruption = disruptionOf(project);
        QCOMPARE(disruption.inserted, Names{"New"});
        QCOMPARE(disruption.deleted, Names{"A2"});
        QCOMPARE(disruption.altered, Names{"A3"});
        QCOMPARE(disruption.addedLinks, (Pairs{{"A1", "New"}, {"New", "A5"}}));
        QCOMPARE(disruption.removedLinks, (Pairs{{"A3", "A4"}}));
        QCOMPARE(disruption.freed, 3.0); // the servers of A2 in the file's baseline
    }

    void namesOrderAndAllocationsAreNoDisruption()
    {
        Project project = knownCase("six-stations");
        pinBaseline(project);
        changeId(project, "3", "repair");
        project.activities[0].name = "Strip down";
        project.activities[1].terms.allocation = 6;
        std::reverse(project.activities[4].after.begin(), project.activities[4].after.end());
        std::reverse(project.activities.begin(), project.activities.end());
        QVERIFY(disruptionOf(project).empty());
    }
};

} // namespace dynpert::test

TEST_SUITE(baseline_test, dynpert::test::BaselineTest, QCoreApplication)
#include "baseline_test.moc"
