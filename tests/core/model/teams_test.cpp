#include "core/io/project_file.h"
#include "core/model/baseline.h"
#include "core/model/chain_limits.h"
#include "core/model/copying.h"
#include "core/model/diagnosis.h"
#include "core/model/flow_edits.h"
#include "core/model/mode_switch.h"
#include "core/model/removal.h"
#include "core/model/team_edits.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/shops.h"
#include "support/suite.h"

namespace dynpert::test {
namespace {

Project separateCrews()
{
    return shopFrom(R"("arrival_rate": 2, "deadline": 9, "activities": [
        {"id": "1", "name": "Strip", "mean_time": 0.8, "cost": "3*x + 5", "allocation": 2, "max": 6},
        {"id": "2", "name": "Repair", "after": ["1"], "mean_time": 1.2, "cost": "x^2", "allocation": 3, "max": 5},
        {"id": "3", "name": "Test", "after": ["2"], "mean_time": 0.4, "cost": "2*x", "allocation": 1}])");
}

std::pair<double, double> serversAndCost(const Project& project)
{
    const Model model(project);
    return {totalOf(model.currentAllocation()),
            std::round(1e6 * model.cost(model.currentAllocation())) / 1e6};
}

std::vector<double> loadsOf(const Project& project)
{
    const Model model(project);
    std::vector<double> loads;
    for (const Station& station : model.stations(model.currentAllocation()))
        loads.push_back(station.load());
    return loads;
}

} // namespace

class TeamsTest : public QObject {
    Q_OBJECT

private slots:
    void aLoadCountsKindsChancesAndRepeats()
    {
        const Model model(loadProject(dataPath("formats/version-2-teams.dynpert")).project);
        // From the file: 40% of the projects need a repair of 2, and 60% need one of 0.9 with a chance of
        // 0.8. Rework with a chance of 0.15 repeats the repair and the test 1/0.85 times. Two projects arrive
        // a day.
        const double repairs = (0.4 * 2 + 0.6 * 0.8 * 0.9) / 0.85;
        COMPARE_NEAR(model.staffing().station(TeamIndex{0}, model.currentAllocation()).load(),
                     2 * (0.8 + repairs) / 7, 1e-12);
        COMPARE_NEAR(model.stations(model.currentAllocation())[3].load(), 2 * 0.4 / 0.85 / 2, 1e-12);
        QCOMPARE(model.currentAllocation(), (Allocation{0, 0, 0, 2, 7}));
        // The strip's fixed cost, two testers at 1, and seven fitters at 4.
        QCOMPARE(model.cost(model.currentAllocation()), 3 + 2 + 28.0);
        // Since the baseline the team has one more server, at a change cost of 2, and the test two, at 1
        // each.
        QCOMPARE(model.changeCost(model.currentAllocation()), 4.0);
    }

