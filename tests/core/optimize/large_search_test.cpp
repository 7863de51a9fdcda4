#include "core/optimize/best_choices.h"
#include "core/optimize/optimizer.h"
#include "core/optimize/proof/search_space.h"
#include "core/optimize/proof/stationarity.h"
#include "support/enumeration.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/suite.h"

#include <cmath>
#include <map>

using namespace dynpert;
using namespace dynpert::test;

namespace {

constexpr int levelCount = 4;

/// The least cost at which `limit` of the projects are on time, with no activities yet.
Project cheapestFor(double limit, double deadline)
{
    Project project{.deadline = deadline};
    project.goals[Objective::Cost] = Goal{0, 1};
    project.goals[Objective::OnTime] = Goal{limit, 0};
    return project;
}

/// Activities on `links`, each with `levelCount` server counts and a whole price for a server.
std::vector<Activity> randomPart(std::mt19937& random, const AdjacencyLists& links, std::size_t firstId)
{
    std::vector<Activity> part;
    for (const std::vector<int>& before : links) {
        const double meanTime = uniform(random, 0.5, 2.7);
        const double least = std::floor(meanTime + 0.05) + 1;
        part.push_back({.id = std::to_string(firstId + part.size()),
                        .terms = {roundTripNumber(meanTime),
                                  std::to_string(1 + random() % 9) + "*x",
                                  {},
                                  least,
                                  least + levelCount - 1}});
        for (const int earlier : before)
            part.back().after.push_back(std::to_string(firstId + earlier));
    }
    return part;
}

/// For each cost, the highest on-time probability that it buys.
using OnTimeByCost = std::map<double, double>;

OnTimeByCost onTimeByCostOf(const std::vector<Activity>& part, double deadline)
{
    const Model model({.deadline = deadline, .activities = part});
    const ForecastOptions options = withCaches();
    OnTimeByCost onTimeByCost;
    for (const Allocation& allocation : allWholeAllocations(model)) {
        const Figures figures = evaluate(model, allocation, options).figures;
        onTimeByCost[figures[Objective::Cost]] =
            std::max(onTimeByCost[figures[Objective::Cost]], figures[Objective::OnTime]);
    }
    return onTimeByCost;
}

/// Parts in parallel are independent in the chain, so their probabilities multiply: a knapsack over whole
/// costs.
OnTimeByCost combinedInParallel(const OnTimeByCost& one, const OnTimeByCost& other)
{
    OnTimeByCost both;
    for (const auto& [cost, onTime] : one) {
        for (const auto& [otherCost, otherOnTime] : other)
            both[cost + otherCost] = std::max(both[cost + otherCost], onTime * otherOnTime);
    }
    return both;
}

} // namespace

/// The search on chains that are too large to prove, against optima that are found in another way.
class LargeSearchTest : public QObject {
    Q_OBJECT

private slots:
    void isWithinAPercentOfAKnapsack_data()
    {
        QTest::addColumn<bool>("isTangled");
        QTest::addColumn<int>("parts");
        QTest::addColumn<double>("limit");
        QTest::addColumn<double>("deadline");
        QTest::addColumn<bool>("isSampled");
        QTest::newRow("wide") << false << 25 << 0.9 << 16.0 << false;
        QTest::newRow("wide, sampled") << false << 25 << 0.9 << 16.0 << true;
        QTest::newRow("wide and rarely late") << false << 16 << 0.99999 << 45.0 << false;
        QTest::newRow("tangled") << true << 5 << 0.9 << 21.0 << false;
        QTest::newRow("tangled, sampled") << true << 5 << 0.9 << 21.0 << true;
    }

