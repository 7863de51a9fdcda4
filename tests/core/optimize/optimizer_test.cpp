#include "core/optimize/objective_ranges.h"
#include "core/optimize/optimizer.h"
#include "core/optimize/proof/branch_and_bound.h"
#include "core/optimize/proof/continuous_problem.h"
#include "core/optimize/proof/search_space.h"
#include "core/optimize/proof/variance_bound.h"
#include "support/enumeration.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/suite.h"

#include <cmath>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// The forecast of every allowed allocation of whole numbers that is within the budget.
std::vector<Forecast> enumerated(const Model& model)
{
    std::vector<Forecast> all;
    const ForecastOptions options = withCaches();
    for (const Allocation& allocation : allWholeAllocations(model)) {
        if (totalOf(allocation) <= model.project().budget.value_or(unlimited))
            all.push_back(evaluate(model, allocation, options));
    }
    return all;
}

Project smallProject(std::mt19937& random, int trial)
{
    Project project = randomProject(random, randomLinks(random, 3 + trial % 3, 0.45));
    project.stationModel = trial % 2 == 0 ? StationModel::Exact : StationModel::TwoPhase;
    project.minUtilization = 0;
    return project;
}

/// Some goals are left out, some are hard limits, and the weights differ widely.
Goals randomGoals(std::mt19937& random, const std::vector<Forecast>& all)
{
    Goals goals;
    const Objective surelyWeighted = allObjectives[random() % allObjectives.size()];
    for (const Objective objective : allObjectives) {
        const auto pick = [&] { return all[random() % all.size()].figures[objective]; };
        const double draw = objective == surelyWeighted ? 1 : uniform(random, 0, 1);
        if (draw > 0.45) {
            goals[objective] =
                Goal{pick(), (0.01 + std::abs(pick() - pick())) * std::exp(uniform(random, -2, 2))};
        } else if (draw > 0.3) {
            // The search and a forecast solve the on-time probability in different ways, so a limit on it
            // must not lie exactly at an allocation's figure.
            const double margin = objective == Objective::OnTime ? 1e-6 : 0;
            goals[objective] = Goal{pick() - margin, 0};
        }
    }
    return goals;
}

/// Whether `a` is no worse than `b` in any goal beyond rounding, and clearly better in one.
bool dominates(const Figures& a, const Figures& b, const Goals& goals)
{
    bool isBetter = false;
    for (const Objective objective : allObjectives) {
        const double miss = goals[objective] ? shortfall(objective, a[objective], b[objective]) : 0;
        if (miss > 1e-12)
            return false;
        isBetter = isBetter || miss < -1e-7;
    }
    return isBetter;
}

} // namespace

class OptimizerTest : public QObject {
    Q_OBJECT

private slots:
    void branchAndBoundMatchesEnumeration()
    {
        SKIP_IF_SANITIZED();
        std::mt19937 random(1);
        int refused = 0;
        for (int trial = 0; trial < 30; ++trial) {
            Project project = smallProject(random, trial);
            project.baseline = Baseline{project.activities};
            *project.baseline->activities[0].terms.allocation += 1;
            if (trial % 5 == 0)
                project.activities[1].terms.cost = "0";
            const Allocation least = Model(project).currentAllocation();
            project.budget = totalOf(least) + 1 + random() % 8;
            const std::vector<Forecast> all = enumerated(Model(project));
            const OptimizeOptions options{.memory = makeSearchMemory()};
            for (int round = 0; round < 12; ++round) {
                project.goals = randomGoals(random, all);
                const Goals goals = goalsInUse(project);
                double best = unlimited;
                for (const Forecast& each : all) {
                    if (const Attainment attained = attainment(goals, each.figures); attained.keepsHardLimits)
                        best = std::min(best, attained.z);
                }
                if (best == unlimited) {
                    QVERIFY(refusalOf([&] {
                                optimize(Model(project), options);
                            }).contains("no allocation keeps"));
                    ++refused;
                    continue;
                }
                const Proposal proposal = optimize(Model(project), options);
                QCOMPARE(proposal.status, Status::Optimal);
                QVERIFY(proposal.attainment.keepsHardLimits);
                COMPARE_NEAR(proposal.attainment.z, best, 1e-6 * (1 + std::abs(best)));
                for (const Forecast& each : all)
                    QVERIFY(!dominates(each.figures, proposal.forecast.figures, goals));
                QCOMPARE(optimize(Model(project)).forecast.allocation, proposal.forecast.allocation);
            }
        }
        QVERIFY(refused > 0);
    }

