#include "core/io/files.h"
#include "support/projects.h"
#include "support/suite.h"

#include <dynpert/engine.h>

using namespace dynpert;

namespace {

std::string textOf(const QString& name)
{
    return readFile(test::dataPath("cases/" + name + ".dynpert")).toStdString();
}

std::optional<engine::Error::Kind> failureOf(const std::string& project, const engine::Options& options = {})
{
    try {
        engine::optimize(project, options);
    } catch (const engine::Error& error) {
        return error.kind();
    }
    return std::nullopt;
}

} // namespace

class EngineTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheKnownAnswers()
    {
        const std::string project = textOf("six-stations");
        const engine::Answer now = engine::evaluate(project);
        QCOMPARE(now.method, "exact");
        // From tests/bench/baseline.py, which solves the chain with SciPy.
        COMPARE_NEAR(now.mean, 2.9790812, 1e-6);
        COMPARE_NEAR(now.quantile(now.cdf(2)), 2, 1e-9);
        const engine::Answer real = engine::simulate(project);
        // An independent simulation of 40 million projects gave 2.885 ± 0.006.
        COMPARE_NEAR(real.mean, 2.885, 2 * real.meanError + 0.006);
        QCOMPARE(engine::optimize(project).status, "optimal");
    }

    void answersForTeamsAndKinds()
    {
        const std::string project = textOf("shop-capped");
        const std::map<std::string, double> staffed{{"T1", 7}, {"T2", 7}, {"T3", 12}};
        const engine::Breakdown found = engine::breakdown(project, {.allocation = staffed});
        QVERIFY(found.answer.allocation == staffed && found.answer.method == "simulated");
        QCOMPARE(found.teams[1].id, "T2");
        // With the file's five servers, an independent event simulation found a load of 0.8736.
        COMPARE_NEAR(found.teams[1].utilization, 0.8736 * 5 / 7, 1e-3);
        COMPARE_NEAR(0.4 * found.kinds[0].mean + 0.6 * found.kinds[1].mean, found.answer.mean,
                     2 * found.answer.meanError);
    }

    void anOptimumEvaluatesToItsFigures()
    {
        const engine::Optimum best = engine::optimize(textOf("servers-1"));
        // From tests/bench/baseline.py, which tries every allocation.
        COMPARE_NEAR(best.z, 8.774191, 1e-5);
        QCOMPARE(engine::evaluate(textOf("servers-1"), {.allocation = best.answer.allocation}).mean,
                 best.answer.mean);
    }

    void errorsTellTheirKind()
    {
        QCOMPARE(failureOf("{"), engine::Error::Kind::BadInput);
        QCOMPARE(failureOf(textOf("servers-1"), {.allocation = {{"absent", 2}}}),
                 engine::Error::Kind::BadInput);
        QCOMPARE(failureOf(textOf("bad-budget")), engine::Error::Kind::NoAnswer);
        std::stop_source stop;
        stop.request_stop();
        QCOMPARE(failureOf(textOf("servers-1"), {.stop = stop.get_token()}), engine::Error::Kind::Stopped);
    }
};

TEST_SUITE(engine_test, EngineTest, QCoreApplication)
#include "engine_test.moc"
