#include "core/chain/absorption.h"
#include "core/chain/chain_cache.h"
#include "core/chain/chain_forecaster.h"
#include "core/chain/moments.h"
#include "core/chain/sampling.h"
#include "core/chain/sojourn.h"
#include "core/network/work_network.h"
#include "core/optimize/forecasters.h"
#include "support/projects.h"
#include "support/suite.h"

#include <cmath>
#include <map>
#include <numeric>

using namespace dynpert;
using namespace dynpert::test;

namespace {

Forecast evaluated(const Project& project, const ForecastOptions& options = {}, const Control& control = {})
{
    const Model model(project);
    return evaluate(model, model.currentAllocation(), options, control);
}

/// Each activity takes an exponential time of the given mean.
Project exponentials(const AdjacencyLists& predecessors, const std::vector<double>& means)
{
    std::mt19937 unused;
    Project project = randomProject(unused, predecessors);
    project.mode = Mode::Speed;
    project.epsilon = 1e-12;
    for (std::size_t a = 0; a < means.size(); ++a) {
        project.activities[a].terms = {roundTripNumber(means[a])};
        project.activities[a].servers = unlimited;
    }
    return project;
}

/// Stages one after the other, each of `width` activities side by side.
AdjacencyLists stagesOf(int count, int width)
{
    AdjacencyLists predecessors(static_cast<std::size_t>(count) * width);
    for (int a = width; a < count * width; ++a) {
        for (int i = 0; i < width; ++i)
            predecessors[a].push_back(a / width * width - width + i);
    }
    return predecessors;
}

/// The CDF by uniformization, where a state holds each activity's phase. It shares no code with the engine.
double uniformizedCdf(const AdjacencyLists& predecessors, const std::vector<Sojourn>& laws, double t)
{
    constexpr int done = 2;
    double rate = 0;
    for (const Sojourn& law : laws)
        rate += 1 / (law.phases == 2 ? std::min(law.first, law.second) : law.first);
    std::map<std::vector<int>, double> now{{std::vector<int>(laws.size()), 1}};
    double cdf = 0;
    for (int jumps = 0; jumps < rate * t + 10 * std::sqrt(rate * t) + 20; ++jumps) {
        cdf += now[std::vector<int>(laws.size(), done)] *
               std::exp(jumps * std::log(rate * t) - rate * t - std::lgamma(jumps + 1));
        auto next = now;
        for (const auto& entry : now) {
            const std::vector<int>& state = entry.first;
            for (std::size_t a = 0; a < laws.size(); ++a) {
                if (state[a] == done ||
                    std::ranges::any_of(predecessors[a], [&](int b) { return state[b] != done; }))
                    continue;
                const double flow = entry.second / rate / (state[a] == 0 ? laws[a].first : laws[a].second);
                const double continuation = state[a] == 0 ? laws[a].continuation : 0;
                std::vector<int> after = state;
                next[state] -= flow;
                after[a] = done;
                next[after] += flow * (1 - continuation);
                after[a] = 1;
                if (continuation > 0)
                    next[after] += flow * continuation;
            }
        }
        now = std::move(next);
    }
    return cdf;
}

/// The chain of a project without decomposition.
struct WholeChain {
    explicit WholeChain(const Project& project)
    {
        const Model model(project);
        const WorkNetwork network = workNetwork(model);
        laws = network.pick(sojourns(model.stations(model.currentAllocation()), project.stationModel));
        chain = ChainCache().chain(chainShape(network.predecessors, laws), 1'000'000, {});
    }
    std::vector<Sojourn> laws;
    std::shared_ptr<const Chain> chain;
};

} // namespace

class EvaluationTest : public QObject {
    Q_OBJECT

private slots:
    void cdfKeepsItsBoundAgainstUniformization()
    {
        std::mt19937 random(1);
        for (int trial = 0; trial < 24; ++trial) {
            const AdjacencyLists links = randomLinks(random, 1 + trial % 6, 0.45);
            Project project = randomProject(random, links);
            project.stationModel = trial % 4 == 0 ? StationModel::TwoPhase : StationModel::Exact;
            const Forecast result = evaluated(project);
            QVERIFY(result.cdfError < 1e-9);
            const double t = result.figures[Objective::Mean] * uniform(random, 0.2, 1.6);
            const std::vector<Sojourn> laws =
                sojourns(Model(project).stations(result.allocation), project.stationModel);
            COMPARE_NEAR(result.distribution.cdf(t), uniformizedCdf(links, laws, t), result.cdfError + 1e-12);
        }
    }

