#include "core/optimize/objective_ranges.h"
#include "support/enumeration.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/suite.h"

#include <set>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// One M/M/m station on the queues, whose figures are those of the chain.
Project cheapestSingleStation(double deadline, double onTime)
{
    Project project{.timeModel = TimeModel::Queues, .arrivalRate = 4, .deadline = deadline};
    project.activities = {{.id = "a", .terms = {"1", "x"}}};
    project.goals[Objective::Cost] = Goal{0, 1};
    project.goals[Objective::OnTime] = Goal{onTime, 0};
    return project;
}

} // namespace

class QueueSearchTest : public QObject {
    Q_OBJECT

private slots:
    void isWithinTheToleranceOfAnEnumeration()
    {
        // Every third seed gives a project with four activities. tests/bench/accuracy_study.cpp has many
        // more, and judges more sharply.
        constexpr int judgeEffort = 5;
        for (unsigned seed = 3; seed <= 3 * seedCount(10); seed += 3) {
            const Project project = smallQueueProject(seed, Mode::Servers);
            QVERIFY2(judgeByEnumeration(project, proposedFor(project), judgeEffort).isWithinTolerance,
                     qPrintable(QString::number(seed)));
        }
        const Project project = smallQueueProject(3, Mode::Servers);
        QVERIFY(
            !judgeByEnumeration(project, Model(project).currentAllocation(), judgeEffort).isWithinTolerance);
    }

    void theAnswerDependsOnNeitherThreadsNorEarlierSearches()
    {
        SKIP_IF_SANITIZED();
        std::array projects{knownCase("estimated"), smallQueueProject(2, Mode::Speed)};
        for (Project& project : projects) {
            const Proposal alone = optimize(Model(project), {}, {.threads = 1});
            QVERIFY(alone.isSettled && alone.status == Status::BestFound);
            const OptimizeOptions shared{.forecasting = withCaches(),
                                         .onImprovement = [](const Proposal&) {}};
            const Goal cost = *project.goals[Objective::Cost];
            for (const double factor : {0.7, 1.2, 1.0}) {
                project.goals[Objective::Cost]->target = factor * cost.target;
                const Proposal again = optimize(Model(project), shared, {.threads = 3});
                if (factor == 1)
                    QVERIFY(again.forecast.allocation == alone.forecast.allocation &&
                            again.forecast.figures == alone.forecast.figures);
            }
        }
    }

    void aSliderIsAnsweredFromEarlierTrials()
    {
        Project project = knownCase("estimated");
        OptimizeOptions options{.forecasting = withCaches()};
        const Proposal first = optimize(Model(project), options);
        // With no time for a trial, whatever is shown was known before.
        project.goals[Objective::Cost]->target += 0.01;
        std::vector<Proposal> shown;
        options.timeLimit = 0;
        options.shown = first.forecast.allocation;
        options.onImprovement = [&](Proposal preview) { shown.push_back(std::move(preview)); };
        optimize(Model(project), options);
        QVERIFY(shown.at(0).forecast.figures == first.forecast.figures);
    }

    void aSweptSliderNeverReturnsToAnAllocation()
    {
        SKIP_IF_SANITIZED();
        // Twins make pairs of allocations that cannot be told apart.
        Project project = knownCase("wide");
        project.activities[3].terms = project.activities[1].terms;
        project.activities[4].terms = project.activities[2].terms;
        std::vector<Allocation> seen;
        const auto note = [&](const Proposal& proposal) {
            if (seen.empty() || seen.back() != proposal.forecast.allocation)
                seen.push_back(proposal.forecast.allocation);
        };
        OptimizeOptions options{.forecasting = withCaches()};
        for (int step = 0; step < 40; ++step) {
            project.goals[Objective::Cost]->target = 28 + 0.25 * step;
            note(optimize(Model(project), options));
            options.shown = seen.back();
            options.onImprovement = note;
        }
        QVERIFY(seen.size() >= 3);
        QCOMPARE(std::set(seen.begin(), seen.end()).size(), seen.size());
    }

    void leavesAnAllocationThatIsAsGood()
    {
        Project project{.timeModel = TimeModel::Queues, .deadline = 9, .budget = 5};
        project.goals[Objective::Mean] = Goal{0, 1};
        project.activities = {{.id = "a", .terms = {"1.2"}}, {.id = "b", .after = {"a"}, .terms = {"1.2"}}};
        for (const Allocation& twin : {Allocation{2, 3}, Allocation{3, 2}}) {
            setAllocation(project, twin);
            const Forecast proposed = optimize(Model(project)).forecast;
            QCOMPARE(proposed.allocation, twin);
            QVERIFY(proposed.figures == evaluate(Model(project), twin).figures);
        }
    }

    void keepsAHardLimitByItsMargin()
    {
        SKIP_IF_SANITIZED();
        for (const auto& [deadline, limit] :
             {std::pair(3.0, 0.9), std::pair(4.0, 0.95), std::pair(12.0, 0.9999)}) {
            const Project project = cheapestSingleStation(deadline, limit);
            const Forecast found = optimize(Model(project)).forecast;
            QVERIFY(found.figures[Objective::OnTime] - found.errors[Objective::OnTime] >= limit);
            QCOMPARE(found.allocation, optimize(Model(onOtherModel(project))).forecast.allocation);
        }
    }

    void refusesALimitThatCannotBeKept()
    {
        // Even with no wait, e^-2 of the projects are late.
        QVERIFY(refusalOf([] {
                    optimize(Model(cheapestSingleStation(2, 0.9)));
                }).contains("no allocation was found that keeps 0.9"));
        QVERIFY(refusalOf([] { optimize(Model(cheapestSingleStation(200, 1))); }).contains("surely keeps 1"));
    }

    void answersWhenThereIsNoTime()
    {
        const Proposal proposal = optimize(Model(knownCase("estimated")), {.timeLimit = 0});
        QVERIFY(!proposal.isSettled && proposal.forecast.errors[Objective::Mean] > 0);
        QVERIFY(!proposal.forecast.warnings.empty());
    }

    void answersThePlannersFirstQuestions()
    {
        Project project = cheapestSingleStation(3, 0.5);
        project.activities[0].terms.max = 12;
        const ObjectiveRanges ranges = objectiveRanges(Model(project));
        // Four servers would have a load of 1, so the cheapest stable count is five.
        QCOMPARE(ranges.best[Objective::Cost], 5.0);
        // By the M/M/m law of the sojourn time, 5 servers have 86.7% done within 3, and 6 have 93.7%.
        project.goals = cheapestOnTime(ranges, 0.9);
        QCOMPARE(optimize(Model(project)).forecast.allocation, Allocation{6});
        // A server costs 1, and each one shortens the mean.
        project.goals = quickestForCost(ranges, 7.5);
        QCOMPARE(optimize(Model(project)).forecast.allocation, Allocation{7});
    }

    void milestonesAloneNeedNothing()
    {
        Project project = cheapestSingleStation(3, 0.9);
        project.activities[0].terms.meanTime = "0";
        QCOMPARE(optimize(Model(project)).forecast.allocation, Allocation{0});
        QCOMPARE(objectiveRanges(Model(project)).best[Objective::Mean], 0.0);
    }
};

TEST_SUITE(queue_search_test, QueueSearchTest, QCoreApplication)
#include "queue_search_test.moc"
