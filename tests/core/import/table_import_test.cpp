#include "core/export/activity_table.h"
#include "core/import/table/guess.h"
#include "core/io/project_file.h"
#include "support/imports.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QStringEncoder>

using namespace dynpert;
using namespace dynpert::importing;
using namespace dynpert::test;

/// Each expected network is read off its table. Units are working time, with 8 hours to the day and 5 days to
/// the week.
class TableImportTest : public QObject {
    Q_OBJECT

private slots:
    void readsTablesAsPeopleTypeThem_data()
    {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("network");
        const auto same = [](const char* name, const char* table) {
            QTest::newRow(name) << table << "A=5 B=10<A C=2.5<A,B";
        };
        same("clean", "ID,Predecessors,Duration\nA,,5\nB,A,10\nC,\"A, B\",2.5\n");
        same("semicolons", "id;DEPENDS ON;mean_time\r\nA;-;5\r\nB;A;10\r\nC;A,B;2,5");
        same("tabs", "Duration\tActivity\tPredecessor(s)\r5\tA\t–\r10\tB\ta\r2.5\tC\tA B\r");
        same("title and gaps", "Plan, by us; draft\n\n,,,\n,ID , After , Time \n\n, A , none , 5 \n,B,A,10\n"
                               ",,,\nPhase two\n,C,A;B,2.5\n,Total,,17.5\n");
        same("units", "Task,After,Duration\nA,,5\nB,A,2 weeks\nC,A and B,2d 4h\n");
        same("estimates",
             "ID,After,Duration (d)\nA,,5 days?\nB,AFS+2d,2 wks\nC,\"A FS - 1,5 days, B\",20 hrs\n");
        same("row of units", "ID,After,Duration\n,,(days)\nA,,1w\nB,A,10\nC,A & B,2.50\n");
        same("row without units", "ID,After,Duration,Cost\n,,-,$\nA,,5,1\nB,A,10,1\nC,A B,2.5,1\n");
        same("sep line", "sep=|\nID|After|Duration\nA||5\nB|A|1e1\nC|A/B|2.5\n");
        same("markdown",
             "| ID | After | Duration |\n|---|---|---|\n| A | | 5 |\n| B | A | 10 |\n| C | A, B | 2.5 |");
        same("successors", "ID,Successors,Duration\nA,B C,5\nB,C,10\nC,,2.5\n");
        same("by name", "ID;Name;After;Duration\nA;Dig, fill;;5\nB;Lay pipe;dig, fill;10\nC;Test;Dig, fill, "
                        "Lay pipe;2.5");
        same("textbook",
             "Activity,Description,Immediate Predecessors,Time in weeks\nA,x,,5\nB,y,A,10\nC,z,A B,2.5");
        same("Persian", "کد\tپیش‌نیاز\tمدت\nA\t\t۵\nB\tA\t۱۰\nC\tA، B\t۲٫۵");
        same("Arabic letters", "كد\tپيش نياز\tميانگين زمان\nA\t\t٥\nB\tA\t١٠\nC\tA، B\t٢٫٥");
        same("Persian slash", "کد\tپیش‌نیاز\tمدت\nA\t\t۵\nB\tA\t۱۰\nC\tA و B\t۲/۵");
        same("German working days", "Nr.;Vorgänger;Dauer (AT)\nA;;1 Woche\nB;A;10 AT\nC;A, B;2,5");
        same("German", "Nr.;Vorgänger;Mittlere Dauer\nA;;5\nB;A;10\nC;A und B;2,5");
        QTest::newRow("German estimates")
            << "Nr.;Dauer (optimistisch);Dauer (wahrscheinlich);Dauer (pessimistisch)\nA;6;9;18"
            << "A=(6 + 4*9 + 18)/6";
        same("typed quotes",
             "ID,Name,After,Duration\nA,\"Big\" lift,,5\nB,3\" pipe,A,10\nC,\"two\nlines\",A B,2.5");
        same("trailing commas", "ID,After,Duration\nA,,5,\nB,A,10\nID,After,Duration\nC,A B,2.5,,\n");
        QTest::newRow("thousands") << "ID;Duration\nA;1.250\nB;0,5\nC;1 000"
                                   << "A=1250 B=0.5 C=1000";
        QTest::newRow("decimals") << "ID,Duration\nA,1.250\nB,1/5"
                                  << "A=1.25 B=1/5";
        QTest::newRow("counted rows")
            << "Task Name\tDuration\tPredecessors\nDig\t2\t\nPour\t3\t1.0\nCure\t4\t1,2"
            << "1=2 2=3<1 3=4<1,2";
        QTest::newRow("side by side") << "ID,Duration,After\n1,2,0\n2,3,1\n3,4,2SS+1d\n4,1,3"
                                      << "1=2 2=3<1 3=4<1 4=1<3";
        QTest::newRow("outline level") << "ID,Outline Level,Duration,After\n1,1,9,\n2,2,4,\n3,2,5,2\n4,1,1,1"
                                       << "2=4 3=5<2 4=1<3";
        QTest::newRow("indents") << "Task Name\tDuration\tPredecessors\nHull\t9 days\t\n   a\t4 days\t\n   "
                                    "b\t5 days\t2\nc\t1 day\t1"
                                 << "2=4 3=5<2 4=1<3";
        QTest::newRow("total") << "Task,After,Time\nDig,Start,2\nTotal:,-,2"
                               << "1=2";
        QTest::newRow("bracketed") << "ID,Time (optimistic),Time (most likely),Time (pessimistic)\nA,1,2,9"
                                   << "A=(1 + 4*2 + 9)/6";
        QTest::newRow("dotted ids")
            << "ID,Name,Duration,After\n1,Hull,,\n1.1,a,4,\n1.2,b,5,\n2,c,1,1\n2.1,d,1,2"
            << "1.1=4 1.2=5 2=1<1.1,1.2 2.1=1<2";
        QTest::newRow("least and most") << "ID,Min,Most likely,Max\nA,1,2,9"
                                        << "A=(1 + 4*2 + 9)/6";
        QTest::newRow("two header rows") << "ID,Name,After,Estimates,,\n,,,a,m,b\nA,x,,1,2,9"
                                         << "A=(1 + 4*2 + 9)/6";
    }