    void decomposedWholeAndSampledAgree()
    {
        std::mt19937 random(2);
        int decomposed = 0;
        for (int trial = 0; trial < 40; ++trial) {
            const Project project =
                randomProject(random, randomLinks(random, 6 + trial % 7, 0.2 + 0.1 * (trial % 4)));
            const Forecast parts = evaluated(project);
            const WholeChain whole(project);
            decomposed += parts.states != whole.chain->size() ? 1 : 0;
            const Moments moments(*whole.chain, whole.laws);
            COMPARE_NEAR(parts.figures[Objective::Mean] / moments.mean(), 1, 1e-9);
            COMPARE_NEAR(parts.figures[Objective::Variance] / moments.variance(), 1, 1e-7);
            const Distribution curve = absorptionTime(*whole.chain, whole.laws, {}, 1e-10, {});
            const Forecast sampled =
                evaluated(project, {.method = Method::Sampled, .seed = random(), .isRough = true});
            COMPARE_NEAR(sampled.figures[Objective::Mean], moments.mean(),
                         2 * sampled.errors[Objective::Mean]);
            COMPARE_NEAR(sampled.figures[Objective::OnTime], parts.figures[Objective::OnTime],
                         2 * sampled.errors[Objective::OnTime]);
            for (const double share : {0.001, 0.3, 0.8, 0.99}) {
                const double t = curve.quantile(share);
                COMPARE_NEAR(parts.distribution.cdf(t), share, parts.cdfError + curve.error());
                COMPARE_NEAR(sampled.distribution.cdf(t), share, 1.5 * sampled.cdfError);
            }
        }
        QVERIFY(decomposed > 10);
    }

    void wideStagesInSeriesAreConvolved()
    {
        // The maximum of k unit exponentials is distributed as a sum of exponentials with the means 1, 1/2,
        // …, 1/k. So the wide stages and the long line have the same completion time.
        constexpr int width = 30;
        std::vector<double> means(3UL * width);
        for (int a = 0; a < 3 * width; ++a)
            means[a] = 1.0 / (1 + a % width);
        const Forecast line = evaluated(exponentials(stagesOf(3 * width, 1), means));
        const Forecast wide =
            evaluated(exponentials(stagesOf(3, width), std::vector<double>(means.size(), 1)));
        QCOMPARE(wide.method, Method::Exact);
        QVERIFY(wide.cdfError < 1e-9);
        COMPARE_NEAR(wide.figures[Objective::Mean], line.figures[Objective::Mean], 1e-9);
        COMPARE_NEAR(wide.figures[Objective::Variance], line.figures[Objective::Variance], 1e-8);
        for (int t = 0; t < 60; ++t)
            COMPARE_NEAR(wide.distribution.cdf(t), line.distribution.cdf(t), wide.cdfError + line.cdfError);
    }

    void thousandsInParallelKeepFewPieces()
    {
        constexpr int width = 2000;
        const Forecast result = evaluated(exponentials(stagesOf(1, width), std::vector<double>(width, 1)));
        QVERIFY(result.cdfError < 1e-9);
        QVERIFY(result.distribution.pieces().size() < 200);
        // The CDF of a maximum of independent times is the product of theirs.
        COMPARE_NEAR(result.distribution.cdf(8), std::pow(1 - std::exp(-8), width), 1e-9);
    }

    void ratesMayDifferByABillion()
    {
        const Forecast result = evaluated(exponentials({{}, {0}}, {1e-6, 1e3}));
        QVERIFY(result.distribution.pieces().size() < 60);
        // The hypoexponential CDF of the two times. To the digits compared, the density and the median are
        // those of the long time alone.
        for (const double t : {1e-6, 1e-3, 1.0, 1e3, 2e4})
            COMPARE_NEAR(result.distribution.cdf(t),
                         1 - (std::exp(-t / 1e3) - 1e-9 * std::exp(-t * 1e6)) / (1 - 1e-9), 1e-9);
        COMPARE_NEAR(result.distribution.density(500), std::exp(-0.5) / 1e3, 1e-11);
        COMPARE_NEAR(result.distribution.quantile(0.5), 1e3 * std::log(2), 1e-5);
    }

