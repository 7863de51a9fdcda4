#include "core/insight/capacity.h"
#include "core/insight/marginals.h"
#include "core/insight/pareto_front.h"
#include "support/enumeration.h"
#include "support/projects.h"
#include "support/suite.h"

#include <numeric>

using namespace dynpert;
using namespace dynpert::test;

namespace {

constexpr double noTimeLimit = 1e6;

/// The figures of every whole allocation within the bounds, whatever the budget.
std::vector<ParetoFront::Point> allEvaluated(const Model& model)
{
    const std::vector<Allocation> all = allWholeAllocations(model);
    std::vector<ParetoFront::Point> points;
    points.reserve(all.size());
    for (const Allocation& allocation : all)
        points.push_back({allocation, evaluate(model, allocation).figures});
    return points;
}

/// An M/M/1 queue with the arrival rate 1 and the service rate x. Its mean time is 1/(x − 1), and the share 1
/// − exp(−2(x − 1)) is on time.
Project oneServer()
{
    Project project{.mode = Mode::Speed, .deadline = 2};
    project.activities = {{.id = "A", .terms = {.meanTime = "1/x", .cost = "x", .allocation = 4, .max = 6}}};
    return project;
}

} // namespace

class InsightTest : public QObject {
    Q_OBJECT

private slots:
    void marginalsMatchTheClosedForm()
    {
        const Marginals found = marginals(Model(oneServer()), {4});
        QCOMPARE(found.method, Method::Exact);
        COMPARE_NEAR(found.more[0].change[Objective::Cost], 1, 1e-12);
        COMPARE_NEAR(found.more[0].change[Objective::Mean], 1.0 / 4 - 1.0 / 3, 1e-9);
        COMPARE_NEAR(found.less[0].change[Objective::OnTime], std::exp(-6) - std::exp(-4), 1e-8);

        QCOMPARE(marginals(Model(oneServer()), {2}).less[0].kind, MarginalEffect::Kind::Overloads);
        QCOMPARE(marginals(Model(oneServer()), {6}).more[0].kind, MarginalEffect::Kind::OutOfBounds);
        QVERIFY(refusalOf([] { marginals(Model(oneServer()), {1}); }).contains("overloaded"));
    }

    void sampledMarginalsMatchSolvingEachChain()
    {
        std::mt19937 random(5);
        int compared = 0;
        for (int trial = 0; trial < 6; ++trial) {
            Project project = randomProject(random, randomLinks(random, 7, 0.1 + 0.1 * trial));
            project.stationModel = trial % 2 == 0 ? StationModel::Exact : StationModel::TwoPhase;
            project.activities[trial].terms = {.meanTime = "0"};
            const Model model(project);
            Allocation allocation;
            for (std::size_t a = 0; a < model.size(); ++a)
                allocation.push_back(model.response(a).bounds().high);
            const Figures base = evaluate(model, allocation).figures;
            const Marginals sampled = marginals(model, allocation, {.method = Method::Sampled});
            QCOMPARE(sampled.more[trial].kind, MarginalEffect::Kind::Impossible);
            for (const auto& [effects, step] : {std::pair{&sampled.more, 1}, {&sampled.less, -1}}) {
                double before = unlimited;
                for (const std::size_t a : rankedByEffect(*effects, Objective::Mean)) {
                    const MarginalEffect& effect = (*effects)[a];
                    QVERIFY(std::abs(effect.change[Objective::Mean]) <= before);
                    before = std::abs(effect.change[Objective::Mean]);
                    Allocation moved = allocation;
                    moved[a] += step;
                    const Figures figures = evaluate(model, moved).figures;
                    // A change too rare to be sampled has no error either.
                    for (const Objective objective : allObjectives)
                        COMPARE_NEAR(effect.change[objective], figures[objective] - base[objective],
                                     2.5 * effect.errors[objective] + 3e-5 * base[objective]);
                    ++compared;
                }
            }
        }
        QVERIFY(compared > 60);
    }

    void frontMatchesBruteForce()
    {
        std::mt19937 random(3);
        using enum Objective;
        for (const auto& [first, second] :
             {std::pair{Cost, Mean}, {OnTime, Cost}, {Cost, Variance}, {Mean, OnTime}}) {
            Project project = randomProject(random, randomLinks(random, 4, 0.5));
            const std::vector<ParetoFront::Point> all = allEvaluated(Model(project));
            project.budget = totalOf(all.back().allocation) - 2;
            const auto isFeasible = [&](const ParetoFront::Point& point) {
                return totalOf(point.allocation) <= project.budget;
            };
            std::vector<Allocation> expected;
            for (const ParetoFront::Point& point : all) {
                const auto dominates = [&,
                                        axes = std::array{first, second}](const ParetoFront::Point& other) {
                    const double one = shortfall(axes[0], other.figures[axes[0]], point.figures[axes[0]]);
                    const double two = shortfall(axes[1], other.figures[axes[1]], point.figures[axes[1]]);
                    return isFeasible(other) && std::max(one, two) <= 1e-12 && std::min(one, two) < -1e-12;
                };
                if (isFeasible(point) && std::ranges::none_of(all, dominates))
                    expected.push_back(point.allocation);
            }

            const ParetoFront found =
                paretoFront(Model(project), first, second, {.searchTimeLimit = noTimeLimit});
            QVERIFY(found.isComplete);
            std::vector<Allocation> allocations;
            for (std::size_t point = 0; point < found.points.size(); ++point) {
                allocations.push_back(found.points[point].allocation);
                project.goals = goalsLeadingTo(project.goals, found, point);
                QCOMPARE(optimize(Model(project)).forecast.allocation, allocations.back());
            }
            std::ranges::sort(allocations);
            std::ranges::sort(expected);
            QCOMPARE(allocations, expected);
        }
    }

