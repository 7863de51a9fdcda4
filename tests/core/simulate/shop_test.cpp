#include "core/chain/sojourn.h"
#include "core/optimize/forecasters.h"
#include "core/simulate/events/settling.h"
#include "core/simulate/simulation.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/shops.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

namespace {

Forecast simulatedShop(const Project& project, std::uint64_t projects, std::uint64_t seed = 1)
{
    const Model model(project);
    return simulate(model, model.currentAllocation(), {.seed = seed, .projects = projects});
}

/// Pollaczek and Khinchine's mean time in M/G/1.
double timeInMG1(double rate, double mean, double variance)
{
    return mean + rate * (variance + mean * mean) / 2 / (1 - rate * mean);
}

double timeInMMm(double rate, double meanTime, double servers)
{
    return meanTime + markovianWait({rate, servers, meanTime});
}

/// Under a cap of 1, the service of M/G/1 is the longer of two exponential times.
double timeOfOneAtATime()
{
    constexpr double a = 0.36;
    constexpr double b = 0.42;
    constexpr double shorter = a * b / (a + b);
    constexpr double mean = a + b - shorter;
    return timeInMG1(1, mean, 2 * (a * a + b * b - shorter * shorter) - mean * mean);
}

/// After Rybko and Stolyar (1992). Each of two flows has quick work at one team and then slow work at the
/// other, and each team puts its slow work first. So the two slow activities are never done at once, and
/// together they need 1.2 of the time, though each team's load is 0.7. Here the shortest-work rule sets that
/// order, since the slow work is many short passes.
Project rybkoStolyar()
{
    return shopFrom(R"("arrival_rate": 2, "deadline": 10, "rule": "shortest-work",
        "kinds": [{"id": "east", "share": 1}, {"id": "west", "share": 1}],
        "teams": [{"id": "A", "allocation": 1}, {"id": "B", "allocation": 1}],
        "activities": [
         {"id": "a1", "team": "A", "mean_time": 0.1, "by_kind": {"west": {"chance": 0}}},
         {"id": "b2", "team": "B", "after": ["a1"], "mean_time": 0.06, "rework": {"chance": 0.9}, "by_kind": {"west": {"chance": 0}}},
         {"id": "b1", "team": "B", "mean_time": 0.1, "by_kind": {"east": {"chance": 0}}},
         {"id": "a2", "team": "A", "after": ["b1"], "mean_time": 0.06, "rework": {"chance": 0.9}, "by_kind": {"east": {"chance": 0}}}])");
}

} // namespace