    void aLongLineIsErlang()
    {
        constexpr int length = 2000;
        Project project = exponentials(stagesOf(length, 1), std::vector<double>(length, 1));
        project.deadline = 2030;
        // A project is late when a Poisson process of rate 1 has fewer than `length` events by the deadline.
        double late = 0;
        for (int k = 0; k < length; ++k)
            late += std::exp(k * std::log(project.deadline) - project.deadline - std::lgamma(k + 1));
        const Forecast result = evaluated(project);
        QVERIFY(result.cdfError < 1e-9);
        COMPARE_NEAR(result.figures[Objective::OnTime], 1 - late, 1e-9);
        COMPARE_NEAR(result.figures[Objective::Variance], length, 1e-6);
    }

    void milestonesOnlyCarryPrecedence()
    {
        // The maximum of exponentials with the means 1 and 2 has the mean 1 + 2 − 1/(1 + 1/2).
        const Forecast with = evaluated(exponentials({{}, {0}, {0}, {1, 2}, {3}}, {0, 1, 2, 0, 3}));
        COMPARE_NEAR(with.figures[Objective::Mean], 1 + 2 - 2.0 / 3 + 3, 1e-12);
        const Forecast only = evaluated(exponentials({{}, {0}}, {0, 0}));
        QCOMPARE(only.figures[Objective::Mean], 0);
        QCOMPARE(only.figures[Objective::OnTime], 1);
        QCOMPARE(evaluated(exponentials({{}}, {0}), {.method = Method::Sampled}).figures[Objective::OnTime],
                 1);
    }

    void exactTrialsTakeAWaitAsUnlimitedServers()
    {
        const Project project{
            .deadline = 4,
            .activities = {{.id = "work", .terms = {.meanTime = "0.5", .allocation = 1}},
                           {.id = "cure", .after = {"work"}, .terms = {"2"}, .isWait = true}}};
        const Model model(project);
        ChainForecaster forecaster(model, {});
        QCOMPARE(forecaster.trialMethod(), Method::Exact);
        // The M/M/1 sojourn is exponential with the mean 1/(2 − 1), and the wait with the mean 2. Their sum
        // has the CDF (1 − exp(−t/2))².
        const Figures figures = forecaster.trials({model.currentAllocation()}, 1, {}).front().figures;
        COMPARE_NEAR(figures[Objective::Mean], 1 + 2, 1e-9);
        COMPARE_NEAR(figures[Objective::Variance], 1 + 4, 1e-9);
        COMPARE_NEAR(figures[Objective::OnTime], std::pow(1 - std::exp(-2), 2), 1e-9);
    }

    void slopesMatchFiniteDifferences()
    {
        std::mt19937 random(3);
        for (int trial = 0; trial < 12; ++trial) {
            WholeChain whole(randomProject(random, randomLinks(random, 5, 0.4)));
            if (trial % 3 == 0)
                whole.laws[0].first *= 1e-4;
            const Moments moments(*whole.chain, whole.laws);
            const double deadline = moments.mean();
            const Moments::Derivatives derivatives = moments.derivatives();
            const Slopes onTime = absorbedBy(*whole.chain, whole.laws, deadline, 1e-9, true, {}).slopes;
            for (std::size_t a = 0; a < whole.laws.size(); ++a) {
                for (const auto& [entry, slope] : {std::pair(&Sojourn::first, &Slope::first),
                                                   {&Sojourn::continuation, &Slope::continuation},
                                                   {&Sojourn::second, &Slope::second}}) {
                    const double step = 1e-4 * (whole.laws[a].*entry);
                    std::array<double, 3> difference{};
                    for (const int side : {-1, 1}) {
                        std::vector<Sojourn> laws = whole.laws;
                        laws[a].*entry += side * step;
                        const Moments moved(*whole.chain, laws);
                        difference[0] += side * moved.mean();
                        difference[1] += side * moved.variance();
                        difference[2] +=
                            side * absorbedBy(*whole.chain, laws, deadline, 1e-12, false, {}).probability;
                    }
                    COMPARE_NEAR(2 * step * (derivatives.mean[a].*slope), difference[0], 1e-7 * step + 1e-13);
                    COMPARE_NEAR(2 * step * (derivatives.variance[a].*slope), difference[1],
                                 1e-6 * step + 1e-12);
                    COMPARE_NEAR(2 * step * (onTime[a].*slope), difference[2], 1e-7 * step + 1e-13);
                }
            }
        }
    }