    void branchAndBoundNeedsNoGoodStart()
    {
        std::mt19937 random(7);
        for (int trial = 0; trial < 20; ++trial) {
            Project project = smallProject(random, trial);
            const std::vector<Forecast> all = enumerated(Model(project));
            project.goals = suggestGoals(objectiveRanges(Model(project)), false);
            project.goals[allObjectives[1 + trial % 3]]->weight /= 4;
            const Goals goals = goalsInUse(project);
            double best = unlimited;
            for (const Forecast& each : all)
                best = std::min(best, attainment(goals, each.figures).z);

            const Model model(project);
            const SearchSpace space(model, {});
            SearchMemory memory;
            const Control control;
            TimeLimit timeLimit(unlimited, control);
            ChoiceEvaluator choices(space.levels(), space.quickEvaluator(control), memory, timeLimit);
            const ScoredChoice worst = choices.score(space.levels().lowest(), objectiveFunctionOf(goals));
            QVERIFY(
                rootBound(choices, space.network().predecessors, objectiveFunctionOf(goals), worst).value() <=
                best);
            COMPARE_NEAR(
                branchAndBound(choices, space.network().predecessors, objectiveFunctionOf(goals), worst)
                    .best.score.z,
                best, 1e-6);
        }
    }

    void boundsHoldForEveryAllocation()
    {
        std::mt19937 random(2);
        for (int trial = 0; trial < 18; ++trial) {
            Project project = smallProject(random, trial);
            if (trial % 3 == 2)
                project.activities = randomProject(random, {{}, {}, {0, 1}, {2}, {2}}).activities;
            const Model model(project);
            const SearchSpace space(model, {});
            const Levels& levels = space.levels();
            const std::vector<Forecast> all = enumerated(model);
            const auto choiceOf = [&](const Forecast& each) { return space.nearestChoice(each.allocation); };
            VarianceBounds variances(levels, space.network().predecessors);
            for (int round = 0; round < 6; ++round) {
                const Forecast& at = all[random() % all.size()];
                LawEvaluation evaluation;
                space.quickEvaluator({}).complete(
                    evaluation, levels.lawsOf(choiceOf(at)),
                    {.onTime = true, .momentSlopes = true, .onTimeSlopes = true, .criticality = true}, {});
                const SeparableBound mean = meanBound(levels, choiceOf(at), evaluation);
                const SeparableBound onTime = onTimeBound(levels, choiceOf(at), evaluation).value();
                const SeparableBound variance = variances.within(levels.domain, choiceOf(at), {});
                // The terms alone give the mean at the choice where the bound was made.
                COMPARE_NEAR(mean.constant, 0, 1e-10);
                for (const Forecast& each : all) {
                    QVERIFY(mean.at(choiceOf(each)) <= each.figures[Objective::Mean] + 1e-8);
                    QVERIFY(variance.at(choiceOf(each)) <= each.figures[Objective::Variance] + 1e-7);
                    QVERIFY(onTime.at(choiceOf(each)) <= -std::log(each.figures[Objective::OnTime]) + 1e-8);
                }
            }
        }
    }

    void manyTiesEndUndominated()
    {
        // Cost binds at its least, and thousands of allocations of the free stations share that z.
        Project project = knownCase("servers-12");
        project.budget.reset();
        for (std::size_t a = 1; a < project.activities.size(); ++a)
            project.activities[a].terms.cost = "0";
        project.goals = {};
        project.goals[Objective::Cost] = Goal{0, 1};
        project.goals[Objective::Mean] = Goal{100, 1};
        const Proposal proposal = optimize(Model(project));
        QCOMPARE(proposal.status, Status::Optimal);
        for (std::size_t a = 1; a < project.activities.size(); ++a)
            QCOMPARE(proposal.forecast.allocation[a], project.activities[a].terms.max);
    }

    void absentBoundsAndBudgetStillGiveAProof()
    {
        Project project = knownCase("servers-1");
        project.budget.reset();
        const double bounded = optimize(Model(project)).attainment.z;
        for (Activity& activity : project.activities)
            activity.terms.min = activity.terms.max = std::nullopt;
        const Proposal proposal = optimize(Model(project));
        QCOMPARE(proposal.status, Status::Optimal);
        QVERIFY(proposal.attainment.z <= bounded);
    }

    void gradientsMatchFiniteDifferences()
    {
        for (const char* name : {"speed-1", "speed-2"}) {
            const Model model(knownCase(name));
            const SearchSpace space(model, {});
            const Control control;
            TimeLimit timeLimit(unlimited, control);
            const LawEvaluator evaluator = space.quickEvaluator(control);
            std::vector<double> amounts;
            for (const Range range : space.ranges())
                amounts.push_back(std::lerp(range.low, range.high, 0.4));
            const ContinuousProblem problem{model, space.network(), space.ranges(), evaluator, timeLimit};
            const Gradients gradients = problem.gradientsAt(amounts, true);
            for (std::size_t a = 0; a < amounts.size(); ++a) {
                const auto figuresAt = [&](double step) {
                    std::vector<double> moved = amounts;
                    moved[a] += step;
                    return evaluate(model, allocationOf(model, space.network().activities, moved)).figures;
                };
                for (const Objective objective :
                     {Objective::Cost, Objective::Mean, Objective::Variance, Objective::OnTime})
                    COMPARE_NEAR(gradients.byAmount[objective][a],
                                 (figuresAt(1e-3)[objective] - figuresAt(-1e-3)[objective]) / 2e-3, 2e-6);
            }
        }
    }

