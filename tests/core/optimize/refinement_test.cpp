#include "core/optimize/optimizer.h"
#include "core/optimize/refinement.h"
#include "core/simulate/simulation.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// Two stations in a line, of which the chain favours the busier. But that one's work is steady and the
/// other's erratic, so the real queue is at the other.
Project steadyAndErratic(Mode mode)
{
    const bool countsServers = mode == Mode::Servers;
    Project project{.mode = mode, .deadline = 20, .budget = countsServers ? 5 : 2.6};
    project.goals[Objective::Mean] = Goal{0, 1};
    project.activities = {
        {.id = "erratic", .terms = {.meanTime = countsServers ? "1.4" : "1/x", .max = 4}, .cv = 2},
        {.id = "steady",
         .after = {"erratic"},
         .terms = {.meanTime = countsServers ? "1.5" : "1/x", .max = 4},
         .cv = 0}};
    return project;
}

Refinement refined(const Project& project, const OptimizeOptions& options = {})
{
    return refine(project, optimize(Model(project)).forecast.allocation, options);
}

} // namespace

class RefinementTest : public QObject {
    Q_OBJECT

private slots:
    void movesAServerToWhereTheRealQueueIs()
    {
        const Project project = steadyAndErratic(Mode::Servers);
        const Refinement result = refined(project);
        // Each station needs two servers, so the fifth goes to one or the other. By Erlang's formula it
        // saves 1.17 at the erratic one and 1.69 at the steady one, which the chain takes as exponential.
        QCOMPARE(result.start.forecast.allocation, (Allocation{2, 3}));
        QVERIFY(result.better && result.isSettled);
        QCOMPARE(result.answer().forecast.allocation, (Allocation{3, 2}));
        QVERIFY(result.gain.error > 0 && result.gain.value > result.gain.error);

        const auto meanOf = [model = Model(project)](const Allocation& allocation) {
            return simulate(model, allocation, {.seed = 99}).figures[Objective::Mean];
        };
        COMPARE_NEAR(result.gain.value, meanOf({2, 3}) - meanOf({3, 2}), 2 * result.gain.error + 0.05);
    }

    void findsTheContinuousOptimum()
    {
        // Alone, the erratic station is M/G/1, whose mean is that of Pollaczek and Khinchine. The optimum is
        // where the mean equals the cost x. The chain's mean is 1/(x − 1), so there it is the golden ratio.
        Project project = steadyAndErratic(Mode::Speed);
        project.budget.reset();
        project.activities.pop_back();
        project.activities[0].terms.cost = "x";
        project.goals[Objective::Cost] = Goal{0, 1};
        const auto mean = [](double x) { return 1 / x + 5 / (2 * x * (x - 1)); };
        double best = 1.1;
        while (mean(best) > best)
            best += 1e-4;

        const Refinement result = refined(project);
        COMPARE_NEAR(result.start.forecast.allocation[0], (1 + std::sqrt(5)) / 2, 1e-3);
        COMPARE_NEAR(result.answer().forecast.allocation[0], best, 0.02);
    }

    void tradesWithinTheBudget()
    {
        SKIP_IF_SANITIZED();
        Project project = steadyAndErratic(Mode::Speed);
        project.budget = 4;
        const Refinement result = refined(project);
        const Allocation& allocation = result.answer().forecast.allocation;
        QVERIFY(result.better);
        // The chain sees two equal stations, and gives each 2. On the queues the erratic one must get more.
        QVERIFY(allocation[0] > 2.05);
        COMPARE_NEAR(allocation[0] + allocation[1], 4, 1e-6);
    }

    void mendsAHardLimitThatTheRealSystemBreaks()
    {
        Project project = steadyAndErratic(Mode::Servers);
        project.budget.reset();
        for (Activity& activity : project.activities)
            activity.terms.cost = "x";
        project.goals[Objective::Cost] = Goal{0, 1};
        project.goals[Objective::Mean] = Goal{6.3, 0};
        const Refinement result = refined(project);
        QVERIFY(!result.start.attainment.keepsHardLimits);
        QVERIFY(result.better && result.answer().attainment.keepsHardLimits);
        // A regression value from this program. It agrees with the first test: a fifth server does most at
        // the erratic station.
        QCOMPARE(result.answer().forecast.allocation, (Allocation{3, 2}));
    }

    void takesNoLuckForAGain()
    {
        SKIP_IF_SANITIZED();
        // The two allocations that spend the budget are equally good, so one always seems better.
        Project project = steadyAndErratic(Mode::Servers);
        project.activities[1].terms = project.activities[0].terms;
        project.activities[0].cv = project.activities[1].cv = 1;
        int reported = 0;
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            if (refine(project, {2, 3}, {{.seed = seed}}).better)
                ++reported;
        }
        // A 95% interval lies wholly above the truth once in 40 runs.
        QVERIFY(reported <= 2);
    }

    void saysWhenTimeIsUp()
    {
        const Refinement result = refined(steadyAndErratic(Mode::Servers), {.timeLimit = 0});
        QVERIFY(!result.isSettled);
        QCOMPARE(result.allocationsTried, 0U);
    }

    void neverReturnsAStartThatBreaksALimit()
    {
        // No allocation is above 86.1% on time in the queues (a simulated answer in
        // tests/data/cases/expected.json).
        const Project project = knownCase("limit-only-chain-keeps");
        QVERIFY(refusalOf([&] { refined(project); }).contains("on-time probability"));
    }

    void needsAGoal()
    {
        Project project = steadyAndErratic(Mode::Servers);
        project.goals = {};
        QVERIFY(refusalOf([&] { refine(project, {2, 3}); }).contains("no goals"));
    }
};

TEST_SUITE(refinement_test, RefinementTest, QCoreApplication)
#include "refinement_test.moc"
