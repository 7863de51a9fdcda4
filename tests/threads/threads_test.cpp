#include "core/optimize/optimizer.h"
#include "core/simulate/simulation.h"
#include "core/support/parallel.h"
#include "support/projects.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

/// All of the core that uses threads. CI also runs it under ThreadSanitizer.
class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void aLoopDoesEachOnceAndPassesFailuresOn()
    {
        std::vector<int> calls(1000);
        parallelFor(calls.size(), {.threads = 4}, [&](std::size_t i) { ++calls[i]; });
        QCOMPARE(calls, std::vector(calls.size(), 1));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range,
                                 parallelFor(2000, {.threads = 4}, [&](std::size_t i) { ++calls.at(i); }));
    }

    void threadsDoNotChangeTheDigits()
    {
        // Ten activities side by side, tangled by their links to two more, fill levels wide enough to share.
        std::mt19937 random(6);
        AdjacencyLists links(10);
        links.push_back({0, 1, 2, 3, 4, 5, 6, 7, 8});
        links.push_back({1, 2, 3, 4, 5, 6, 7, 8, 9});
        Project project = randomProject(random, links);
        for (Activity& activity : project.activities)
            *activity.terms.allocation += 1;
        const Model model(project);
        for (const Method method : {Method::Exact, Method::Sampled}) {
            const auto figuresOn = [&](unsigned threads) {
                return evaluate(model, model.currentAllocation(), {.method = method}, {.threads = threads})
                    .figures;
            };
            QVERIFY(figuresOn(1) == figuresOn(3));
        }
        const auto simulatedOn = [&](unsigned threads) {
            return simulate(model, model.currentAllocation(), {.projects = 50'000}, {.threads = threads})
                .figures;
        };
        QVERIFY(simulatedOn(1) == simulatedOn(3));
    }

    void searchesMayShareACache()
    {
        const Project project = knownCase("servers-12");
        const OptimizeOptions options{withCaches()};
        std::vector<double> z(4);
        parallelFor(z.size(), {.threads = 4},
                    [&](std::size_t i) { z[i] = optimize(Model(project), options).attainment.z; });
        // The known optimum of this case, from tests/data/cases/expected.json.
        for (const double each : z)
            COMPARE_NEAR(each, 19.44408, 1e-5);
    }

    void searchesOnTheQueuesMayShareAStore()
    {
        const Project project = knownCase("promise");
        const OptimizeOptions options{.forecasting = withCaches({.isRough = true}), .timeLimit = unlimited};
        std::vector<Allocation> found(3);
        parallelFor(found.size(), {.threads = 3},
                    [&](std::size_t i) { found[i] = optimize(Model(project), options).forecast.allocation; });
        const Proposal alone =
            optimize(Model(project), {.forecasting = {.isRough = true}, .timeLimit = unlimited});
        QCOMPARE(found, std::vector(found.size(), alone.forecast.allocation));
    }

    void eventsGiveOneResultOnAnyThreads()
    {
        const Model model(knownCase("shop-capped"));
        const auto run = [&](unsigned threads) {
            return simulate(model, model.currentAllocation(), {.projects = 2400}, {.threads = threads});
        };
        const Forecast alone = run(1);
        const Forecast shared = run(5);
        QVERIFY(alone.figures == shared.figures && alone.errors == shared.errors);
        QVERIFY(alone.kinds.back().figures == shared.kinds.back().figures);
        QCOMPARE(alone.teams.back().wait.value, shared.teams.back().wait.value);
    }

    void stopsWhenAsked()
    {
        const Model model(knownCase("thirty"));
        std::stop_source stop;
        const Control control{stop.get_token(), [&](double) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, evaluate(model, model.currentAllocation(), {}, control));
    }
};

TEST_SUITE(threads_test, ThreadsTest, QCoreApplication)
#include "threads_test.moc"
