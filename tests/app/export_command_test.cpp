#include "core/export/activity_table.h"
#include "core/import/source.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "support/exports.h"
#include "support/program.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <cmath>
#include <filesystem>

using namespace dynpert;
using namespace dynpert::test;

class ExportCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_hostile = m_folder.filePath("hostile.dynpert");

    /// The path of the file. Throws when the command fails.
    QString exported(const QString& project, const QString& name, const QString& what = {})
    {
        QString path = m_folder.filePath(name);
        QStringList arguments{"export", project, path, "--time-limit", "1"};
        if (!what.isEmpty())
            arguments << "--what" << what;
        if (const ProgramRun run = runProgram(arguments); run.status != 0)
            throw std::runtime_error(run.errors.toStdString());
        return path;
    }

    static std::vector<importing::SourceSheet> sheetsIn(const QString& path)
    {
        return importing::readSource(readFile(path), path).sheets;
    }

private slots:
    void initTestCase() { saveProject(hostileProject(), m_hostile); }

    void theReportLeadsWithWhatOptimizeFinds()
    {
        const QString text = textInPdf(exported("servers-1-disrupted.dynpert", "report.pdf"));
        qsizetype place = 0;
        for (const char* part : {"Recommendation", "It is proven", "Exact for the Markov chain", "Network",
                                 "Goals", "Allocation of servers", "Completion time", "Reallocation",
                                 "Check by simulation", "simulated projects", "Assumptions"}) {
            place = text.indexOf(part, place);
            QVERIFY2(place >= 0, part);
        }
        const QJsonObject best = runProgram({"optimize", "servers-1-disrupted.dynpert", "--json"}).json();
        const QString advice = text.left(text.indexOf("It is proven"));
        QVERIFY(advice.contains(QString::number(100 * best["on_time"].toDouble(), 'f', 1) + u'%'));
        QVERIFY(advice.contains(QString::number(best["mean"].toDouble(), 'g', 4)));
    }

    void theReportHasTheWeightsAsEntered()
    {
        Project project = knownCase("servers-1");
        project.goals = {};
        project.goals[Objective::Cost] = {.target = 1, .weight = 731};
        project.goals[Objective::Mean] = {.target = 1, .weight = 947};
        const QString path = m_folder.filePath("weights.dynpert");
        saveProject(project, path);
        const QString text = textInPdf(exported(path, "weights.pdf"));
        QVERIFY2(text.contains("731") && text.contains("947"), qPrintable(text));
    }

    void aLongReportLosesNoActivity()
    {
        const QString text = textInPdf(exported("large-120.dynpert", "large.pdf"));
        const QString table = text.section("Allocation of servers", 1).section("Completion time", 0, 0);
        const QString parts = text.mid(text.indexOf("Network, part 1 of"));
        QVERIFY(table.count("Proposed") >= 3); // the header of each page
        static const QRegularExpression betweenWords(R"(\W+)");
        const QStringList tableWords = table.split(betweenWords);
        const QStringList partWords = parts.split(betweenWords);
        for (int a = 1; a <= 120; ++a) {
            const QString id = QStringLiteral("A%1").arg(a);
            QCOMPARE(tableWords.count(id), 1);
            QVERIFY2(partWords.contains(id), qPrintable(id));
        }
    }

    void anOverloadedProjectStillGetsItsAdvice()
    {
        Project project = knownCase("servers-1");
        project.activities[0].terms.allocation = 1;
        const QString path = m_folder.filePath("overloaded.dynpert");
        saveProject(project, path);
        const QString text = textInPdf(exported(path, "overloaded.pdf"));
        QVERIFY(text.contains("The current allocation has no"));
        QVERIFY(text.contains("Raise “"));
    }

    void theCdfOfOneStationIsExponential()
    {
        // The time in an M/M/1 queue is exponential, with the rate μ − λ = 3 − 1.
        Project project{.arrivalRate = 1, .activities = {{.id = "1", .terms = {"1/3", "0", 1}}}};
        const QString path = m_folder.filePath("one.dynpert");
        saveProject(project, path);
        const importing::SourceSheet sheet = sheetsIn(exported(path, "cdf.csv", "cdf")).front();
        QVERIFY(sheet.rows.size() > 100);
        for (std::size_t r = 1; r < sheet.rows.size(); ++r)
            COMPARE_NEAR(sheet.rows[r][1].text.toDouble(), -std::expm1(-2 * sheet.rows[r][0].text.toDouble()),
                         1e-8);
        QVERIFY(sheet.rows.back()[1].text.toDouble() >= 0.999);
    }

    void theGeneratorGivesTheMean()
    {
        const QByteArrayList lines =
            readFile(exported("six-stations.dynpert", "q.mtx")).trimmed().split('\n');
        QCOMPARE(lines[0], "%%MatrixMarket matrix coordinate real general");
        const int size = lines[2].split(' ')[0].toInt();
        QCOMPARE(lines[2].split(' ')[2].toInt(), lines.size() - 3);
        QCOMPARE(std::ssize(sheetsIn(exported("six-stations.dynpert", "states.csv", "states"))[0].rows),
                 size + 1);
        // The mean times t until the end solve Qt = −1. Q is upper triangular, so this is back substitution:
        // from the last entry on, each row sums its other entries, and then reaches its diagonal.
        std::vector<double> time(size + 1);
        for (qsizetype i = lines.size() - 1; i >= 3; --i) {
            const QByteArrayList entry = lines[i].split(' ');
            const int from = entry[0].toInt();
            const int to = entry[1].toInt();
            const double rate = entry[2].toDouble();
            if (from == to)
                time[from] = (1 + time[from]) / -rate;
            else
                time[from] += rate * time[to];
        }
        COMPARE_NEAR(time[1],
                     runProgram({"evaluate", "six-stations.dynpert", "--json"}).json()["mean"].toDouble(),
                     1e-9);
    }

    void theWorkbookHasEveryTable()
    {
        const std::vector<importing::SourceSheet> sheets =
            sheetsIn(exported("servers-1.dynpert", "all.XLSX"));
        QStringList names;
        for (const importing::SourceSheet& sheet : sheets)
            names << sheet.name;
        QCOMPARE(names.join(u' '), "Activities Summary Allocation CDF States");
        const QJsonObject best =
            runProgram({"optimize", "servers-1.dynpert", "--json"}).json()["allocation"].toObject();
        const std::vector<importing::SheetRow>& rows = sheets[2].rows;
        QCOMPARE(rows[0][3].text, "Proposed");
        QCOMPARE(std::ssize(rows), best.size() + 1);
        for (std::size_t r = 1; r < rows.size(); ++r)
            QCOMPARE(rows[r][3].text.toDouble(), best[rows[r][0].text].toDouble());
    }

    void anotherReaderFindsInAWorkbookWhatWasWritten()
    {
        const QJsonArray sheets = sheetsByOpenpyxl(exported(m_hostile, "checked.xlsx"));
        QCOMPARE(sheets.size(), 5);
        QVERIFY(!QJsonDocument(sheets).toJson().contains("\"formula\""));
        const exporting::Table written = exporting::activityTable(hostileProject());
        QJsonArray expected{QJsonArray::fromStringList(written.header)};
        for (const std::vector<exporting::Cell>& cells : written.rows) {
            QJsonArray row;
            for (const exporting::Cell& cell : cells) {
                const QString text = exporting::textOf(cell);
                const auto* number = std::get_if<double>(&cell);
                if (number)
                    row.append(*number);
                else
                    row.append(text.isEmpty() ? QJsonValue() : QJsonValue(text));
            }
            expected.append(row);
        }
        QCOMPARE(sheets[0]["name"].toString(), written.name);
        QCOMPARE(sheets[0]["rows"].toArray(), expected);
    }

    void aReadOnlyTargetIsRefusedAndALinkToTheProjectToo()
    {
        const QString locked = m_folder.filePath("locked.csv");
        writeFile(locked, "old");
        QVERIFY(QFile::setPermissions(locked, QFile::ReadOwner));
        for (const QStringList& arguments : {QStringList{"export", m_hostile, locked},
                                             QStringList{"optimize", m_hostile, "--output", locked}}) {
            const ProgramRun run = runProgram(arguments);
            QVERIFY2(run.status == 2 && run.errors.contains("is read-only"), qPrintable(run.errors));
            QCOMPARE(readFile(locked), "old");
        }
        const QString linked = m_folder.filePath("linked.csv");
        std::filesystem::create_hard_link(m_hostile.toStdString(), linked.toStdString());
        QVERIFY(runProgram({"export", m_hostile, linked}).errors.contains("is the project itself"));
    }

    void namesStayTextInPictures()
    {
        const auto drawnByDot = [&](const QString& what) {
            return textInSvg(toolOutput("dot", {"-Tsvg", exported(m_hostile, "graph.dot", what)}));
        };
        for (const QString& text :
             {textInPdf(exported(m_hostile, "hostile.pdf")), textInPdf(exported(m_hostile, "aoa.pdf", "aoa")),
              textInSvg(readFile(exported(m_hostile, "network.svg"))),
              textInSvg(readFile(exported(m_hostile, "aoa.svg", "aoa"))), drawnByDot("network"),
              drawnByDot("aoa")}) {
            // A label may wrap within a name.
            for (const QString& name : hostileNames())
                QVERIFY2(QString(text).remove(u' ').contains(name), qPrintable(name + " in " + text));
        }
        QVERIFY(textInSvg(readFile(exported(m_hostile, "cdf.svg", "cdf")))
                    .contains("Completion time (<i>d</i>)"));
    }

    void namesStayTextInTables()
    {
        for (const char* what : {"activities", "allocation", "states"}) {
            QString csv = QString::fromUtf8(readFile(exported(m_hostile, "table.csv", what)));
            QVERIFY(csv.contains("'=1+1"));
            // Of a quoted cell, only the first character counts.
            static const QRegularExpression quoted(R"(\x22(.)[^\x22]*\x22)");
            static const QRegularExpression formula(R"((^|,)\x22?=)", QRegularExpression::MultilineOption);
            QVERIFY2(!csv.replace(quoted, R"(\1)").contains(formula), what);
        }
        const importing::SourceSheet allocation = sheetsIn(exported(m_hostile, "table.xlsx")).at(2);
        for (int a = 0; a < hostileNames().size(); ++a) {
            QCOMPARE(allocation.rows[a + 1][1].text, hostileNames().at(a));
            QCOMPARE(allocation.rows[a + 1][1].kind, importing::CellKind::Text);
        }
    }

    void aFailureLeavesTheFileAlone_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        QTest::newRow("old.docx") << QStringList{"single.dynpert"} << 2 << "pdf, svg, png";
        QTest::newRow("old.csv") << QStringList{"single.dynpert", "--what", "report"} << 2
                                 << "activities, allocation";
        QTest::newRow("old.pdf") << QStringList{"bad-cycle.dynpert"} << 2 << "error";
        QTest::newRow("old.mtx") << QStringList{"bad-overloaded.dynpert"} << 1 << "error";
        QTest::newRow("old.svg") << QStringList{"servers-12.dynpert", "--what", "rates"} << 1
                                 << "up to 100 states";
    }

    void aFailureLeavesTheFileAlone()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, cause);
        const QString path = m_folder.filePath(QTest::currentDataTag());
        writeFile(path, "old");
        const ProgramRun run = runProgram(QStringList{"export"} + arguments + QStringList{path});
        QTEST(run.status, "status");
        QVERIFY2(run.errors.contains(cause), qPrintable(run.errors));
        QCOMPARE(readFile(path), "old");
    }
};

TEST_SUITE(export_command_test, ExportCommandTest, QCoreApplication)
#include "export_command_test.moc"