    void badInputNamesThePlaceAndHasAMend_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("words");
        // tests/data/cases/README.md works out the loads.
        QTest::newRow("team") << "bad-team" << QStringList{"Weld", "Fiters", "Did you mean “Fitters”"};
        QTest::newRow("load") << "bad-team-load"
                              << QStringList{"Fitters", "110%", "“Weld” 70%", "“Cut” 40%", "at least 2"};
        QTest::newRow("load by rework") << "bad-rework-load" << QStringList{"Fitters", "114%"};
        QTest::newRow("forward") << "bad-rework-forward" << QStringList{"Check", "Pack", "earlier"};
        QTest::newRow("certain") << "bad-rework-forever" << QStringList{"Check", "certain"};
        QTest::newRow("crossing") << "bad-loops-cross" << QStringList{"Check", "Pack", "cross"};
        QTest::newRow("kind") << "bad-kind" << QStringList{"Cut", "huge"};
    }

    void badInputNamesThePlaceAndHasAMend()
    {
        QFETCH(QString, name);
        QFETCH(QStringList, words);
        Project project = knownCase(name);
        const Problem problem = findProblems(project).front();
        const QString text = QString::fromStdString(problem.message.english());
        for (const QString& word : words)
            QVERIFY2(text.contains(word), qPrintable(text));
        QVERIFY(findHolder(project, problem.activity));
        problem.mend->apply(project);
        QVERIFY(gravest(findProblems(project)) == Severity::Warning);
    }

    void refusesEntriesThatContradictOrExceed()
    {
        const auto refusal = [](const std::function<void(Project&)>& spoil) {
            Project project = knownCase("shop-capped");
            spoil(project);
            return refusalOf([&] { const Model model(project); });
        };
        QVERIFY(refusal([](Project& p) { p.activities[0].terms.cost = "2*x"; }).contains("its team's"));
        QVERIFY(refusal([](Project& p) { p.activities[0].isWait = true; }).contains("needs nobody"));
        QVERIFY(refusal([](Project& p) { p.activities[0].chance = 60; }).contains("from 0 to 1"));
        QVERIFY(refusal([](Project& p) {
                    p.activities[0].byKind["small"].meanTime = "-1";
                }).contains("A1 (small)"));
        QVERIFY(refusal([](Project& p) { p.activities[7].rework->chance = 0.999; }).contains("limit is 100"));
        QVERIFY(refusal([](Project& p) { p.teams[0].id = "A1"; }).contains("both have the id"));
        QVERIFY(refusal([](Project& p) { p.teams[0].terms.allocation = 2.5; }).contains("whole number"));
        QVERIFY(refusal([](Project& p) {
                    p.kinds[0].share = p.kinds[1].share = 0;
                }).contains("No kind has a share"));
        QVERIFY(refusal([](Project& p) { p.cap = 0; }).contains("The cap is 0"));
        QVERIFY(refusal([](Project& p) { p.teams.resize(limits::teams + 1); }).contains("limit is 1,000"));
        QVERIFY(refusal([](Project& p) { p.kinds.resize(limits::kinds + 1); }).contains("limit is 20"));
    }

    void aNewTeamKeepsTheServersAndTheCost()
    {
        Project project = separateCrews();
        const auto before = serversAndCost(project);
        assignTeam(project, {"1", "2"}, "Fitters");
        QCOMPARE(serversAndCost(project), before);
        // The growing costs 3 · 2 and 3² come to 15 for 2 + 3 servers, or 3 each. The maxima add up to 6 + 5.
        QVERIFY(project.teams.front().terms == (TeamTerms{"3*x", 5, {}, 11}));
        QCOMPARE(project.activities[0].terms.cost, "5");

        Project oneByOne = separateCrews();
        assignTeam(oneByOne, {"1"}, "Fitters");
        assignTeam(oneByOne, {"2"}, "fitters");
        QVERIFY(oneByOne == project);

        assignTeam(project, {"1", "2"}, "Mechanics");
        QCOMPARE(project.teams.size(), 1U);
        QCOMPARE(project.teams.front().label(), "Mechanics");
        removeTeam(project, "Fitters");
        QVERIFY(project.teams.empty());
        QCOMPARE(serversAndCost(project), before);
    }

    void aFreshActivityBringsATeamItsLoadAndNoServers()
    {
        Project project = separateCrews();
        assignTeam(project, {"1", "2"}, "Fitters");
        const double load = loadsOf(project).front();
        assignTeam(project, {addActivity(project)}, "Fitters");
        QCOMPARE(project.teams.front().terms.allocation, 5.0);
        QVERIFY(loadsOf(project).front() > load);
    }

    void editsKeepReworkWhole()
    {
        Project project = separateCrews();
        QVERIFY(reworkObstacle(project, {"1", "3"}));
        setRework(project, {"3", "1"});
        changeId(project, "1", "strip");
        QVERIFY(hasRework(project, {"3", "strip"}));
        removeActivities(project, {"strip"}, Bridging::None);
        QVERIFY(hasRework(project, {"3", "2"}));
        removeActivities(project, {"2"}, Bridging::None);
        QVERIFY(hasRework(project, {"3", "3"}));
    }

    void pastingBringsTeamsKindsAndRework()
    {
        const Project source = knownCase("shop-least-slack");
        Ids all;
        for (const Activity& activity : source.activities)
            all.insert(activity.id);
        const Project copied = parseProject(serializeProject(excerpt(source, all))).project;
        Project target{.arrivalRate = source.arrivalRate};
        const Project before = target;
        paste(target, copied);
        QCOMPARE(loadsOf(target), loadsOf(source));
        QVERIFY(moveToQueuesIfNeeded(target, before));
        paste(target, copied);
        QCOMPARE(target.teams.size(), source.teams.size());
        // The file's ten activities become 11 to 20 the second time, and its rework leads from A8 back to A4.
        QVERIFY(hasRework(target, {"18", "14"}));
    }

    void aChangedIdIsNoReasonToLeaveTheChain()
    {
        Project before;
        addActivity(before);
        before.activities.front().cv = 0.3;
        Project edited = before;
        changeId(edited, "1", "strip");
        QVERIFY(!moveToQueuesIfNeeded(edited, before));
        edited.activities.front().cv = 0.4;
        QVERIFY(moveToQueuesIfNeeded(edited, before));
    }

    void aSwitchOfModeKeepsEveryLoadAndComesBack()
    {
        for (unsigned seed = 0; seed < seedCount(40); ++seed) {
            std::mt19937 random(seed);
            const Project original = randomShop(random, 0.8);
            Project project = original;
            switchMode(project, Mode::Speed);
            const std::vector<double> before = loadsOf(original);
            const std::vector<double> after = loadsOf(project);
            for (std::size_t a = 0; a < before.size(); ++a)
                COMPARE_NEAR(after[a], before[a], 1e-8);
            project = parseProject(serializeProject(project)).project;
            switchMode(project, Mode::Servers);
            QCOMPARE(serializeProject(project), serializeProject(original));
        }
    }

    void inSpeedModeOpenAllocationsAreStableTogether()
    {
        const Model model(shopFrom(
            R"("mode": "speed", "arrival_rate": 1, "deadline": 9, "teams": [{"id": "T", "servers": 2, "cost": "5*x"}],
            "activities": [{"id": "1", "team": "T", "mean_time": "3/x", "cost": "x"}, {"id": "2", "team": "T", "mean_time": "3/x"}])"));
        // Two servers keep up with 3/x + 3/x of work from just above x = 3 on. The cost is then 5 · 2 + 3.
        COMPARE_NEAR(model.currentAllocation()[0], 3, 0.01);
        QVERIFY(model.teamsAreStable(model.currentAllocation()));
        COMPARE_NEAR(model.cost(model.currentAllocation()), 13, 0.01);
    }

    void aBaselineKeepsItsTeams()
    {
        Project project = knownCase("shop-first-come");
        pinBaseline(project);
        QVERIFY(findProblems(project).empty() && disruptionOf(project).empty());
        removeActivities(project, {"A4", "A7"}, Bridging::KeepOrder);
        removeTeam(project, "T2");
        QCOMPARE(disruptionOf(project).freed, 5.0); // the servers of T2 in the file
        QCOMPARE(loadsOf(pinnedProject(project)), loadsOf(knownCase("shop-first-come")));
        restoreActivity(project, "A7");
        QVERIFY(findById(project.teams, "T2"));
    }
};

} // namespace dynpert::test

TEST_SUITE(teams_test, dynpert::test::TeamsTest, QCoreApplication)
#include "teams_test.moc"
