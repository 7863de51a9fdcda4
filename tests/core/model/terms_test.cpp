#include "core/io/project_file.h"
#include "core/model/mode_switch.h"
#include "core/model/model.h"
#include "core/model/three_point.h"
#include "support/projects.h"
#include "support/suite.h"

namespace dynpert::test {
namespace {

Project switched(Project project, Mode mode)
{
    switchMode(project, mode);
    return project;
}

Mode otherThan(Mode mode)
{
    return mode == Mode::Servers ? Mode::Speed : Mode::Servers;
}

} // namespace

/// What rewrites an activity's terms: a switch of mode, and a three-point estimate.
class TermsTest : public QObject {
    Q_OBJECT

private slots:
    void switchingKeepsTheStationsAndTheEntries_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"table-7", "servers-1-disrupted", "speed-1", "speed-2-disrupted", "unordered", "stiff"})
            QTest::newRow(name) << name;
    }

    void switchingKeepsTheStationsAndTheEntries()
    {
        QFETCH(QString, name);
        const Project project = knownCase(name);
        const Model before(project);
        const Model after(switched(project, otherThan(project.mode)));
        COMPARE_NEAR(after.cost(after.currentAllocation()), before.cost(before.currentAllocation()), 1e-8);
        const std::vector<Station> were = before.stations(before.currentAllocation());
        const std::vector<Station> are = after.stations(after.currentAllocation());
        for (std::size_t a = 0; a < were.size(); ++a) {
            COMPARE_NEAR(are[a].meanTime, were[a].meanTime, 1e-10 * were[a].meanTime);
            QVERIFY(were[a].isMilestone() || were[a].servers == unlimited ||
                    are[a].servers == were[a].servers);
        }
        const Project reopened = parseProject(serializeProject(after.project())).project;
        QCOMPARE(serializeProject(switched(reopened, project.mode)), serializeProject(project));
    }

    void eachModeKeepsItsOwnEntries()
    {
        const Project start = knownCase("table-7");
        Project project = switched(start, Mode::Speed);
        project.activities[0].terms = {"0.5/sqrt(x)", "x^2", 4.5, 2, 9};
        project.budget = 33.5;
        const Terms entered = project.activities[0].terms;
        for (int round = 0; round < 2; ++round) {
            switchMode(project, Mode::Servers);
            QCOMPARE(project.activities[0].terms.meanTime, start.activities[0].terms.meanTime);
            QCOMPARE(project.budget, start.budget);
            switchMode(project, Mode::Speed);
            QVERIFY(project.activities[0].terms == entered);
            QCOMPARE(project.budget, 33.5);
        }
    }

    void editsThatMeanTheSameInBothModesCrossOver()
    {
        Project project = switched(knownCase("table-7"), Mode::Speed);
        project.activities[0].servers = 6;
        project.activities[1].terms.meanTime = "0";
        project.activities[2].terms.cost = "12";
        switchMode(project, Mode::Servers);
        QCOMPARE(project.activities[0].terms.allocation, 6.0);
        QCOMPARE(project.activities[1].terms.meanTime, "0");
        QCOMPARE(project.activities[2].terms.cost, "12");
    }

    void aBrokenFormulaSurvivesSwitching()
    {
        const Project project{.activities = {{.id = "a", .terms = {"2/", "x="}}}};
        QVERIFY(switched(switched(project, Mode::Speed), Mode::Servers) == project);
    }

    void anEstimateGivesThePertMeanAndDeviation()
    {
        // The mean is (2 + 16 + 12)/6 = 5, and the standard deviation 10/6.
        const ThreePoint estimate{2, 4, 12};
        Activity activity;
        applyEstimate({}, activity, estimate);
        QCOMPARE(Formula(activity.terms.meanTime)(0), 5.0);
        QCOMPARE(activity.cv, 0.3333);
        QVERIFY(estimateIn(activity.terms.meanTime) == estimate);
        QVERIFY(!estimateIn("(2 + 4*4 + 12)/60") && !estimateIn("(2 + 4*4") && !estimateIn("5"));
        QVERIFY(!(ThreePoint{3, 2, 4}.isValid()));
        QCOMPARE(ThreePoint().cv(), 0.0);
    }

    void anEstimateScalesAFormulaInX()
    {
        const Project project{.mode = Mode::Speed};
        Activity activity{.terms = {"1 + 6/x", "x", 3}};
        applyEstimate(project, activity, {2, 4, 12});
        const std::size_t length = activity.terms.meanTime.size();
        applyEstimate(project, activity, {4, 5, 12});
        QCOMPARE(activity.terms.meanTime.size(), length);
        // The second estimate has the mean (4 + 20 + 12)/6 = 6, at x = 3. At x = 6, 1 + 6/x is 2/3 as large.
        COMPARE_NEAR(Formula(activity.terms.meanTime)(3), 6, 1e-12);
        COMPARE_NEAR(Formula(activity.terms.meanTime)(6), 4, 1e-12);
    }
};

} // namespace dynpert::test

TEST_SUITE(terms_test, dynpert::test::TermsTest, QCoreApplication)
#include "terms_test.moc"