    void noPointNearAConvergedOneIsBetter()
    {
        SKIP_IF_SANITIZED();
        std::mt19937 random(3);
        for (int trial = 0; trial < 16; ++trial) {
            Project project = knownCase(
                std::array{"speed-1", "speed-2", "speed-1-disrupted", "speed-2-disrupted"}[trial % 4]);
            for (std::optional<Goal>& goal : project.goals.values) {
                if (goal)
                    goal->weight *= std::exp(uniform(random, -2, 2));
            }
            if (trial % 3 == 0)
                project.goals[Objective::Cost] =
                    Goal{1.05 * optimize(Model(project)).forecast.figures[Objective::Cost], 0};
            const Model model(project);
            const Proposal proposal = optimize(model);
            QCOMPARE(proposal.status, Status::Converged);
            QVERIFY(proposal.attainment.keepsHardLimits);
            for (int tries = 0; tries < 100; ++tries) {
                Allocation moved = proposal.forecast.allocation;
                for (std::size_t a = 0; a < moved.size(); ++a) {
                    const Range range = model.response(a).allowed().value();
                    const double step = random() % 2 == 0 ? uniform(random, -0.02, 0.02) : 0;
                    moved[a] = std::clamp(moved[a] + step, range.low, range.high);
                }
                const Attainment there = attainment(goalsInUse(project), evaluate(model, moved).figures);
                if (there.keepsHardLimits && totalOf(moved) <= project.budget)
                    QVERIFY(there.z >= proposal.attainment.z - 1e-6);
            }
        }
    }

    void aFreeSpeedIsUsedThoughItsGoalDoesNotBind()
    {
        Project project = knownCase("speed-1");
        project.budget.reset();
        project.activities[2].terms.cost = "0";
        project.goals = {};
        project.goals[Objective::Cost] = Goal{0, 1};
        project.goals[Objective::Mean] = Goal{1000, 1};
        const Model model(project);
        COMPARE_NEAR(optimize(model).forecast.allocation[2], model.response(2).allowed()->high, 1e-6);
    }

    void samplingFindsNearlyTheOptimum()
    {
        SKIP_IF_SANITIZED();
        for (const char* name : {"servers-20", "speed-1"}) {
            const Model model(knownCase(name));
            const double best = optimize(model).attainment.z;
            const Proposal sampled = optimize(model, {{.method = Method::Sampled}});
            QCOMPARE(sampled.status, Status::BestFound);
            COMPARE_NEAR(
                attainment(goalsInUse(model.project()), evaluate(model, sampled.forecast.allocation).figures)
                    .z,
                best, 0.015 * best);
        }
    }

    void anExpiredLimitGivesNoFalseProof()
    {
        const Proposal proposal = optimize(Model(knownCase("servers-20")), {.timeLimit = 1e-9});
        QCOMPARE(proposal.status, Status::BestFound);
        // The optimum lies between these two. It is the middle of the range that
        // tests/data/cases/expected.json has for this project.
        QVERIFY(proposal.bound.value() <= 34.55944 && proposal.attainment.z >= 34.55943);
    }

    void showsAProposalBeforeItStops()
    {
        std::stop_source stop;
        const OptimizeOptions options{.onImprovement = [&](const Proposal&) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 optimize(Model(knownCase("large-120")), options, {stop.get_token()}));
    }

    void refusalsSayWhatToMend()
    {
        Project project = knownCase("speed-1");
        project.goals[Objective::Mean] = Goal{0.1, 0};
        QVERIFY(refusalOf([&] { optimize(Model(project)); }).startsWith("The hard limit on the mean time"));
        project.goals = {};
        project.goals[Objective::Cost] = Goal{100, 0};
        QVERIFY(refusalOf([&] { optimize(Model(project)); }).contains("weight above 0"));
    }

    void theIdealPointMatchesEnumeration()
    {
        const Model model(knownCase("servers-1"));
        const std::vector<Forecast> all = enumerated(model);
        const ObjectiveRanges found = objectiveRanges(model);
        for (const Objective objective :
             {Objective::Cost, Objective::Mean, Objective::Variance, Objective::OnTime}) {
            const auto key = [&](const Forecast& each) {
                return senseOf(objective) * each.figures[objective];
            };
            COMPARE_NEAR(found.best[objective], std::ranges::min(all, {}, key).figures[objective], 1e-8);
        }
    }
};

TEST_SUITE(optimizer_test, OptimizerTest, QCoreApplication)
#include "optimizer_test.moc"
