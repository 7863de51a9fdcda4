#include "core/chain/sojourn.h"
#include "core/forecast/verdict.h"
#include "core/optimize/forecasters.h"
#include "core/simulate/finish_table.h"
#include "core/simulate/simulation.h"
#include "support/projects.h"
#include "support/seeds.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

namespace {

struct TandemStage {
    double servers = 1;
    double meanTime = 1;
    double cv = 1;
    std::vector<std::string> after;
};

/// A project with one arrival in a unit of time. The ids of its activities are "A", "B" and so on.
Project queues(const std::vector<TandemStage>& stages, double deadline = 5)
{
    Project project{.mode = Mode::Speed, .deadline = deadline};
    for (const TandemStage& stage : stages) {
        project.activities.push_back(
            {.id = std::string(1, static_cast<char>('A' + project.activities.size())),
             .after = stage.after,
             .terms = {.meanTime = roundTripNumber(stage.meanTime)},
             .servers = stage.servers,
             .cv = stage.cv});
    }
    return project;
}

Forecast simulated(const Project& project, const SimulationOptions& options = {.projects = 2'000'000},
                   const Control& control = {})
{
    const Model model(project);
    return simulate(model, model.currentAllocation(), options, control);
}

/// The mean wait of M/M/m at one arrival a unit of time, with Erlang's C from its defining sum.
double erlangWait(int servers, double meanTime)
{
    double term = 1;
    double sum = 0;
    for (int busy = 0; busy < servers; ++busy) {
        sum += term;
        term *= meanTime / (busy + 1);
    }
    const double waits = term / (1 - meanTime / servers);
    return waits / (sum + waits) / (servers / meanTime - 1);
}

} // namespace

/// Within twice the 95% half-width, which in turn must be small enough for the test to mean something.
#define COMPARE_ESTIMATE(estimate, expected, widest)                                                         \
    do {                                                                                                     \
        COMPARE_NEAR((estimate).value, expected, 2 * (estimate).error + 1e-9);                               \
        COMPARE_NEAR((estimate).error, 0, (widest) * (expected));                                            \
    } while (false)

class SimulationTest : public QObject {
    Q_OBJECT

private slots:
    void matchesErlangC()
    {
        SKIP_IF_SANITIZED();
        for (const auto& [servers, meanTime] : {std::pair{1, 0.6}, {2, 1.4}, {7, 5.5}, {18, 15}, {40, 33}}) {
            const Station station{1, static_cast<double>(servers), meanTime};
            const Forecast result = simulated(queues({{station.servers, meanTime}}, 2 * meanTime));
            const double wait = erlangWait(servers, meanTime);
            COMPARE_ESTIMATE(result.stations[0].wait, wait, 0.1);
            COMPARE_ESTIMATE(result.stations[0].waiting, wait, 0.1);
            COMPARE_NEAR(result.stations[0].work, meanTime, 0.003 * meanTime);
            COMPARE_ESTIMATE(result.estimate(Objective::Mean), wait + meanTime, 0.02);

            const Sojourn law = sojourn(station, StationModel::Exact);
            COMPARE_ESTIMATE(result.estimate(Objective::Variance), law.variance(), 0.05);
            COMPARE_ESTIMATE(result.estimate(Objective::OnTime), law.cdf(2 * meanTime), 0.01);
            for (const double time : {0.1 * meanTime, meanTime, 5 * meanTime}) {
                const Estimate done{result.distribution.cdf(time), result.cdfErrorAt(time)};
                COMPARE_ESTIMATE(done, law.cdf(time), 0.03);
            }
            COMPARE_NEAR(result.histogram(50).density(meanTime), law.density(meanTime),
                         0.1 * law.density(meanTime));
        }
    }

    void matchesPollaczekKhinchine()
    {
        for (const double cv : {0.0, 0.25, 0.7, 2.0}) {
            // The mean wait of M/G/1 is λs²(1 + cv²)/(2(1 − ρ)).
            const Forecast result = simulated(queues({{1, 0.7, cv}}));
            COMPARE_ESTIMATE(result.stations[0].wait, 0.7 * 0.7 * (1 + cv * cv) / (2 * 0.3), 0.03);
        }
    }

    /// M/M/m and M/G/∞ pass Poisson arrivals on, so each station of a line waits as if it stood alone.
    void matchesBurkesTheoremOnALine()
    {
        const Forecast result = simulated(queues(
            {{3, 2.1}, {1, 0.6, 1, {"A"}}, {unlimited, 4, 2, {"B"}}, {1, 0, 1, {"C"}}, {2, 1.5, 1, {"D"}}}));
        const std::array waits{erlangWait(3, 2.1), erlangWait(1, 0.6), 0.0, 0.0, erlangWait(2, 1.5)};
        for (std::size_t a = 0; a < waits.size(); ++a) {
            COMPARE_ESTIMATE(result.stations[a].wait, waits[a], 0.03);
            QCOMPARE(result.stations[a].criticality.value, 1.0);
        }
        const double work = 2.1 + 0.6 + 4 + 1.5;
        COMPARE_ESTIMATE(result.estimate(Objective::Mean), work + waits[0] + waits[1] + waits[4], 0.01);
    }