    void continuousFrontFollowsTheClosedForm()
    {
        Project project = oneServer();
        project.goals[Objective::OnTime] = Goal{0.9, 0};
        std::size_t previews = 0;
        const ParetoFront found =
            paretoFront(Model(project), Objective::Cost, Objective::Mean,
                        {.mostPoints = 20, .searchTimeLimit = noTimeLimit}, {}, [&](auto&&) { ++previews; });
        // Without a proof, a front has half of `mostPoints`.
        QCOMPARE(found.points.size(), 10U);
        QVERIFY(!found.isComplete && previews >= 8);
        // The cheapest x is where exp(−2(x − 1)) is 0.1, and the quickest is the `max`.
        COMPARE_NEAR(found.points.front().figures[Objective::Cost], 1 + std::log(10) / 2, 1e-4);
        COMPARE_NEAR(found.points.back().figures[Objective::Cost], 6, 1e-6);
        for (const ParetoFront::Point& point : found.points)
            COMPARE_NEAR(point.figures[Objective::Mean], 1 / (point.figures[Objective::Cost] - 1), 1e-9);

        project.goals = goalsLeadingTo(project.goals, found, 4);
        QVERIFY(project.goals[Objective::OnTime]);
        COMPARE_NEAR(optimize(Model(project)).forecast.allocation[0], found.points[4].allocation[0], 1e-5);
        QVERIFY(refusalOf([&] {
                    paretoFront(Model(project), Objective::Cost, Objective::Change);
                }).contains("baseline"));
    }

    void rateSweepMatchesTheClosedForm()
    {
        // 1 − exp(−2(4 − λ)) is 0.9 at λ = 2.8487.
        const ParameterSweep sweep = sweepArrivalRate(Model(oneServer()));
        QCOMPARE(sweep.answer.value_or(ParameterSweep::Point()).x, 2.84);
        // The last rate of three digits below the service rate of 4.
        QCOMPARE(sweep.points.back().x, 3.99);
        for (const ParameterSweep::Point& point : sweep.points)
            COMPARE_NEAR(point.figures[Objective::OnTime], 1 - std::exp(-2 * (4 - point.x)), 1e-8);
        QVERIFY(!sweepArrivalRate(Model(oneServer()), {.target = 0.9999}).answer);

        Project unqueued = oneServer();
        unqueued.activities[0].servers = unlimited;
        QVERIFY(refusalOf([&] { sweepArrivalRate(Model(unqueued)); }).contains("changes nothing"));
    }

    void budgetSweepMatchesBruteForce()
    {
        std::mt19937 random(11);
        const Model model(randomProject(random, randomLinks(random, 4, 0.5)));
        const std::vector<ParetoFront::Point> all = allEvaluated(model);
        const auto bestWith = [&](double budget) {
            double best = 0;
            for (const ParetoFront::Point& point : all) {
                if (totalOf(point.allocation) <= budget)
                    best = std::max(best, point.figures[Objective::OnTime]);
            }
            return best;
        };
        const double least = totalOf(all.front().allocation);
        const double target = std::midpoint(bestWith(least + 2), bestWith(least + 3));
        const ParameterSweep sweep = sweepBudget(model, {.target = target, .searchTimeLimit = noTimeLimit});
        QVERIFY(sweep.isProven);
        QCOMPARE(sweep.answer.value_or(ParameterSweep::Point()).x, least + 3);
        // Each of the four activities can take two servers more than its least, which makes nine budgets.
        QCOMPARE(sweep.points.size(), 9U);
        for (const ParameterSweep::Point& point : sweep.points)
            COMPARE_NEAR(point.figures[Objective::OnTime], bestWith(point.x), 1e-8);

        // 1 − exp(−2(x − 1)) is 0.9 at x = 2.1513.
        QCOMPARE(sweepBudget(Model(oneServer())).answer.value_or(ParameterSweep::Point()).x, 2.16);
    }

    void largeNetworksCanBeStopped()
    {
        const Model model(knownCase("large-1000"));
        std::stop_source stop;
        stop.request_stop();
        const Control control{stop.get_token()};
        QVERIFY_THROWS_EXCEPTION(Cancelled, marginals(model, model.currentAllocation(), {}, control));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 paretoFront(model, Objective::Cost, Objective::Mean, {}, control));
        QVERIFY_THROWS_EXCEPTION(Cancelled, sweepArrivalRate(model, {}, control));
        QVERIFY_THROWS_EXCEPTION(Cancelled, sweepBudget(model, {}, control));
    }
};

TEST_SUITE(insight_test, InsightTest, QCoreApplication)
#include "insight_test.moc"
