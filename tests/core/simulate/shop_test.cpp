#include "core/chain/sojourn.h"
#include "core/optimize/forecasters.h"
#include "core/simulate/events/pilot_run.h"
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

/// The mean time in M/M/m, from Erlang's C.
double timeInMMm(double rate, double meanTime, double servers)
{
    return meanTime + markovianWait({rate, servers, meanTime});
}

// The exact mean times of some known cases. Their numbers are those in tests/data/cases.

/// "visited-twice" has Kelly's product form. Its team is M/M/3 at twice the arrival rate of 1.6, and a wait
/// of 2.9 lies between the two visits.
double timeOfVisitedTwice()
{
    return 2 * timeInMMm(3.2, 0.69, 3) + 2.9;
}

/// "rework-line" is a Jackson network, so each station is M/M/m at its own rate of visits. The first two are
/// repeated with the chance 0.28, and 43% of the projects need the third.
double timeOfReworkLine()
{
    const double passes = 1 / (1 - 0.28);
    return passes * (timeInMMm(passes, 0.31, 1) + timeInMMm(passes, 1, 2)) + 0.43 * timeInMMm(0.43, 0.9, 1);
}

/// "rush-first" is M/G/1 with priorities and no interruptions, so Cobham's formula gives the times of its two
/// kinds. They have the shares 0.3 and 0.7 of one arrival in a unit of time, and a cv of 0.5.
std::array<double, 2> timesOfRushFirst()
{
    constexpr double rushTime = 0.45;
    constexpr double usualTime = 0.93;
    constexpr double rushLoad = 0.3 * rushTime;
    constexpr double usualLoad = 0.7 * usualTime;
    constexpr double residualWork = (rushLoad * rushTime + usualLoad * usualTime) * (1 + 0.5 * 0.5) / 2;
    return {rushTime + residualWork / (1 - rushLoad),
            usualTime + residualWork / (1 - rushLoad) / (1 - rushLoad - usualLoad)};
}

/// "one-at-a-time" has a cap of 1, which makes it M/G/1. The service is the longer of two exponential times.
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
        QTest::newRow("Kelly's product form") << "visited-twice" << timeOfVisitedTwice();
        QTest::newRow("Jackson's product form") << "rework-line" << timeOfReworkLine();
        QTest::newRow("a cap of 1 is M/G/1") << "one-at-a-time" << timeOfOneAtATime();
        // The service is the sum of 0.29 and 0.32, each with a cv of 0.5, and a fixed 0.1.
        QTest::newRow("one person, oldest first, is M/G/1")
            << "one-person" << timeInMG1(0.9, 0.71, (0.29 * 0.29 + 0.32 * 0.32) / 4);
        // In D/M/1 with gaps of 1, the mean time is 1/(μ(1 − σ)), where σ < 1 solves σ = exp(−μ(1 − σ)).
        double root = 0.5;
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
        const std::array<double, 2> means = timesOfRushFirst();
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
        const auto [rush, usual] = timesOfRushFirst();
        const std::array cases{std::pair("rework-line", timeOfReworkLine()),
                               std::pair("rush-first", 0.3 * rush + 0.7 * usual),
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
        // The count of passes through a is geometric, with the mean 1.25 and the variance 0.2/0.8². The uses
        // are work, queueing, waits, rework and the time outside.
        const double variance = 0.2 / 0.64;
        const PerTimeUse<double> wanted{{1, 0, 0.5, 0.25, timeInMG1(0.3, 1.75, variance) - 1.75}};
        for (const TimeUse use : allTimeUses)
            COMPARE_NEAR(found.timeSpent(use).value, wanted[use], 1.5 * found.timeSpent(use).error + 1e-9);

        // The sweep. M/M/1 at a load of 0.5 queues for as long as it works, and then comes a wait.
        const Forecast swept = simulatedShop(shopFrom(R"("arrival_rate": 0.5, "deadline": 9, "activities": [
            {"id": "a", "mean_time": 1}, {"id": "b", "after": ["a"], "mean_time": 3, "wait": true}])"),
                                             240'000);
        const PerTimeUse<double> inSweep{{1, 1, 3, 0, 0}};
        for (const TimeUse use : allTimeUses)
            COMPARE_NEAR(swept.timeSpent(use).value, inSweep[use], 1.5 * swept.timeSpent(use).error + 1e-9);
    }

    void findsOutACapThatCannotKeepUp()
    {
        // A project needs 1.1 of work in a row, so a cap of 1 lets 0.91 through where 1 arrives. With two in
        // process, the closed product-form network lets 1.1/0.95 = 1.16 through.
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
        // The relaxation time of that queue, 1/(4(1 − √0.96)²), is about 2,350 arrivals.
        QVERIFY(found.warmUp > 2000);
    }

    void takesNoBurstOfArrivalsForAGrowingBacklog()
    {
        Project project = knownCase("visited-twice");
        project.arrivalRate /= 4;
        project.arrivalCv = 30;
        const Model model(project);
        const Routing routing(model);
        QVERIFY(!runPilot(routing, Shop(model, model.currentAllocation()), 4e6, {}).growth);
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
        // The longest of 30 such waits has a mean of about 8, so about 800 projects are there at once.
        QVERIFY(simulatedShop(project, 240).figures[Objective::Mean] > 5);
    }

    void theChainTakesATeamsWaitFromItsWholeLoad()
    {
        Project project = knownCase("visited-twice");
        project.timeModel = TimeModel::Chain;
        const Model model(project);
        const Forecast found = evaluate(model, model.currentAllocation());
        QVERIFY(found.method == Method::Exact);
        COMPARE_NEAR(found.figures[Objective::Mean], timeOfVisitedTwice(), 1e-9);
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