class ShopTest : public QObject {
    Q_OBJECT

private slots:
    void matchesClosedForms_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("mean");
        QTest::newRow("Kelly's product form") << "visited-twice" << 2 * timeInMMm(3.2, 0.69, 3) + 2.9;
        const double passes = 1 / 0.72;
        QTest::newRow("Jackson's product form")
            << "rework-line"
            << passes * (timeInMMm(passes, 0.31, 1) + timeInMMm(passes, 1, 2)) +
                   0.43 * timeInMMm(0.43, 0.9, 1);
        QTest::newRow("a cap of 1 is M/G/1") << "one-at-a-time" << timeOfOneAtATime();
        QTest::newRow("one person, oldest first, is M/G/1")
            << "one-person" << timeInMG1(0.9, 0.71, (0.29 * 0.29 + 0.32 * 0.32) / 4);
        double root = 0.5; // of σ = exp(−μ(1 − σ))
        for (int step = 0; step < 500; ++step)
            root = std::exp(-(1 - root) / 0.79);
        QTest::newRow("D/M/1") << "regular-arrivals" << 0.79 / (1 - root);
    }

    void matchesClosedForms()
    {
        QFETCH(QString, name);
        QFETCH(double, mean);
        const Forecast found = simulatedShop(knownCase(name), isSanitized ? 24'000 : 480'000);
        COMPARE_NEAR(found.figures[Objective::Mean], mean, 1.5 * found.errors[Objective::Mean]);
        QVERIFY(isSanitized || found.errors[Objective::Mean] < 0.015 * mean);
    }

    void prioritiesFollowCobhamsFormula()
    {
        const Forecast found = simulatedShop(knownCase("rush-first"), isSanitized ? 24'000 : 480'000);
        const double residual = (0.3 * 0.45 * 0.45 + 0.7 * 0.93 * 0.93) * 1.25 / 2;
        const double ofRush = 0.3 * 0.45;
        const std::array means{0.45 + residual / (1 - ofRush),
                               0.93 + residual / (1 - ofRush) / (1 - ofRush - 0.7 * 0.93)};
        for (std::size_t kind = 0; kind < means.size(); ++kind)
            COMPARE_NEAR(found.kinds[kind].figures[Objective::Mean], means[kind],
                         1.5 * found.kinds[kind].errors[Objective::Mean]);
        COMPARE_NEAR(found.kinds[0].distribution.cdf(10), found.kinds[0].figures[Objective::OnTime], 0.002);
        QCOMPARE(found.kinds[0].projects + found.kinds[1].projects, found.projects);
    }

    void intervalsHoldUnderReworkPrioritiesAndACap()
    {
        SKIP_IF_SANITIZED();
        constexpr int seeds = 60;
        const double passes = 1 / 0.72;
        const double residual = (0.3 * 0.45 * 0.45 + 0.7 * 0.93 * 0.93) * 1.25 / 2;
        const std::array cases{
            std::pair("rework-line", passes * (timeInMMm(passes, 0.31, 1) + timeInMMm(passes, 1, 2)) +
                                         0.43 * timeInMMm(0.43, 0.9, 1)),
            std::pair("rush-first", 0.786 + residual / 0.865 * (0.3 + 0.7 / 0.214)),
            std::pair("one-at-a-time", timeOfOneAtATime())};
        for (const auto& [name, mean] : cases) {
            int covered = 0;
            for (int seed = 0; seed < seeds; ++seed) {
                const Forecast found = simulatedShop(knownCase(name), 24'000, seed);
                covered +=
                    std::abs(found.figures[Objective::Mean] - mean) <= found.errors[Objective::Mean] ? 1 : 0;
            }
            // Of true 95% intervals, fewer than 52 in 60 cover once in 300 times.
            QVERIFY2(covered >= 52, qPrintable(QStringLiteral("%1: %2").arg(name).arg(covered)));
        }
    }

    void splitsTheTimeByItsUses()
    {
        // Under a cap of 1 no one queues inside, and the project is a customer of M/G/1.
        const Forecast found =
            simulatedShop(shopFrom(R"("arrival_rate": 0.3, "deadline": 9, "cap": 1, "activities": [
            {"id": "a", "mean_time": 1, "cv": 0, "rework": {"chance": 0.2}},
            {"id": "b", "after": ["a"], "mean_time": 0.5, "cv": 0, "wait": true}])"),
                          48'000);
        const double variance = 0.2 / 0.64;
        const PerTimeUse<double> wanted{{1, 0, 0.5, 0.25, timeInMG1(0.3, 1.75, variance) - 1.75}};
        for (const TimeUse use : allTimeUses)
            COMPARE_NEAR(found.timeSpent(use).value, wanted[use], 1.5 * found.timeSpent(use).error + 1e-9);

        // The sweep: M/M/1, and then a wait.
        const Forecast swept = simulatedShop(shopFrom(R"("arrival_rate": 0.5, "deadline": 9, "activities": [
            {"id": "a", "mean_time": 1}, {"id": "b", "after": ["a"], "mean_time": 3, "wait": true}])"),
                                             240'000);
        const PerTimeUse<double> inSweep{{1, 1, 3, 0, 0}};
        for (const TimeUse use : allTimeUses)
            COMPARE_NEAR(swept.timeSpent(use).value, inSweep[use], 1.5 * swept.timeSpent(use).error + 1e-9);
    }

    void findsOutACapThatCannotKeepUp()
    {
        Project project = knownCase("bad-cap");
        try {
            simulatedShop(project, 2400);
            QFAIL("There was an answer.");
        } catch (const Refusal& refusal) {
            const Problem& problem = refusal.problems().front();
            QVERIFY(problem.severity == Severity::NoAnswer && problem.field == Field::Cap);
            problem.mend->apply(project);
        }
        QCOMPARE(project.cap, 2.0);
        QVERIFY(simulatedShop(project, 2400).figures[Objective::Mean] > 1.1);
    }

    void tellsACapJustShortFromOneJustEnough()
    {
        SKIP_IF_SANITIZED();
        // Waits under a cap are M/M/m, with the cap's places as the servers.
        Project project = shopFrom(
            R"("arrival_rate": 4.04, "deadline": 9, "cap": 4, "activities": [{"id": "a", "mean_time": 1, "wait": true}])");
        QVERIFY(refusalOf([&] { simulatedShop(project, 2400); }).contains("cap of 4"));
        project.arrivalRate = 3.84;
        const Forecast found = simulatedShop(project, 2'400'000);
        COMPARE_NEAR(found.figures[Objective::Mean], timeInMMm(3.84, 1, 4),
                     1.5 * found.errors[Objective::Mean]);
        QVERIFY(found.warmUp > 2000);
    }

    void takesNoBurstOfArrivalsForAGrowingBacklog()
    {
        Project project = knownCase("visited-twice");
        project.arrivalRate /= 4;
        project.arrivalCv = 30;
        const Model model(project);
        const Routing routing(model);
        QVERIFY(!settle(routing, Shop(model, model.currentAllocation()), 4e6, {}).growth);
    }

    void findsOutARuleThatCannotKeepUp()
    {
        Project project = rybkoStolyar();
        try {
            simulatedShop(project, 2400);
            QFAIL("There was an answer.");
        } catch (const Refusal& refusal) {
            const Problem& problem = refusal.problems().front();
            QVERIFY(problem.severity == Severity::NoAnswer && problem.field == Field::Rule);
            QVERIFY(QString::fromStdString(problem.message.english()).contains("only 70%"));
            problem.mend->apply(project);
        }
        QVERIFY(simulatedShop(project, 2400).figures[Objective::Mean] < 10);
    }

    void manyProjectsInProcessAreNoBacklog()
    {
        Project project =
            shopFrom(R"("arrival_rate": 100, "deadline": 9, "arrival_cv": 0, "activities": [])");
        for (int a = 0; a < 30; ++a)
            project.activities.push_back({.id = std::to_string(a), .terms = {"1"}, .cv = 2, .isWait = true});
        QVERIFY(simulatedShop(project, 240).figures[Objective::Mean] > 5);
    }

    void theChainTakesATeamsWaitFromItsWholeLoad()
    {
        Project project = knownCase("visited-twice");
        project.timeModel = TimeModel::Chain;
        const Model model(project);
        const Forecast found = evaluate(model, model.currentAllocation());
        QVERIFY(found.method == Method::Exact);
        COMPARE_NEAR(found.figures[Objective::Mean], 2 * timeInMMm(3.2, 0.69, 3) + 2.9, 1e-9);
        QVERIFY(QString::fromStdString(found.warnings.back().message.english())
                    .contains("leaves out: how a team's activities compete"));
    }

    void aKindThatNeverComesHasNoFigures()
    {
        const Forecast found = simulatedShop(shopFrom(R"("arrival_rate": 1, "deadline": 9,
            "kinds": [{"id": "a", "share": 0}, {"id": "b", "share": 3}, {"id": "c", "share": 0}], "activities": [{"id": "1", "mean_time": 0.5}])"),
                                             24'000);
        QVERIFY(found.kinds[0].projects == 0 && found.kinds[2].projects == 0 &&
                std::isnan(found.kinds[0].figures[Objective::Mean]));
        COMPARE_NEAR(found.kinds[1].figures[Objective::Mean], found.figures[Objective::Mean], 1e-9);
    }
};

TEST_SUITE(shop_test, ShopTest, QCoreApplication)
#include "shop_test.moc"