    void sampledSlopesMatchTheAdjoint()
    {
        const WholeChain whole(knownCase("ten-1"));
        const AdjacencyLists& links = whole.chain->shape().predecessors;
        const Moments moments(*whole.chain, whole.laws);
        const SampleSpec draw{5, 200'000};
        WorkNetwork network{.predecessors = links, .streams = std::vector<std::uint64_t>(links.size())};
        std::iota(network.streams.begin(), network.streams.end(), 0);
        const SampleSlopes sampled =
            sampleSlopes(network, whole.laws, draw, sampleTimes(network, whole.laws, draw, {}), 6, {});
        const Slopes onTime = absorbedBy(*whole.chain, whole.laws, 6, 1e-9, true, {}).slopes;
        for (std::size_t a = 0; a < whole.laws.size(); ++a) {
            for (const auto slope : {&Slope::first, &Slope::continuation, &Slope::second}) {
                if (whole.laws[a].phases < 2 && slope != &Slope::first)
                    continue;
                COMPARE_NEAR(sampled.slopes[Objective::Mean][a].*slope, moments.derivatives().mean[a].*slope,
                             0.015);
                COMPARE_NEAR(sampled.slopes[Objective::Variance][a].*slope,
                             moments.derivatives().variance[a].*slope, 0.08);
                COMPARE_NEAR(sampled.slopes[Objective::OnTime][a].*slope, onTime[a].*slope, 0.008);
            }
            COMPARE_NEAR(sampled.criticalityWithoutSecondPhase[a], moments.criticalityWithoutSecondPhase()[a],
                         0.02);
        }
    }

    void eulerAsTheEquationCountsIt()
    {
        // The paper prints no figures for this indexing. These come from stepping its model (18) with SciPy,
        // on the generator of tests/bench/baseline.py.
        const Forecast result =
            evaluated(knownCase("table-7"), {.euler = {{500, 5, EulerScheme::Indexing::Equation}}});
        COMPARE_NEAR(result.figures[Objective::Mean], 2.5587, 5e-5);
        COMPARE_NEAR(result.figures[Objective::Variance], 1.1133, 5e-5);
        COMPARE_NEAR(result.figures[Objective::OnTime], 0.8556, 5e-5);
        QVERIFY(result.warnings.at(0).message.english().find("cuts off a probability of 0.0") !=
                std::string::npos);
    }

    void eulerNamesTheLeastStableSteps()
    {
        // The fastest state is left at the rate 2 + 4, so a horizon of 10 needs 60 steps.
        const Project project = exponentials({{}, {}}, {0.5, 0.25});
        QVERIFY(refusalOf([&] { evaluated(project, {.euler = {{59, 10}}}); }).endsWith("at least 60 steps."));
        QCOMPARE(evaluated(project, {.euler = {{60, 10}}}).method, Method::Discrete);
    }

    void aChainTooLargeIsSampledOrRefused()
    {
        std::mt19937 random(4);
        const Project project = randomProject(random, randomLinks(random, 80, 0.06));
        QCOMPARE(evaluated(project).method, Method::Sampled);
        QVERIFY(
            refusalOf([&] { evaluated(project, {.method = Method::Exact}); }).contains("too many to solve"));
    }

    void aSampleComesBeforeASlowExactAnswer()
    {
        const Model model(knownCase("thirty"));
        std::vector<Method> shown;
        const Forecast result = evaluate(model, model.currentAllocation(), {}, {},
                                         [&](const Forecast& preview) { shown.push_back(preview.method); });
        QCOMPARE(shown, std::vector{Method::Sampled});
        QCOMPARE(result.method, Method::Exact);
    }

    void theCacheKeepsAChainWhileOnlyRatesChange()
    {
        const ChainShape shape = WholeChain(knownCase("ten-1")).chain->shape();
        // tests/bench/baseline.py counts 114 states in this project.
        ChainCache cache;
        QVERIFY(!cache.count(shape, 113, {}));
        QCOMPARE(cache.count(shape, 114, {}), 114);
        const auto chain = cache.chain(shape, 1000, {});
        QVERIFY(chain && cache.chain(shape, 1000, {}) == chain);
        QVERIFY(!cache.chain(shape, 100, {}));
    }
};

TEST_SUITE(evaluation_test, EvaluationTest, QCoreApplication)
#include "evaluation_test.moc"
