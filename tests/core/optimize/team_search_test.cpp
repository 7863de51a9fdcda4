#include "core/insight/capacity.h"
#include "core/insight/marginals.h"
#include "core/insight/pareto_front.h"
#include "core/insight/policies.h"
#include "core/model/baseline.h"
#include "core/model/removal.h"
#include "core/model/team_edits.h"
#include "core/optimize/objective_ranges.h"
#include "core/optimize/reallocation.h"
#include "support/enumeration.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/shops.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// Two visits of the same mean to one team, with a wait between. By Kelly's product form the team is M/M/m.
Project teamVisitedTwice()
{
    Project project = knownCase("visited-twice");
    project.teams[0].terms = {.cost = "x", .allocation = 3, .max = 6};
    return project;
}

/// With the figures of that project: 1.6 arrivals make 3.2 visits of 0.69, and the wait takes 2.9.
double meanWithTeamOf(double servers)
{
    return 2 * (0.69 + markovianWait({3.2, servers, 0.69})) + 2.9;
}

/// With two servers the load is 0.8, but a cap of 4 then lets too few projects through.
Project tightlyCapped()
{
    return shopFrom(
        R"("arrival_rate": 1.6, "deadline": 9, "cap": 4, "teams": [{"id": "T", "cost": "x", "allocation": 4, "max": 5}],
        "activities": [{"id": "a", "team": "T", "mean_time": 1}, {"id": "b", "after": ["a"], "wait": true, "mean_time": 1.3}])");
}

} // namespace

class TeamSearchTest : public QObject {
    Q_OBJECT

private slots:
    void isAsGoodAsAnEnumeration()
    {
        SKIP_IF_SANITIZED();
        for (const unsigned seed : {2U, 3U, 4U, 7U}) {
            const Project project = smallShopProject(seed);
            const Judgement judged = judgeByEnumeration(project, proposedFor(project), 4);
            QVERIFY2(judged.isWithinTolerance && judged.keepsLimits, qPrintable(QString::number(seed)));
        }
    }

    void findsTheEnumeratedOptimumOfAShop()
    {
        SKIP_IF_SANITIZED();
        const Proposal found = optimize(Model(knownCase("shop-first-come")));
        const Allocation teams(found.forecast.allocation.end() - 3, found.forecast.allocation.end());
        // The allocations that are within the tolerance of the best, by an enumeration with an independent
        // event simulation.
        const std::vector<Allocation> best{{5, 6, 11}, {5, 6, 12}, {5, 7, 11}, {5, 8, 10}};
        QVERIFY(std::ranges::count(best, teams) == 1 && found.isSettled);
    }

    void theCheapestPlanStillKeepsUpUnderACap()
    {
        Project project = tightlyCapped();
        project.goals[Objective::Cost] = Goal{0, 1};
        const OptimizeOptions rough{.forecasting = {.isRough = true}, .timeLimit = unlimited};
        // Two servers are stable by their load, but not under the cap; see tightlyCapped().
        QCOMPARE(optimize(Model(project), rough).forecast.allocation.back(), 3.0);
        project.teams[0].terms.allocation = 3;
        const Model model(project);
        QVERIFY(marginals(model, model.currentAllocation()).less.back().kind ==
                MarginalEffect::Kind::Overloads);
        // Even with no queue a project takes 2.3, so on average 1.6 × 2.3 = 3.68 are in process.
        project.cap = 3;
        QVERIFY(refusalOf([&] { optimize(Model(project), rough); }).contains("cap of 3"));
    }

    void inSpeedModeSharesATeamsTimeWell()
    {
        // One person takes the oldest project through both: M/G/1, whose mean has a closed form.
        const Model model(shopFrom(
            R"("mode": "speed", "arrival_rate": 1, "deadline": 9, "rule": "oldest-project", "budget": 12,
            "goals": {"mean": {"goal": 0, "weight": 1}}, "teams": [{"id": "T", "servers": 1}], "activities": [
            {"id": "a", "team": "T", "mean_time": "4/x", "cv": 0}, {"id": "b", "after": ["a"], "team": "T", "mean_time": "1/x", "cv": 0}])"));
        const auto meanAt = [](double a, double b) {
            const double work = 4 / a + 1 / b;
            return work + work * work / 2 / (1 - work);
        };
        const Allocation found =
            optimize(model, {.forecasting = {.precision = 0.02}, .timeLimit = unlimited}).forecast.allocation;
        QVERIFY(found[0] + found[1] <= 12 + 1e-9);
        // With a + b = 12, the work 4/a + 1/b is least where a = 2b.
        COMPARE_NEAR(meanAt(found[0], found[1]), meanAt(8, 4), 0.01 * meanAt(8, 4));
    }

    void theChainOptimisesAroundAWaitButNoTeams()
    {
        Project project = shopFrom(
            R"("arrival_rate": 1, "deadline": 9, "goals": {"mean": {"goal": 0, "weight": 1}}, "budget": 2, "activities": [
            {"id": "a", "mean_time": 0.5, "cost": "x"}, {"id": "b", "after": ["a"], "wait": true, "mean_time": 2, "cost": 7}])");
        project.timeModel = TimeModel::Chain;
        const Proposal found = optimize(Model(project));
        QVERIFY(found.status == Status::Optimal && found.forecast.allocation == (Allocation{2, 0}));
        QCOMPARE(found.forecast.figures[Objective::Cost], 9.0);
        COMPARE_NEAR(found.forecast.figures[Objective::Mean], 2.5 + markovianWait({1, 2, 0.5}), 1e-9);
        assignTeam(project, {"a"}, "T");
        QVERIFY(refusalOf([&] { optimize(Model(project)); }).contains("cannot optimise teams"));
        QVERIFY(refusalOf([&] { objectiveRanges(Model(project)); }).contains("cannot optimise teams"));
    }