    void isWithinAPercentOfAKnapsack()
    {
        QFETCH(bool, isTangled);
        QFETCH(int, parts);
        QFETCH(double, limit);
        QFETCH(double, deadline);
        QFETCH(bool, isSampled);
        SKIP_IF_SANITIZED(); // the next test samples a smaller network
        // An N is the smallest network that is neither serial nor parallel.
        const AdjacencyLists shape = isTangled ? AdjacencyLists{{}, {}, {0}, {0, 1}} : AdjacencyLists(1);
        for (unsigned seed = 1; seed <= 2; ++seed) {
            std::mt19937 random(seed);
            Project project = cheapestFor(limit, deadline);
            OnTimeByCost onTimeByCost{{0, 1}};
            for (int count = 0; count < parts; ++count) {
                const std::vector<Activity> part = randomPart(random, shape, project.activities.size());
                onTimeByCost = combinedInParallel(onTimeByCost, onTimeByCostOf(part, deadline));
                project.activities.insert(project.activities.end(), part.begin(), part.end());
            }
            const auto best =
                std::ranges::find_if(onTimeByCost, [&](const auto& offer) { return offer.second >= limit; });
            QVERIFY(best != onTimeByCost.end() && best != onTimeByCost.begin());

            OptimizeOptions options{.timeLimit = unlimited};
            if (isSampled)
                options.forecasting.method = Method::Sampled;
            const Model model(project);
            const Figures found = evaluate(model, optimize(model, options).forecast.allocation).figures;
            QVERIFY(found[Objective::OnTime] >= limit);
            COMPARE_NEAR(found[Objective::Cost], best->first, 0.01 * best->first);
        }
    }

    void samplingComesWithinAPercentOfAProof()
    {
        for (unsigned seed = 1; seed <= seedCount(4); ++seed) {
            std::mt19937 random(seed);
            Project project = cheapestFor(0.9, 1);
            project.activities = randomPart(random, randomLinks(random, 9, 0.4), 0);
            Allocation middling = Model(project).currentAllocation();
            for (double& x : middling)
                x += 1;
            project.deadline = evaluate(Model(project), middling).distribution.quantile(0.9);
            // No sample can confirm an allocation that keeps the limit by a hair, so the proof is asked for a
            // little more.
            Project stricter = project;
            stricter.goals[Objective::OnTime]->target += 0.002;
            const Proposal proven = optimize(Model(stricter), {.timeLimit = unlimited});
            QCOMPARE(proven.status, Status::Optimal);
            const Proposal sampled = optimize(Model(project), {{.method = Method::Sampled}, unlimited});
            QVERIFY(sampled.attainment.z <= 1.01 * proven.attainment.z);
            QVERIFY(evaluate(Model(project), sampled.forecast.allocation).figures[Objective::OnTime] >=
                    0.9 - 1e-9);
        }
    }

    void samplingKeepsALimitOfOneInAHundredThousand()
    {
        Project project = cheapestFor(0.99999, 16);
        project.activities = {{.id = "a", .terms = {"0.9", "x"}}, {.id = "b", .terms = {"0.8", "x"}}};
        const Forecast found = optimize(Model(project), {{.method = Method::Sampled}, unlimited}).forecast;
        QCOMPARE(found.allocation, optimize(Model(project)).forecast.allocation);
        QVERIFY(found.figures[Objective::OnTime] - found.errors[Objective::OnTime] >= 0.99999);
    }