    void matchesTheTwoWayForkJoin()
    {
        // By Nelson and Tantawi (1988), the mean is (12 − ρ)/8 times the mean at one station, which is 3
        // here. The chain takes the two as independent, and so gives 12/8 times 3, or 4.5.
        const Forecast result = simulated(queues({{1, 0.75}, {1, 0.75}}), {.projects = 4'000'000});
        COMPARE_ESTIMATE(result.estimate(Objective::Mean), (12 - 0.75) / 8 * 3, 0.01);
        COMPARE_ESTIMATE(result.stations[1].criticality, 0.5, 0.01);

        const Verdict found = verdict({4.5, 0}, result.estimate(Objective::Mean));
        QCOMPARE(found.kind, Verdict::Kind::Overstates);
        COMPARE_NEAR(found.share, 12 / 11.25 - 1, 0.015);
        QCOMPARE(verdict({4.5, 0.5}, result.estimate(Objective::Mean)).kind, Verdict::Kind::Agrees);
        QCOMPARE(verdict({4, 0}, result.estimate(Objective::Mean)).kind, Verdict::Kind::Understates);
    }

    void intervalsCoverTheTrueMean_data()
    {
        QTest::addColumn<double>("load");
        QTest::addColumn<int>("projects");
        QTest::newRow("a short run") << 0.8 << 20'000;
        QTest::newRow("a high load") << 0.93 << 20'000;
        QTest::newRow("run to a precision") << 0.8 << 0;
    }

    void intervalsCoverTheTrueMean()
    {
        SKIP_IF_SANITIZED();
        QFETCH(double, load);
        QFETCH(int, projects);
        const Project project = queues({{1, load}, {1, load}});
        const double mean = (12 - load) / 8 * load / (1 - load); // Nelson and Tantawi, as above
        int covered = 0;
        for (std::uint64_t seed = 1; seed <= 200; ++seed) {
            SimulationOptions options{.seed = seed, .precision = 0.03};
            if (projects > 0)
                options.projects = projects;
            const Estimate found = simulated(project, options).estimate(Objective::Mean);
            covered += std::abs(found.value - mean) <= found.error ? 1 : 0;
        }
        // True 95% intervals cover 190 times in 200, with a standard deviation of 3.
        COMPARE_NEAR(covered, 189, 9);
    }