    void readsTablesAsPeopleTypeThem()
    {
        QFETCH(QString, table);
        QTEST(networkOf(draftOfBytes(table.toUtf8()).project), "network");
    }

    void refusesWhatItCouldMisread_data()
    {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* rows, const char* message) {
            QTest::newRow(message) << QString("ID;After;Duration;Servers\n") + rows << message;
        };
        row("A;;1,250", "Row 2: column “Duration”: “1,250” can be read with a decimal mark or as thousands");
        row("A;;1.250\nB;;2,5\nC;;2.5", "“1.250” can be read");
        row("A;;5-3", "“5-3” looks like a range");
        row("A;;2024-01-05", "“2024-01-05” looks like a range, a date");
        row("A;;(5)", "“(5)” looks like");
        row("A;;1d-2d", "“1d-2d” is not a duration");
        row("A;;-2", "“-2” is not a time of 0 or more");
        row("A;;soon", "“soon” is not a duration");
        row("A;;NaN", "“NaN” is not a duration");
        row("A;;2m", "“2m” can be minutes or months");
        row("A;;2 weeks\n\nB;;5", "Row 4: column “Duration”: “5” has no unit");
        row("A;;1\nB;A;", "Row 3: it has no duration");
        row("A;;1\nA;;2", "Row 3: the id “A” is that of row 2 too");
        row("A;;1\n;A;2", "Row 3: it has no id");
        row("Weld;;1\nB;Welt;2", "no activity has the id or name “Welt”. Did you mean “Weld”?");
        row("1;;1\n2;;1\n3;1.2;1", "made a number of a list");
        row("1;;1\n2;;1\n3;1-2;1", "no activity has the id or name “1-2”");
        row("A;A;1", "linked to itself");
        row("A;B;1\nB;A;1", "The links form a cycle");
        row("A;;1;2,5", "it has 2.5 servers");
        row("1;;1;\n2;;1;\n3;1;2;5;", "Row 4: it has 5 cells, and the header has 4");
        row("A;\"B;1\nB;;1", "Row 2: a cell begins with a quotation mark");
        row("A;;0", "None of its activities takes any time");
        row("", "It holds no activities");
        QTest::newRow("no header") << "one,two\nthree,four"
                                   << "No header";
        QTest::newRow("no durations") << "ID,Name\n1,Dig"
                                      << "Row 1: no column holds the durations";
        QTest::newRow("order") << "ID,a,m,b\nA,3,2,1"
                               << "Row 2: the optimistic, most likely and pessimistic";
        QTest::newRow("gaps") << "Task,Time,After\nDig,1,\n\nFill,2,\nPave,1,2"
                              << "Row 5: column “After”: links are given by number";
        QTest::newRow("names") << "ID,Name,Time,After\n1,Dig,1,\n2,Dig,1,\n3,x,1,Dig"
                               << "can mean several";
        QTest::newRow("currencies") << "ID,Time,Cost\nA,1,$5\nB,1,5 €"
                                    << "another currency";
    }

    void refusesWhatItCouldMisread()
    {
        QFETCH(QString, table);
        QFETCH(QString, message);
        const QString refusal = refusalOf([&] { draftOfBytes(table.toUtf8()); });
        QVERIFY2(refusal.contains(message), qPrintable(refusal));
    }

    void readsEveryEncoding()
    {
        const QString table = QString::fromUtf8(importFixture("refit.csv"));
        const Project clean = draftOfBytes(table.toUtf8()).project;
        QCOMPARE(clean.activities.back().name, "Paint façade");
        for (const char* name : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
            QVERIFY2(draftOfBytes(QStringEncoder(name, QStringConverter::Flag::WriteBom)(table)).project ==
                         clean,
                     name);
        for (const char* name : {"UTF-16LE", "UTF-16BE", "windows-1252"})
            QVERIFY2(draftOfBytes(QStringEncoder(name)(table)).project == clean, name);

        const QByteArray russian =
            QStringEncoder("windows-1251")(u"ID;Name;Time\n1;Разборка двигателя и проверка;2");
        QCOMPARE(draftOfBytes(russian).project.activities[0].name, "Разборка двигателя и проверка");
        QVERIFY(notesOf(draftOfBytes(russian)).contains("read as windows-1251"));
        QCOMPARE(readSource("ID,Name\n1,\xE8", "a.csv", {"windows-1250"}).sheets[0].rows[1][1].text, "č");
        QVERIFY(
            refusalOf([&] { draftOfBytes(table.toUtf8() + "9,\xE9,,1"); }).startsWith("Line 8: a character"));
    }

    void tellsWhereASlashIsADecimalMark()
    {
        const ProjectDraft draft = draftOfBytes("ID\tDuration\nA\t1/4\nB\t۱/۴\nC\t0/25\nD\t۱ / ۴");
        QCOMPARE(networkOf(draft.project), "A=1/4 B=1.4 C=0.25 D=1 / 4");
        const QString note = notesOf(draft).section("A slash in a number", 1).section(u'\n', 0, 0);
        QVERIFY2(note.contains("B3") && note.contains("B4") && !note.contains("B2") && !note.contains("B5"),
                 qUtf8Printable(notesOf(draft)));
    }

    void readsEstimatesStaffingAndCosts()
    {
        const ProjectDraft draft = draftOfBytes(importFixture("estimates.tsv"));
        const Activity& strip = draft.project.activities[0];
        QCOMPARE(strip.name, "Strip");
        QVERIFY((strip.terms == Terms{"(1 + 4*2 + 9)/6", "1200.5*x", 3, 2, 6}));
        COMPARE_NEAR(strip.cv, (8.0 / 6) / 3, 1e-4); // (b - a)/6 over the mean, which is kept to four digits
        QCOMPARE(draft.project.activities[2].terms.meanTime, "(5 + 4*10 + 15)/6");
        QVERIFY((draft.project.units == Units{"day", "€"}));
        QVERIFY(notesOf(draft).contains("Machine [C] → Assemble [D] (+2 d)"));
        QVERIFY(notesOf(draft).contains("A8 (Total)"));
    }

    void followsACorrectedMapping()
    {
        const ImportSource source = readSource("Dig\t1.500\t\tJo\nFill\t2\tDig\tAl", {});
        TableChoice choice = guessChoice(source);
        choice.mapping.assign(0, importing::ColumnRole::Id);
        choice.mapping.assign(2, importing::ColumnRole::Duration);
        choice.mapping.assign(1, importing::ColumnRole::Duration);
        choice.mapping.assign(2, importing::ColumnRole::Predecessors);
        choice.mapping.settings.decimalMark = DecimalMark::Comma;
        choice.mapping.settings.unit = TimeUnit::Hour;
        const ProjectDraft draft = draftOf(source, choice);
        QCOMPARE(networkOf(draft.project), "Dig=1500 Fill=2<Dig");
        QCOMPARE(draft.project.units.time, "hour");
        QVERIFY(notesOf(draft).contains("Some columns are not used. D\n"));
    }

    void refusesDatesAndErrorsInAWorkbook()
    {
        const ImportSource source = readSource(importFixture("refit.xlsx"), "refit.xlsx");
        TableChoice cover{0, guessMapping(source.sheets[0], 1)};
        cover.mapping.assign(2, importing::ColumnRole::Duration);
        const QString refusal = refusalOf([&] { draftOf(source, cover); });
        QVERIFY2(refusal.contains("Row 3: column “Takes”: the cell holds a date"), qPrintable(refusal));
        QVERIFY(refusal.contains("only “#REF!”"));
        QVERIFY(refusal.contains("only “=1+1”"));
    }

    void anExportedTableImportsToTheSameActivities()
    {
        Project odd = knownCase("table-7");
        const std::array texts{"=SUM(A1)", "'=x",   "<b>x</b>", "a\"];", " two\nlines ", "-",    "A, B",
                               "_x0041_",  "Total", "007",      "7",     "3FS+2d",       "none", "@x\t+1",
                               "1.5",      "\"q\"", "0",        "[1]",   "ID",           "نام"};
        for (const char* text : texts) {
            Activity activity{text, text, {odd.activities.back().id}, {"1.500", "-1 + 2x"}};
            if (odd.activities.size() % 2 == 0)
                activity.after.emplace_back("1");
            activity.position = Position{-12.125, 1000};
            odd.activities.push_back(activity);
        }
        odd.activities[0].cv = 0.125;
        odd.activities[1].changeCost = 0;
        odd.activities[2].servers = unlimited;
        odd.units = {"fortnight", "k$"};
        for (const Project& project : {odd, knownCase("table-1"), knownCase("speed-1"), knownCase("speed-2"),
                                       knownCase("stiff"), knownCase("unordered"), knownCase("large-120")}) {
            const exporting::Table table = exporting::activityTable(project);
            for (const QByteArray& bytes :
                 {exporting::csvBytes({table}), exporting::workbookBytes({table})}) {
                Project expected = project;
                const Project read = draftOfBytes(bytes).project;
                expected.activities = read.activities;
                expected.mode = read.mode;
                expected.units = read.units;
                QCOMPARE(serializeProject(expected).split('\n'), serializeProject(project).split('\n'));
            }
        }
    }

    void exportedTextIsNoFormula()
    {
        const exporting::Table table{
            "a/b", {"Name", "Value"}, {{"=SUM(A1)", -1.5}, {"x;=1", {}}, {" +1", 0.1}}};
        QCOMPARE(exporting::csvBytes({table}),
                 "\xEF\xBB\xBFName,Value\r\n'=SUM(A1),-1.5\r\n\"x;=1\",\r\n\"' +1\",0.1\r\n");
        const SourceSheet sheet = readSource(exporting::workbookBytes({table}), "a.xlsx").sheets[0];
        QCOMPARE(sheet.rows[1][0].text, "=SUM(A1)");
        QCOMPARE(sheet.rows[1][0].kind, CellKind::Text);
        QCOMPARE(sheet.rows[1][1].kind, CellKind::Number);
    }
};

TEST_SUITE(table_import_test, TableImportTest, QCoreApplication)
#include "table_import_test.moc"