    void theBestChoicesAreThoseOfBruteForce()
    {
        std::mt19937 random(2);
        for (int trial = 0; trial < 50; ++trial) {
            std::array<std::vector<double>, 3> terms;
            for (std::vector<double>& row : terms)
                std::generate_n(std::back_inserter(row), 12, [&] { return uniform(random, 0, 1); });
            const SeparableConstraints constraints{
                {terms.data(), -1, 1}, {&terms[1], -2, 0.5}, {&terms[2], -2.2, 0}};
            // Four holders with three levels each make 3⁴ choices. Those that keep the hard constraint are
            // listed by v.
            std::map<double, LevelChoice> all;
            for (int code = 0; code < 81; ++code) {
                const LevelChoice choice{code % 3, 3 + code / 3 % 3, 6 + code / 9 % 3, 9 + code / 27};
                if (sumOver(choice, terms[2]) <= 2.2)
                    all[std::max(sumOver(choice, terms[0]) - 1, 2 * (sumOver(choice, terms[1]) - 2))] =
                        choice;
            }
            const std::vector<LevelChoice> found =
                bestChoices(constraints, {{0, 2}, {3, 5}, {6, 8}, {9, 11}}, 5, 10'000);
            QCOMPARE(found.size(), std::clamp<std::size_t>(all.size(), 1, 5));
            for (std::size_t rank = 0; rank < std::min(found.size(), all.size()); ++rank)
                QCOMPARE(found[rank], std::next(all.begin(), static_cast<int>(rank))->second);
        }
    }

    void aProofCoversEveryCountOfServers()
    {
        // A pack of so many servers costs 30, and four single ones, which the limit needs, cost 40.
        for (const int pack : {25, 333, 54'321}) {
            Project project = knownCase("pack-price");
            project.activities[0].terms.cost =
                QString("min(10*x, 30 + 200*max(x - %1, %1 - x))").arg(pack).toStdString();
            project.activities[0].terms.max.reset();
            const Proposal proposal = optimize(Model(project));
            QCOMPARE(proposal.forecast.allocation, Allocation{static_cast<double>(pack)});
            QCOMPARE(proposal.status, Status::Optimal);
        }
        for (const char* rising : {"2x + 1", "x^1.5/3", "max(4, sqrt(x))*exp(x/9)"})
            QVERIFY(Formula(rising).neverFalls());
        for (const char* other : {"9 - x", "9/x", "0.5^x", "x/(x^2)", "x*log(0.5)", "2/2^x"})
            QVERIFY(!Formula(other).neverFalls());
    }

    void onlyAnOptimumIsStationary()
    {
        // z is half the larger of x and the M/M/1 mean 1/(x − 1), which meet at the golden ratio.
        Project project{.mode = Mode::Speed};
        project.activities = {{.id = "a", .terms = {"1/x", "x", 2, 1.1, 4}}};
        project.goals[Objective::Cost] = project.goals[Objective::Mean] = Goal{0, 1};
        const Model model(project);
        const SearchSpace space(model, {});
        const Control control;
        TimeLimit timeLimit(unlimited, control);
        const LawEvaluator evaluator = space.quickEvaluator(control);
        const ContinuousProblem problem{model, space.network(), space.ranges(), evaluator, timeLimit};
        const ObjectiveFunction function = objectiveFunctionOf(goalsInUse(project));
        for (const double x : {std::numbers::phi, 1.6, 1.63, 3.0}) {
            QCOMPARE(isStationary(problem, function, problem.score({x}, function)), x == std::numbers::phi);
        }
    }

    void theMarginIsNamedWhereItBinds()
    {
        Project project = cheapestFor(0, 1);
        project.activities = {{.id = "a", .terms = {"1.9", "x"}}};
        QVERIFY(optimize(Model(project)).forecast.warnings.empty());
        // Two servers have the spare rate 2/1.9 − 1 = 0.053, which is below this margin.
        project.epsilon = 0.1;
        const Forecast found = optimize(Model(project)).forecast;
        QCOMPARE(found.allocation, Allocation{3});
        QVERIFY(found.warnings.at(0).message.english().find("ε = 0.1") != std::string::npos);
        project.budget = 2;
        QVERIFY(refusalOf([&] { optimize(Model(project)); }).contains("ε = 0.1"));
        project.budget.reset();
        project.activities[0].terms.max = 2;
        QVERIFY(refusalOf([&] { optimize(Model(project)); }).contains("ε = 0.1"));
    }
};

TEST_SUITE(large_search_test, LargeSearchTest, QCoreApplication)
#include "large_search_test.moc"