    void intervalsCoverARareEvent()
    {
        SKIP_IF_SANITIZED();
        // In M/M/1 the time is exponential, here with the mean 0.9/(1 − 0.9) = 9. At this load the few late
        // projects come in long clusters.
        const Project project = queues({{1, 0.9}}, 62);
        int covered = 0;
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            const Estimate found =
                simulated(project, {.seed = seed, .projects = 100'000}).estimate(Objective::OnTime);
            QVERIFY(found.error > 0 && found.error < 0.1);
            covered += std::abs(found.value + std::expm1(-62.0 / 9)) <= found.error ? 1 : 0;
        }
        QVERIFY(covered >= 95);
    }

    void controlVariatesNarrowTheInterval()
    {
        // Without them, Whitt's (1989) asymptotic variance gives this run about ±4%.
        const Forecast result = simulated(queues({{4, 3.6}}), {.projects = 500'000});
        COMPARE_ESTIMATE(result.estimate(Objective::Mean), erlangWait(4, 3.6) + 3.6, 0.005);
    }

    void anInsertionLeavesTheOthersTheirRandomNumbers()
    {
        const Project before = queues({{2, 1.5, 0.5}, {1, 0.7, 1, {"A"}}});
        Project after = before;
        after.activities.insert(after.activities.begin(), {.id = "New", .terms = {"0.000001"}});
        const double simulatedMean = simulated(before, {.projects = 10'000}).figures[Objective::Mean];
        COMPARE_NEAR(simulated(after, {.projects = 10'000}).figures[Objective::Mean], simulatedMean, 1e-6);
        const auto sampledMean = [](const Project& project) {
            const Model model(project);
            return evaluate(model, model.currentAllocation(), {.method = Method::Sampled})
                .figures[Objective::Mean];
        };
        COMPARE_NEAR(sampledMean(after), sampledMean(before), 1e-6);
    }

    void theUnitOfTimeChangesNothing()
    {
        // An M/M/1 station, busy or all but idle, at the shortest and the longest times that a project may
        // have. Its time is exponential, so the variance is the squared mean, and the median is log 2 times
        // the mean.
        for (const double unit : {1e-99, 1e-40, 1e40, 1e99}) {
            for (const double load : {0.5, 1e-20}) {
                Project project = queues({{1, unit}}, unit);
                project.arrivalRate = load / unit;
                const Model model(project);
                const double mean = unit / (1 - load);
                for (const Forecast& found :
                     {simulated(project, {.projects = 200'000}),
                      evaluate(model, model.currentAllocation(), {.method = Method::Sampled})}) {
                    COMPARE_ESTIMATE(found.estimate(Objective::Mean), mean, 0.02);
                    COMPARE_NEAR(found.figures[Objective::Mean] / mean, 1, 0.02);
                    COMPARE_NEAR(found.figures[Objective::Variance] / mean / mean, 1, 0.05);
                    QVERIFY(std::isnormal(found.errors[Objective::Variance]));
                    COMPARE_NEAR(found.distribution.quantile(0.5) / mean, std::log(2), 0.02);
                }
            }
        }
    }

    void fixedTimesTieExactly()
    {
        // 0.1 + 0.2 is not 0.3 in a double, and the clock rounds too.
        const Forecast result =
            simulated(queues({{unlimited, 0.1, 0}, {unlimited, 0.2, 0, {"A"}}, {unlimited, 0.3, 0}}, 0.3),
                      {.projects = 100'001});
        QCOMPARE(result.projects, 100'001U);
        QCOMPARE(result.figures[Objective::OnTime], 1.0);
        COMPARE_NEAR(result.figures[Objective::Variance], 0, 1e-20);
        COMPARE_NEAR(result.distribution.quantile(0.5), 0.3, 0.0006); // a bin is up to 0.2% wide
        for (const StationForecast& station : result.stations)
            QCOMPARE(station.criticality.value, 1.0);
    }

    void milestonesAloneTakeNoTime()
    {
        const Forecast result = simulated(queues({{1, 0}, {1, 0, 1, {"A"}}}), {});
        QVERIFY(result.isPrecise);
        QCOMPARE(result.figures[Objective::Mean], 0.0);
        QCOMPARE(result.distribution.cdf(0.1), 1.0);
    }

    void oneSeedGivesOneResultAtAnyThreadCount()
    {
        const Project project = knownCase("six-stations");
        const SimulationOptions options{.seed = 7, .precision = 0.03};
        const Forecast alone = simulated(project, options, {.threads = 1});
        const Forecast shared = simulated(project, options, {.threads = 5});
        QVERIFY(alone.figures == shared.figures && alone.errors == shared.errors);
        QVERIFY(alone.pieceErrors == shared.pieceErrors);
        QVERIFY(alone.figures != simulated(project, {.seed = 8, .precision = 0.03}).figures);
    }

    void previewsUntilThePrecisionIsReached()
    {
        const Model model(knownCase("six-stations"));
        std::vector<Forecast> previews;
        std::vector<double> progress;
        const Forecast result = simulate(model, model.currentAllocation(), {.precision = 0.002},
                                         {.onProgress = [&](double share) { progress.push_back(share); }},
                                         [&](Forecast preview) { previews.push_back(std::move(preview)); });
        QVERIFY(result.isPrecise && result.warnings.empty());
        QVERIFY(result.errors[Objective::Mean] <= 0.002 * result.figures[Objective::Mean]);
        QVERIFY(previews.size() >= 2 && !previews.back().isPrecise);
        QVERIFY(previews.front().cdfErrorAt(3) > 2 * result.cdfErrorAt(3));
        QVERIFY(std::ranges::is_sorted(progress) && progress.back() <= 1);
    }

    void saysWhenSaturationIsInTheWay()
    {
        const auto warning = [](double load) {
            const Forecast result = simulated(queues({{1, 0.5}, {1, load, 1, {"A"}}}), {.effort = 2e7});
            return result.isPrecise ? QString()
                                    : QString::fromStdString(result.warnings.at(0).message.english());
        };
        QVERIFY(warning(0.985).startsWith(
            "“B” is near saturation, at a load of 98.5%: the simulation ended short"));
        QVERIFY(warning(0.9999).contains("real times may be longer"));
        QCOMPARE(warning(0.5), QString());
    }

    void refusesWhatItCannotSimulate()
    {
        QVERIFY(refusalOf([] { simulated(queues({{2, 2}})); }).contains("overloaded"));
        QVERIFY(refusalOf([] { simulated(queues({{1, 0.5}}), {.projects = 5}); }).contains("from 100 to"));
        QVERIFY(refusalOf([] { FinishTable(10'001).admit(20'000, {}); }).contains("under way at once"));
    }

    void stopsWhenAsked()
    {
        std::stop_source stop;
        const Model model(knownCase("six-stations"));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 simulate(model, model.currentAllocation(), {.precision = 1e-9},
                                          {stop.get_token()}, [&](auto&&) { stop.request_stop(); }));
    }

    void keepsOnlyTheProjectsUnderWay()
    {
        FinishTable table(3);
        for (std::uint64_t project = 0; project < 100'000; project += 100) {
            table.admit(100, {});
            *table.at(2, project) = static_cast<double>(project);
            QCOMPARE(*table.at(2, table.begin()), static_cast<double>(table.begin()));
            table.dropBefore(project);
        }
        // At most 200 projects were under way at once, so the rows must have stayed short.
        QVERIFY(table.at(1, table.begin()) - table.at(0, table.begin()) < 500);
    }
};

TEST_SUITE(simulation_test, SimulationTest, QCoreApplication)
#include "simulation_test.moc"
