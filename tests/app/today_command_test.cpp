#include "core/io/files.h"
#include "core/io/project_file.h"
#include "support/exports.h"
#include "support/program.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace dynpert;
using namespace dynpert::test;

class TodayCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString written(const QString& name, const QByteArray& bytes)
    {
        writeFile(m_folder.filePath(name), bytes);
        return m_folder.filePath(name);
    }

    /// One project has 1.5 days of work left, and as long until it is due. Those are 12 working hours: 6 on
    /// this Thursday from 10:00, and after the holiday and the weekend 6 on Monday, until 14:00.
    QString datedProject()
    {
        return written(
            "dated.dynpert",
            R"({"format": "dynpert", "version": 2, "arrival_rate": 0.001, "deadline": 2, "units": {"time": "day"},
            "activities": [{"id": "a", "mean_time": 2, "cv": 0}], "today": "2026-12-24T10:00", "calendar": {"holidays": ["2026-12-25"]},
            "under_way": [{"name": "=Boat <b>", "age": 0.5, "working": {"a": 0.5}}]})");
    }

private slots:
    void forecastGivesTimesAndDates()
    {
        const QJsonObject first =
            runProgram({"forecast", datedProject(), "--json"}).json()["projects"][0].toObject();
        QCOMPARE(first["name"], "=Boat <b>");
        QCOMPARE(first["on_time"], 1);
        QCOMPARE(first["remaining"]["p80"], 1.5);
        QCOMPARE(first["remaining"]["p80_error"], 0);
        QCOMPARE(first["dates"]["p80"], "2026-12-28T14:00");
        QVERIFY(runProgram({"forecast", datedProject()}).output.contains("Mon 28 Dec 14:00"));
        const ProgramRun bad = runProgram({"forecast", "bad-done-unknown.dynpert"});
        QVERIFY(bad.status == 2 && bad.errors.contains("“Job 7”: no activity has the id “Paint”"));
    }

    void exportsThePromisedDates()
    {
        const QString table = m_folder.filePath("jobs.csv");
        QCOMPARE(runProgram({"export", datedProject(), table, "--what", "under-way"}).status, 0);
        const QByteArray row = readFile(table).split('\n').at(1);
        QVERIFY2(row.startsWith("'=Boat <b>,,0.5,a,,2026-12-28 14:00,1,"), row);
        const QString report = m_folder.filePath("report.pdf");
        QCOMPARE(runProgram({"export", datedProject(), report}).status, 0);
        const QString page = textInPdf(report).section("Promised dates", 1);
        QVERIFY2(page.contains("=Boat <b>") && page.contains("Mon 28 Dec 14:00"), qPrintable(page));
    }

    void recordsChangeOnlyWhatIsAskedFor()
    {
        const QString table =
            written("log.csv", "Job,Task,Start,End\nA,Look,1/2/2026,1/4/2026\nA,Hull,1/4/2026,1/7/2026\n"
                               "A,Trial,1/7/2026,1/8/2026\nB,Look,1/5/2026,1/9/2026\nB,Hull,1/9/2026,\n");
        const ProgramRun open = runProgram({"records", "yard.dynpert", table});
        QVERIFY(open.status == 2 && open.errors.contains("--date-order"));
        const QString output = m_folder.filePath("yard.dynpert");
        const QStringList command{"records",     "yard.dynpert", table,         "--date-order",
                                  "month-first", "--match",      "Look=Survey", "--today",
                                  "2026-01-10",  "--output",     output,        "--json"};
        const QJsonObject json = runProgram(command).json();
        // A took the 6 days from 2 to 8 January. The survey took 2 and 4 days, and B has been at the hull
        // for 1.
        QVERIFY(json["finished"] == 1 && json["under_way"] == 1 && json["observed"]["mean"] == 6);
        QCOMPARE(json["measured"]["activities"][0]["mean_time"], 3);
        QVERIFY(json["measured"]["activities"][2]["mean_time"].isNull());
        QCOMPARE(loadProject(output).project.today.underWay.at(0).working.at("Hull"), 1.0);
        QVERIFY(loadProject(output).project.activities == knownCase("yard").activities);

        QVERIFY(runProgram(command + QStringList{"--update", "--only", "Survey:mean_time"})
                    .json()
                    .contains("updated_model"));
        Project expected = knownCase("yard");
        expected.activities[0].terms.meanTime = "3";
        expected.today = loadProject(output).project.today;
        QVERIFY(loadProject(output).project == expected);
        QVERIFY(runProgram({"records", "yard.dynpert", table, "--output", table})
                    .errors.contains("is not overwritten"));
        QVERIFY(
            runProgram({"records", "overrun.dynpert", table}).errors.contains("Dates need a unit of time"));
    }
};

TEST_SUITE(today_command_test, TodayCommandTest, QCoreApplication)
#include "today_command_test.moc"