    void aDeletionAndAnInsertionMovePeopleBetweenTeams()
    {
        Project project = shopFrom(R"("arrival_rate": 1, "deadline": 9, "budget": 8,
            "goals": {"mean": {"goal": 0, "weight": 1}, "change": {"goal": 4, "weight": 0}},
            "teams": [{"id": "A", "allocation": 5}, {"id": "B", "allocation": 3}], "activities": [
            {"id": "1", "team": "A", "mean_time": 1.5}, {"id": "2", "after": ["1"], "team": "A", "mean_time": 2},
            {"id": "3", "after": ["2"], "team": "B", "mean_time": 1.8}])");
        pinBaseline(project);
        removeActivities(project, {"2"}, Bridging::KeepOrder);
        project.activities.push_back({.id = "4", .after = {"3"}, .terms = {"1.8"}, .team = "B"});
        const Model model(project);
        const Transfer transfer =
            transferTo(model, optimize(model, {.forecasting = {.isRough = true}}).forecast.allocation);
        // The work of A falls from 3.5 servers to 1.5, and that of B rises from 1.8 to 3.6. Moving two
        // servers is all that the limit on the change cost allows.
        QCOMPARE(transfer.flows.size(), 1U);
        QVERIFY(transfer.flows[0].from == "A" && transfer.flows[0].to == "B" &&
                transfer.flows[0].amount == 2);
        QCOMPARE(transfer.cost, 4.0);
        QCOMPARE(transfer.moves.size(), 2U);
        QVERIFY(transfer.moves[0].busy == std::pair(3.5, 1.5) &&
                transfer.moves[1].busy == std::pair(1.8, 3.6));
    }

    void theInsightWorksOnTeams()
    {
        SKIP_IF_SANITIZED();
        const Model model(teamVisitedTwice());
        const Marginals found = marginals(model, model.currentAllocation());
        QCOMPARE(rankedByEffect(found.more, Objective::Mean), std::vector<std::size_t>{3});
        COMPARE_NEAR(found.more[3].change[Objective::Mean], meanWithTeamOf(4) - meanWithTeamOf(3),
                     1.5 * found.more[3].errors[Objective::Mean]);
        QVERIFY(found.less[3].kind == MarginalEffect::Kind::Overloads);

        const ParetoFront front =
            paretoFront(model, Objective::Cost, Objective::Mean,
                        {.forecasting = {.isRough = true}, .searchTimeLimit = unlimited});
        QVERIFY(front.points.size() >= 3);
        for (const ParetoFront::Point& point : front.points)
            COMPARE_NEAR(point.figures[Objective::Mean], meanWithTeamOf(point.allocation[3]),
                         1.5 * point.errors[Objective::Mean]);

        // The sweeps leave out where the cap cannot keep up, which is before the team is overloaded.
        const Model capped(tightlyCapped());
        QVERIFY(sweepArrivalRate(capped).points.back().x < 4 / 2.3);
        QCOMPARE(sweepBudget(capped, {.searchTimeLimit = unlimited}).points.front().x, 3.0);
    }

    void comparesCapsAgainstErlang()
    {
        SKIP_IF_SANITIZED();
        const Model model(shopFrom(
            R"("arrival_rate": 3.3, "deadline": 3, "activities": [{"id": "a", "mean_time": 1, "wait": true}])"));
        const PolicyComparison found = compareCaps(model);
        // The places under the cap are the servers of an M/M/m queue, and 3.3 of them are busy on average.
        QCOMPARE(found.leastCap, 4.0);
        QVERIFY(found.outcomes.front().cap == 4.0 && !found.outcomes.back().cap &&
                !found.clearlyBetter(Objective::Mean));
        for (const PolicyOutcome& outcome : found.outcomes)
            COMPARE_NEAR(outcome.trial.figures[Objective::Mean],
                         1 + markovianWait({3.3, outcome.cap.value_or(unlimited), 1}),
                         2 * outcome.trial.errors[Objective::Mean]);
    }

    void comparesRulesOnTheSameProjects()
    {
        SKIP_IF_SANITIZED();
        Project project = knownCase("rush-first");
        project.kinds[0].priority = 0;
        const PolicyComparison found = compareRules(Model(project));
        // At one station with one deadline, three of the rules are the same order.
        for (const Rule rule : {Rule::OldestProject, Rule::EarliestDeadline})
            QVERIFY(found.outcomes[static_cast<std::size_t>(rule)].trial.figures ==
                    found.outcomes.front().trial.figures);
        QVERIFY(found.clearlyBetter(Objective::Mean)->rule == Rule::ShortestWork);
    }
};

TEST_SUITE(team_search_test, TeamSearchTest, QCoreApplication)
#include "team_search_test.moc"
