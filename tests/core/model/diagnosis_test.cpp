#include "core/io/wording.h"
#include "core/model/diagnosis.h"
#include "support/projects.h"
#include "support/suite.h"

namespace dynpert::test {
namespace {

/// Survey → Design → Build, with nothing to say against it.
Project soundProject()
{
    return {.arrivalRate = 1,
            .deadline = 9,
            .activities = {{.id = "Survey", .terms = {"0.5", "x", 1}},
                           {.id = "Design", .after = {"Survey"}, .terms = {"1.5", "x", 2}},
                           {.id = "Build", .after = {"Design"}, .terms = {"0.8", "x", 1}}}};
}

struct Flaw {
    const char* name;
    void (*make)(Project&, Activity& design);
    Severity severity;
    Field field;
    const char* words;
    bool hasMend = false;
};

// The figures in the messages follow from soundProject(), at an arrival rate of 1. A mean time of 1.5 needs 2
// servers, and one of 2 needs 3. The three activities need 1 + 2 + 1 = 4. One server of mean time 7/x keeps
// the margin ε = 0.001 from x = 7 · 1.001 on.
// clang-format off
const std::vector<Flaw>& flaws()
{
    using enum Severity;
    using P = Project;
    using A = Activity;
    static const std::vector<Flaw> all{
        {"no arrivals", [](P& p, A&) { p.arrivalRate = 0; }, Invalid, Field::ArrivalRate, "arrival rate"},
        {"past deadline", [](P& p, A&) { p.deadline = -1; }, Invalid, Field::Deadline, "-1"},
        {"negative budget", [](P& p, A&) { p.budget = -1; }, Invalid, Field::Budget, "budget"},
        {"negative margin", [](P& p, A&) { p.epsilon = -1; }, Invalid, Field::Epsilon, "ε"},
        {"floor in percent", [](P& p, A&) { p.minUtilization = 30; }, Invalid, Field::MinUtilization, "0.3"},
        {"goal in percent", [](P& p, A&) { p.goals[Objective::OnTime] = {90, 1}; }, Invalid, Field::Goal, "0.9"},
        {"negative weight", [](P& p, A&) { p.goals[Objective::Mean] = {1, -1}; }, Invalid, Field::Goal, "weight"},
        {"no activities", [](P& p, A&) { p.activities.clear(); }, NoAnswer, Field::None, "no activities"},
        {"too many", [](P& p, A&) { p.activities.resize(10'001); }, Invalid, Field::None, "10,000"},
        {"same id", [](P& p, A&) { p.activities[2].id = "Survey"; }, Invalid, Field::Id, "Survey"},
        {"cycle", [](P& p, A&) { p.activities[0].after = {"Build"}; }, Invalid, Field::After, "Survey → Design → Build → Survey", true},
        {"after itself", [](P&, A& a) { a.after = {"Design"}; }, Invalid, Field::After, "Design → Design", true},
        {"misspelt link", [](P&, A& a) { a.after = {"Survye"}; }, Invalid, Field::After, "mean “Survey”", true},
        {"link by name", [](P& p, A& a) { p.activities[0].name = "Look"; a.after = {"Look"}; }, Invalid, Field::After, "mean “Survey”", true},
        {"misspelt successor", [](P&, A& a) { a.after = {"Biuld"}; }, Invalid, Field::After, "remove the link", true},
        {"negative time", [](P&, A& a) { a.terms.meanTime = "-1"; }, Invalid, Field::MeanTime, "Design"},
        {"division by 0", [](P&, A& a) { a.terms.meanTime = "1/0"; }, Invalid, Field::MeanTime, "no value"},
        {"extreme time", [](P&, A& a) { a.terms.meanTime = "1e-200"; }, Invalid, Field::MeanTime, "extreme"},
        {"x in a fixed time", [](P&, A& a) { a.terms.meanTime = "1/x"; }, Invalid, Field::MeanTime, "uses x"},
        {"assignment", [](P&, A& a) { a.terms.cost = "x=3"; }, Invalid, Field::Cost, "cost of “Design”"},
        {"undefined cost", [](P&, A& a) { a.terms.cost = "1/(x-2)"; }, Invalid, Field::Cost, "x = 2"},
        {"half a server", [](P&, A& a) { a.terms.allocation = 2.5; }, Invalid, Field::Amount, "2.5"},
        {"no server", [](P&, A& a) { a.terms.allocation = 0; }, Invalid, Field::Amount, "whole number"},
        {"too many servers", [](P&, A& a) { a.terms.allocation = 100'001; }, Invalid, Field::Amount, "100,000"},
        {"too high a bound", [](P&, A& a) { a.terms.min = 100'001; }, Invalid, Field::Min, "100,000"},
        {"crossed bounds", [](P&, A& a) { a.terms.min = 3; a.terms.max = 2; }, Invalid, Field::Max, "Design"},
        {"negative cv", [](P&, A& a) { a.cv = -1; }, Invalid, Field::Cv, "Design"},
        {"negative change cost", [](P&, A& a) { a.changeCost = -1; }, Invalid, Field::ChangeCost, "Design"},
        {"no fixed server", [](P& p, A& a) { p.mode = Mode::Speed; a.servers = 0; }, Invalid, Field::Servers, "unlimited"},
        {"time below 0 at x", [](P& p, A& a) { p.mode = Mode::Speed; a.terms.meanTime = "1 - x"; }, Invalid, Field::MeanTime, "x = 2"},
        {"pinned below 0", [](P& p, A&) { p.baseline = Baseline{.activities = {A{.id = "Build", .terms = {"1", "0", -2}}}}; }, Invalid, Field::None, "baseline", true},
        {"pinned formula", [](P& p, A&) { p.baseline = Baseline{.activities = {A{.id = "Build", .terms = {"1,5"}}}}; }, Invalid, Field::None, "In the baseline"},
        {"overloaded", [](P&, A& a) { a.terms.allocation = 1; }, NoAnswer, Field::Amount, "at least 2 servers", true},
        {"full to the brim", [](P&, A& a) { a.terms.meanTime = "2"; }, NoAnswer, Field::Amount, "at least 3 servers", true},
        {"overloaded at its maximum", [](P&, A& a) { a.terms = {"1.5", "x", 1, 1, 1}; }, NoAnswer, Field::Amount, "Design", true},
        {"too slow", [](P& p, A& a) { p.mode = Mode::Speed; a.terms.meanTime = "7/x"; }, NoAnswer, Field::Amount, "at least 7.007", true},
        {"too few fixed servers", [](P& p, A&) { p.mode = Mode::Speed; }, NoAnswer, Field::Servers, "needs 2 servers", true},
        {"low maximum", [](P&, A& a) { a.terms.max = 1; }, NoAnswer, Field::Max, "at least 2", true},
        {"small budget", [](P& p, A&) { p.budget = 3; }, NoAnswer, Field::Budget, "at least 4", true},
        {"idle station", [](P& p, A& a) { p.stationModel = StationModel::TwoPhase; a.terms.meanTime = "0.1"; }, NoAnswer, Field::MinUtilization, "Design", true},
        {"over budget", [](P& p, A& a) { p.budget = 4; a.terms.allocation = 3; }, Warning, Field::Budget, "uses 5", true},
        {"below the minimum", [](P&, A& a) { a.terms.min = 3; }, Warning, Field::Amount, "minimum of 3", true},
        {"thin margin", [](P&, A& a) { a.terms.meanTime = "1.9995"; }, Warning, Field::Amount, "margin"},
        {"falling cost", [](P&, A& a) { a.terms.cost = "9/x"; }, Warning, Field::Cost, "falls"},
        {"cost that ends", [](P&, A& a) { a.terms.cost = "3 - sqrt(8 - x)"; }, Warning, Field::Cost, "no value"},
        {"rising time", [](P& p, A& a) { p.mode = Mode::Speed; a.terms.meanTime = "0.1x"; }, Warning, Field::MeanTime, "rises"},
        {"time that runs out", [](P& p, A& a) { p.mode = Mode::Speed; a.terms = {"1 - x/8", "x", 2, 1, 8}; }, Warning, Field::Max, "reaches 0"},
        {"unused count", [](P&, A& a) { a.servers = 3; }, Warning, Field::Amount, "not used"},
        {"change of nothing", [](P& p, A&) { p.goals[Objective::Change] = {1, 1}; }, Warning, Field::Goal, "baseline", true},
    };
    return all;
}
// clang-format on

} // namespace

class DiagnosisTest : public QObject {
    Q_OBJECT

private slots:
    void findsNothingInASoundProject()
    {
        Project project = soundProject();
        QCOMPARE(translated(findProblems(project)), "");
        project.mode = Mode::Speed;
        project.activities[1].terms = {"exp(-x)", "exp(x)", 2};
        project.activities[2].terms = {"0"};
        QCOMPARE(translated(findProblems(project)), "");
    }

    void namesEachFlawAndMendsIt_data()
    {
        QTest::addColumn<int>("index");
        for (int i = 0; i < std::ssize(flaws()); ++i)
            QTest::newRow(flaws()[i].name) << i;
    }

    void namesEachFlawAndMendsIt()
    {
        QFETCH(int, index);
        const Flaw& flaw = flaws()[index];
        Project project = soundProject();
        flaw.make(project, project.activities[1]);
        const Problems problems = findProblems(project);
        QVERIFY(!problems.empty());
        const Problem& first = problems.front();
        QVERIFY2(translated(first.message).contains(flaw.words), qPrintable(translated(problems)));
        QCOMPARE(first.severity, flaw.severity);
        QCOMPARE(first.field, flaw.field);
        QCOMPARE(first.mend.has_value(), flaw.hasMend);
        if (first.mend) {
            first.mend->apply(project);
            QCOMPARE(translated(findProblems(project)), "");
        }
    }

    void reportsEveryFaultAtOnce()
    {
        Project project = soundProject();
        project.deadline = 0;
        project.activities[0].terms.cost = "y";
        project.activities[2].after = {"Nowhere"};
        QCOMPARE(findProblems(project).size(), 3U);
    }

    void findsAnOverloadBesideAnUnreadableFormula()
    {
        Project project = soundProject();
        project.activities[0].terms.meanTime = "2 +";
        project.activities[1].terms.allocation = 1;
        const Problems problems = findProblems(project);
        QCOMPARE(problems.size(), 2U);
        QVERIFY(problems[0].activity == "Survey" && problems[1].activity == "Design" && problems[1].mend);
    }

    void keepsALongCycleReadable()
    {
        Project project;
        for (int a = 0; a < 10'000; ++a)
            project.activities.push_back(
                {.id = std::to_string(a), .after = {std::to_string((a + 9'999) % 10'000)}});
        const QString text = translated(findProblems(project));
        QVERIFY2(text.contains("29 → … → 9999 → 0.") && text.size() < 400, qPrintable(text));
    }

    void allowsWhatACountOfEveryAllocationAllows()
    {
        std::mt19937 random(2);
        for (int trial = 0; trial < 2000; ++trial) {
            // In whole hundredths the constraints can be tested with no rounding, ties included.
            const auto draw = [&](int low, int high) {
                return std::uniform_int_distribution(low, high)(random);
            };
            const int rate = draw(1, 12);
            const int time = 5 * draw(1, 30);
            const int margin = 25 * draw(0, 4);
            const int floor = 10 * draw(0, 7);
            const int min = draw(1, 6);
            const int max = min + draw(0, 20);
            std::optional<Range> expected;
            for (int m = min; m <= max; ++m) {
                if (100 * m > rate * time && 10'000 * m >= (100 * rate + margin) * time &&
                    rate * time >= floor * m)
                    expected = Range{expected ? expected->low : m, 1.0 * m};
            }
            const Project project{
                .arrivalRate = 1.0 * rate, .epsilon = margin / 100.0, .minUtilization = floor / 100.0};
            QVERIFY(AllocationResponse(project, {.terms = {plainNumber(time / 100.0), "x", {}, min, max}})
                        .allowed() == expected);
        }
    }

    void allowsOnlyWhereTheCostHasAValue()
    {
        // Two servers are the least that are stable, and the root has no value beyond 8.
        QVERIFY(AllocationResponse({}, {.terms = {"1.5", "3 - sqrt(8 - x)"}}).allowed() == (Range{2, 8}));
    }

    void solvesForTheSpeedsThatAreAllowed()
    {
        const Project project{.mode = Mode::Speed, .arrivalRate = 2, .minUtilization = 0.25};
        // The margin needs 3x/6 − 2 ≥ ε = 0.002, and the load floor needs 2·6/(3x) ≥ 0.25.
        const AllocationResponse curved(project, {.terms = {"6/x"}, .servers = 3});
        COMPARE_NEAR(curved.current(), 4.004, 1e-9);
        COMPARE_NEAR(curved.allowed().value().high, 16, 1e-9);
        // The margin needs a mean time of at most 1/2.002, and the floor one of at least 0.125. That interval
        // of x is shorter than one step of the scan.
        const AllocationResponse straight(project, {.terms = {"100 - x/2"}});
        COMPARE_NEAR(straight.allowed().value().low, 200 - 2 / 2.002, 1e-9);
        COMPARE_NEAR(straight.allowed().value().high, 199.75, 1e-9);
    }

    void countsChangeFromTheBaseline()
    {
        Project project = soundProject();
        project.baseline = Baseline{{{.id = "Design", .terms = {"1.5", "x", 5}},
                                     {.id = "Gone", .terms = {"1", "x", 7}},
                                     {.id = "Survey", .terms = {"2.5"}}}};
        project.activities[1].changeCost = 10;
        const Model model(project);
        // The pinned Survey has no allocation, and at a mean time of 2.5 needs 3 servers. Build is new. So
        // the changes cost |1 − 3| + 10 · |2 − 5| + |1 − 0|, and the deleted activity nothing.
        QCOMPARE(model.baselineAllocation(), (Allocation{3, 5, 0}));
        QCOMPARE(model.changeCost(model.currentAllocation()), 2 + 30 + 1.0);
        QCOMPARE(model.cost(model.currentAllocation()), 4.0);
    }
};

} // namespace dynpert::test

TEST_SUITE(diagnosis_test, dynpert::test::DiagnosisTest, QCoreApplication)
#include "diagnosis_test.moc"
