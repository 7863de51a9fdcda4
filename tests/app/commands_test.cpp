#include "core/io/files.h"
#include "core/io/project_file.h"
#include "support/program.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// The value at a path such as "kinds/0/mean". The path "state names" gives a sorted list like "1,4*,6".
QJsonValue valueAt(const QJsonObject& output, const QString& path)
{
    if (path == "state names") {
        QStringList names;
        const QJsonArray states = output["states"].toArray();
        for (const auto& entry : states) {
            const QJsonObject state = entry.toObject();
            QStringList entries = state["active"].toVariant().toStringList();
            for (const QString& dormant : state["dormant"].toVariant().toStringList())
                entries.append(dormant + '*');
            entries.sort();
            names.append(entries.join(','));
        }
        names.sort();
        return QJsonArray::fromStringList(names);
    }
    QJsonValue value = output;
    for (const QString& step : path.split('/'))
        value = value.isArray() ? value.toArray().at(step.toInt()) : value.toObject().value(step);
    return value;
}

} // namespace

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheKnownAnswers_data()
    {
        QTest::addColumn<QJsonObject>("known");
        const QJsonArray cases = QJsonDocument::fromJson(readFile(dataPath("cases/expected.json"))).array();
        for (const auto& entry : cases) {
            const QJsonObject known = entry.toObject();
            QTest::newRow(qPrintable(known["args"].toVariant().toStringList().join(' '))) << known;
        }
    }

    /// A known value is a range [low, high], a choice {"any": [...]}, or else the value itself.
    void givesTheKnownAnswers()
    {
        QFETCH(const QJsonObject, known);
        const ProgramRun run = runProgram(known["args"].toVariant().toStringList() << "--json");
        QVERIFY2(run.status == known["exit"].toInt(), qPrintable(run.errors));
        for (const QString& word : known["message"].toVariant().toStringList())
            QVERIFY2(run.errors.contains(word, Qt::CaseInsensitive), qPrintable(run.errors));
        const QJsonObject values = known["values"].toObject();
        for (const QString& path : values.keys()) {
            const QJsonValue wanted = values[path];
            const QJsonValue got = valueAt(run.json(), path);
            if (const QJsonValue any = wanted["any"]; any.isArray())
                QVERIFY(any.toArray().contains(got));
            else if (wanted[0].isDouble())
                COMPARE_NEAR(got.toDouble(NAN), (wanted[0].toDouble() + wanted[1].toDouble()) / 2,
                             (wanted[1].toDouble() - wanted[0].toDouble()) / 2);
            else
                QCOMPARE(got, wanted);
        }
    }

    void refusesBadUsage_data()
    {
        QTest::addColumn<QString>("named");
        QTest::newRow("") << "need none: evaluate, states, optimize";
        QTest::newRow("evalute single.dynpert") << "Did you mean “evaluate”";
        QTest::newRow("evaluate") << "FILE is missing";
        QTest::newRow("evaluate single.dynpert line.dynpert") << "line.dynpert";
        QTest::newRow("evaluate absent.dynpert") << "absent.dynpert";
        QTest::newRow("evaluate single.dynpert --colour") << "colour";
        QTest::newRow("evaluate single.dynpert --cdf 1,x") << "--cdf";
        QTest::newRow("evaluate single.dynpert --method discrete") << "auto, exact, sampled";
        QTest::newRow("evaluate single.dynpert --seed -1") << "--seed";
        QTest::newRow("evaluate single.dynpert --steps 100") << "--horizon";
        QTest::newRow("evaluate single.dynpert --steps 2.5 --horizon 1") << "--steps";
        QTest::newRow("evaluate table-7.dynpert --steps 10 --horizon 5") << "Use at least";
        QTest::newRow("states single.dynpert --station-model fast") << "exact, two-phase";
        QTest::newRow("optimize six-stations.dynpert --time-limit 1,5") << "--time-limit";
        QTest::newRow("evaluate single.dynpert --model queue") << "chain, queues";
        QTest::newRow("evaluate single.dynpert --model queues --method exact") << "is for the chain";
        QTest::newRow("simulate single.dynpert --projects 3") << "--projects";
        QTest::newRow("simulate single.dynpert --precision 5") << "0.01 for ±1%";
        QTest::newRow("simulate single.dynpert --precision 0.1 --projects 1000") << "cannot go with";
        QTest::newRow("optimize thirty.dynpert") << "no goals";
        QTest::newRow("optimize six-stations.dynpert --output absent/new.dynpert") << "cannot be written";
    }

    void refusesBadUsage()
    {
        QFETCH(const QString, named);
        const ProgramRun run = runProgram(QString(QTest::currentDataTag()).split(' ', Qt::SkipEmptyParts));
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, "");
        QVERIFY2(run.errors.contains(named), qPrintable(run.errors));
    }

    void printsTablesThatNameTheMethod()
    {
        // tests/bench/baseline.py counts 29 states too, and the paper's Table 1 lists 17.
        QVERIFY(runProgram({"evaluate", "six-stations.dynpert"})
                    .output.contains("exact for the chain: 29 states"));
        QVERIFY(runProgram({"evaluate", "single.dynpert", "--method", "sampled"})
                    .output.contains("95% intervals"));
        QVERIFY(
            runProgram({"optimize", "six-stations.dynpert"}).output.contains("proven by branch and bound"));
        QVERIFY(runProgram({"states", "table-1.dynpert"}).output.endsWith("17. (φ,φ)\n"));
    }

    void stationModelOverridesTheFile()
    {
        const QJsonObject output =
            runProgram({"evaluate", "six-stations.dynpert", "--station-model", "two-phase", "--json"}).json();
        // This makes it table-7.dynpert, for which the SciPy script tests/bench/baseline.py gives 2.86471.
        COMPARE_NEAR(output["mean"].toDouble(), 2.865, 0.0005);
    }

    void outputHoldsTheProposal()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("new.dynpert");
        const QJsonObject proposed =
            runProgram({"optimize", "servers-1.dynpert", "--output", path, "--json"}).json();
        const QJsonObject again = runProgram({"evaluate", path, "--json"}).json();
        QVERIFY(proposed["mean"].isDouble());
        QCOMPARE(again["mean"], proposed["mean"]);
        QVERIFY(again["mean"] != runProgram({"evaluate", "servers-1.dynpert", "--json"}).json()["mean"]);
    }

    void refineReplacesTheProposalOnlyByABetterOne()
    {
        const QTemporaryDir folder;
        const auto refined = [&](double firstCv, double secondCv) {
            Project project{.deadline = 20, .budget = 5};
            project.goals[Objective::Mean] = Goal{0, 1};
            project.activities = {{.id = "A", .terms = {"1.1"}, .cv = firstCv},
                                  {.id = "B", .after = {"A"}, .terms = {"1.3"}, .cv = secondCv}};
            saveProject(project, folder.filePath("line.dynpert"));
            return runProgram({"optimize", folder.filePath("line.dynpert"), "--refine", "--json"}).json();
        };
        // Each activity needs 2 of the 5 servers. The chain gives the fifth to B, which has the higher load.
        // In the queues it is worth more to A where the times of A vary widely and those of B not at all.
        const QJsonObject moved = refined(3, 0);
        QCOMPARE(valueAt(moved, "allocation/A"), 3);
        QCOMPARE(moved["status"], "best-found");
        QVERIFY(valueAt(moved, "refinement/gain").toDouble() >
                valueAt(moved, "refinement/gain_error").toDouble());
        const QJsonObject kept = refined(1, 1);
        QCOMPARE(valueAt(kept, "allocation/A"), 2);
        QCOMPARE(kept["status"], "optimal");
        QCOMPARE(valueAt(kept, "refinement/improved"), false);
    }

    void theModelOptionOverridesTheFile()
    {
        QCOMPARE(runProgram({"evaluate", "estimated.dynpert", "--model", "chain", "--json"}).json()["method"],
                 "exact");
        QCOMPARE(runProgram({"evaluate", "estimated.dynpert", "--method", "auto", "--json"}).json()["method"],
                 "exact");
        QVERIFY(runProgram({"optimize", "limit-only-queues-keep.dynpert"}).errors.contains("--model queues"));

        const QTemporaryDir folder;
        const QString path = folder.filePath("new.dynpert");
        const QJsonObject proposed =
            runProgram({"optimize", "six-stations.dynpert", "--model", "queues", "--precision", "0.002",
                        "--seed", "5", "--output", path, "--json"})
                .json();
        QVERIFY(proposed["settled"] == true && proposed["status"] == "best-found");
        QVERIFY(proposed["mean_error"].toDouble(1) <= 0.002 * proposed["mean"].toDouble());
        QCOMPARE(
            runProgram({"evaluate", path, "--precision", "0.002", "--seed", "5", "--json"}).json()["mean"],
            proposed["mean"]);
        runProgram({"optimize", path, "--method", "exact", "--output", path});
        QCOMPARE(loadProject(path).project.timeModel, TimeModel::Queues);
    }

    void refineKeepsALimitOrFails()
    {
        // The hard limit of these files is 90% on time.
        QCOMPARE(runProgram({"optimize", "limit-only-chain-keeps.dynpert", "--refine"}).status, 1);
        for (const char* name : {"limit-only-queues-keep.dynpert", "limit-in-speed-mode.dynpert"}) {
            const QJsonObject output = runProgram({"optimize", name, "--refine", "--json"}).json();
            QVERIFY(valueAt(output, "refinement/result/on_time").toDouble() -
                        valueAt(output, "refinement/result/on_time_error").toDouble() >=
                    0.9);
            QVERIFY(output["bound"].toDouble(-unlimited) <= output["z"].toDouble());
        }
    }

    void namesCannotSteerTheTerminal()
    {
        const QTemporaryDir folder;
        Project project = knownCase("single");
        project.activities[0].name = "a\x1b[2J\nb";
        saveProject(project, folder.filePath("named.dynpert"));
        QVERIFY(runProgram({"evaluate", folder.filePath("named.dynpert")}).output.contains("a\uFFFD[2J b"));
    }
};

TEST_SUITE(commands_test, CommandsTest, QCoreApplication)
#include "commands_test.moc"
