#include "core/io/files.h"
#include "core/io/project_file.h"
#include "support/imports.h"
#include "support/program.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace dynpert;
using namespace dynpert::test;

class ImportCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_output = m_folder.filePath("plan.dynpert");

private slots:
    void everyImportEvaluatesAndOptimises_data()
    {
        QTest::addColumn<int>("activities");
        QTest::addColumn<int>("links");
        // Counted in the files, without summary tasks and without the benchmarks' dummy start and end.
        for (const char* name : {"refit.csv", "refit.xlsx", "refit.xml", "refit.gan", "refit.xer"})
            QTest::newRow(name) << 6 << 6;
        QTest::newRow("estimates.tsv") << 4 << 4;
        QTest::newRow("small.sm") << 4 << 3;
        QTest::newRow("small.rcp") << 4 << 3;
    }

    void everyImportEvaluatesAndOptimises()
    {
        const QJsonObject summary =
            runProgram({"import", dataPath("import/") + QTest::currentDataTag(), m_output, "--json"}).json();
        QTEST(summary["activities"].toInt(), "activities");
        QTEST(summary["links"].toInt(), "links");
        QVERIFY(!summary["warnings"].toArray().isEmpty());
        // An import sets the deadline so that at least 9 projects in 10 meet it.
        const double onTime = runProgram({"evaluate", m_output, "--json"}).json()["on_time"].toDouble();
        QVERIFY(onTime >= 0.9 && onTime < 0.95);
        QCOMPARE(runProgram({"optimize", m_output, "--json"}).json()["status"].toString(), "optimal");
    }

    void optionsCorrectATable()
    {
        const QString table = m_folder.filePath("odd.csv");
        writeFile(table, "ID;Time\nWhat;Takes;Waits for\nPe\xE8;1.500;\nB;2;Pe\xE8\n");
        const ProgramRun run =
            runProgram({"import", table, m_output, "--arrival-rate", "0.001", "--header-row", "2",
                        "--columns", "A=id,takes=duration,Waits for=predecessors", "--unit", "hour",
                        "--decimal", "comma", "--encoding", "windows-1250"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        const Project project = loadProject(m_output).project;
        QCOMPARE(networkOf(project), "Peč=1500 B=2<Peč");
        QCOMPARE(project.arrivalRate, 0.001);
        QCOMPARE(project.units.time, "hour");
    }

    void theQueuesKeepWhatTheChainOnlyNames()
    {
        const QString plan = dataPath("import/refit.xml");
        const ProgramRun onChain = runProgram({"import", plan, m_output, "--json"});
        QVERIFY(onChain.errors.contains("With --model queues the project would keep the resources as teams, "
                                        "the lags as waits, the progress as a project under way."));
        // Survey, Strip hull, Weld and Paint take 2 + 3 + 4.5 + 2 days. The queues keep a lag of 1 day too.
        QCOMPARE(onChain.json()["longest_path"].toDouble(), 11.5);
        QVERIFY(readFile(m_output).contains("\"version\": 1"));

        const QJsonObject kept =
            runProgram({"import", plan, m_output, "--model", "queues", "--cv", "0.2", "--json"}).json();
        QCOMPARE(kept["longest_path"].toDouble(), 12.5);
        QCOMPARE(kept["teams"].toInt(), 2);
        QCOMPARE(kept["waits"].toInt(), 1);
        QCOMPARE(loadProject(m_output).project.activities.front().cv, 0.2);
        QCOMPARE(runProgram({"forecast", m_output, "--json"}).json()["projects"].toArray().size(), 1);
    }

    void aQuestionNamesTheOptionThatAnswersIt()
    {
        const QString table = m_folder.filePath("two.csv");
        writeFile(table, "ID,Name,Time\n1,Cover,9\n\nTunnus,Kesto,Väki\nA,5,2\nB,3,4\n");
        QVERIFY(runProgram({"import", table, m_output, "--header-row", "4"})
                    .errors.contains("add --columns B=duration"));
        QCOMPARE(runProgram({"import", table, m_output, "--columns", "kesto=duration"}).status, 0);
        QCOMPARE(networkOf(loadProject(m_output).project), "A=5 B=3");
    }

    void aRefusalLeavesTheOutputAlone()
    {
        const QString table = m_folder.filePath("bad.csv");
        writeFile(table, "ID,Duration\nA,soon\n");
        writeFile(m_output, "kept");
        const QString good = dataPath("import/refit.csv");
        const QList<std::pair<QStringList, QString>> refusals{
            {{table, m_output}, "bad.csv”: Row 2: column “Duration”"},
            {{good, m_output, "--arrival-rate", "0"}, "--arrival-rate must be"},
            {{good, m_output, "--arrival-rate", "1e9"}, "100,000 servers"},
            {{good, m_output, "--columns", "Z=id"}, "--columns must be"},
            {{dataPath("import/small.sm"), m_output, "--unit", "day"}, "--unit is for tables"},
            {{good, m_output, "--cv", "-1"}, "--cv must be"},
            {{good, m_output, "--project", "A"}, "--project is for"},
            {{dataPath("import/refit.xer"), m_output, "--project", "A"}, "It has: Boat refit, Old baseline."},
            {{good, table}, "is not overwritten"}};
        for (const auto& [arguments, message] : refusals) {
            const ProgramRun run = runProgram(QStringList{"import"} + arguments);
            QCOMPARE(run.status, 2);
            QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
            QCOMPARE(readFile(m_output), "kept");
        }
    }
};

TEST_SUITE(import_command_test, ImportCommandTest, QCoreApplication)
#include "import_command_test.moc"
