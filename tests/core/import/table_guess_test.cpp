#include "core/import/table/guess.h"
#include "support/imports.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace dynpert;
using namespace dynpert::importing;
using namespace dynpert::test;

/// Tables whose titles, outline or layout must be worked out. Each expected network is read off its table.
class TableGuessTest : public QObject {
    Q_OBJECT

    static void addColumns()
    {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("network");
        QTest::addColumn<QString>("note");
    }

    static void row(const char* name, const char* table, const char* network, const char* note = "")
    {
        QTest::newRow(name) << table << network << note;
    }

    static void check()
    {
        QFETCH(QString, table);
        QFETCH(QString, note);
        Draft draft;
        QCOMPARE(refusalOf([&] { draft = draftOfBytes(table.toUtf8(), "plan.txt"); }), "");
        QTEST(networkOf(draft.project), "network");
        QVERIFY2(notesOf(draft).contains(note), qUtf8Printable(notesOf(draft)));
    }

private slots:
    /// The answers are in troubles/expected.json, in working days.
    void readsEachKnownTrouble()
    {
        const QJsonArray cases = QJsonDocument::fromJson(importFixture("troubles/expected.json")).array();
        QVERIFY(cases.size() > 30);
        for (const auto& entry : cases) {
            const QJsonObject known = entry.toObject();
            const QString file = known["file"].toString();
            const bool onQueues = known["options"].toArray().contains("queues");
            const Draft draft = draftOfBytes(importFixture("troubles/" + file), file,
                                             {onQueues ? TimeModel::Queues : TimeModel::Chain});
            const double days = draft.project.units.time == "hour" ? 1.0 / 8 : 1;
            QHash<QString, double> read{{"path", days * draft.longestPath.length},
                                        {"teams", static_cast<double>(draft.project.teams.size())}};
            for (const Activity& activity : draft.project.activities) {
                read["activities"] += activity.isWait ? 0 : 1;
                read["work"] += activity.isWait ? 0 : days * plannedTime(activity);
            }
            for (const char* key : {"activities", "path", "work", "teams"})
                QVERIFY2(std::abs(known[key].toDouble(read[key]) - read[key]) < 1e-9,
                         qPrintable(file + ' ' + key));
            QVERIFY2(notesOf(draft).contains(known["told"].toString(), Qt::CaseInsensitive),
                     qPrintable(file));
        }
    }

    void tellsColumnsByContent_data()
    {
        addColumns();
        const char* letters = "A=5 B=10<A C=2.5<A,B";
        row("Finnish", "Tunnus;Tehtävä;Kesto;Edeltäjät\nA;Kaiva;5;\nB;Täytä;10;A\nC;Testaa;2,5;A, B", letters,
            "“Tunnus” holds the ids, “Tehtävä” holds the names, “Kesto” holds the durations, “Edeltäjät” "
            "holds pre");
        row("Korean, in another order", "기간,선행,작업,기호\n5,-,파기,A\n10,A,채우기,B\n2.5,A B,시험,C",
            letters);
        row("no header", "A,Dig,,5\nB,Fill,A,10\nC,Test,\"A,B\",2.5", letters);
        row("title and heading",
            "Työmaa 7, versio 2\n\nTunnus,Nimi,Kesto,Ennen\n,Vaihe yksi,,\nA,Kaiva,5,\nB,Täytä,10,A\n"
            "C,Testaa,2.5,A B\nYhteensä,,17.5,",
            letters, "Yhteensä");
        row("labels above",
            "Start date,2026-01-05,End date,2026-02-27,Duration,40\n\nTask,Time,After\nA,5,\nB,10,A\nC,2.5,A "
            "B",
            letters);
        row("successors", "Tunnus,Kesto,Seuraavat\nA,5,B C\nB,10,C\nC,2.5,", letters, "holds successors");
        row("beside money", "Tunnus,Hinta,Kesto,Ennen\nA,12000,5,\nB,800,10,A\nC,4500,2.5,A B", letters);
        row("beside a count, with units", "Tunnus,Väki,Kesto,Ennen\nA,2,5d,\nB,3,2w,A\nC,1,20h,A B", letters);
        row("the same times in two units", "ID,Days,Hours,After\nA,5,40,\nB,10,80,A\nC,2.5,20,A B", letters,
            "Hours");
        row("unknown unit", "Tunnus;Kesto;Ennen\nA;5 päivää;\nB;10 päivää;A\nC;2,5 päivää;A B", letters,
            "“päivää”");
        row("counter beside letters", "Nro,Tunnus,Kesto,Ennen\n1,A,5,\n2,B,10,A\n3,C,2.5,A B", letters);
        row("titled counter beside letters", "No.,Mark,Duration,After\n1,A,5,\n2,B,10,A\n3,C,2.5,A B",
            letters);
        row("numbers only", "1,4,\n2,3,1\n3,2,1\n4,1,2 3", "1=4 2=3<1 3=2<1 4=1<2,3");
        row("zero for none", "Nro,Kesto,Ennen\n1,4,0\n2,1,1\n3,2,1\n4,2,3", "1=4 2=1<1 3=2<1 4=2<3");
        row("ids from zero", "Tid,Task,Duration,After\n0,a,9,\n1,b,2,\n2,c,3,1", "0=9 1=2 2=3<1");
        row("ids with gaps", "Task,Duration,After,Pos\nDig,9,,10\nFill,2,10,20\nTest,3,20,30",
            "10=9 20=2<10 30=3<20");
        row("ids in the last column", "Task,Duration,After,Tid\nDig,9,,0\nFill,2,,1\nTest,3,1,2",
            "0=9 1=2 2=3<1");
        row("least, mean and most", "ID,Min,Avg,Max\nA,1,2,9\nB,2,3,4",
            "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 4)/6");
        row("a count is no id", "Task,Duration,After,Väki\nDig,9,,2\nFill,2,1,1\nTest,3,2,3",
            "1=9 2=2<1 3=3<2");
        row("a count is no link", "ID,Duration,Väki\n1,9,2\n2,2,1\n3,3,1", "1=9 2=2 3=3");
        row("slack is no link", "ID,Duration,Slack\n1,9,\n2,2,1\n3,3,2", "1=9 2=2 3=3");
        row("marks are no links", "ID,Duration,Tärkeä\n1,9,0\n2,2,0\n3,3,1\n4,1,0", "1=9 2=2 3=3 4=1");
        row("by name", "Työ,Kesto,Ennen\nDig the pit,2,\nFill it,3,Dig the pit", "1=2 2=3<1");
        row("links to the WBS", "No,WBS,Duration,After\n1,1.1,2,\n2,1.2,3,1.1\n3,2.1,1,1.2",
            "1.1=2 1.2=3<1.1 2.1=1<1.2");
        row("estimates", "Tunnus,Ennen,Lyhin,Tavallinen,Pisin,Odotus\nA,,1,2,9,3\nB,A,2,3,4,3",
            "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 4)/6<A");
        row("words of titles",
            "Task #,Est. dur. (opt),Planned task duration,Finish-to-start dependency\n1,,2,\n2,,3,1",
            "1=2 2=3<1");
        row("crashing", "Activity,Crash duration,Normal duration,After\nA,1,2,\nB,2,3,A", "A=2 B=3<A");
        row("beside dates",
            "Nro,Alku,Loppu,Kesto,Valmis\n1,2026-01-05,2026-01-13,7,50\n2,2026-01-14,2026-01-15,2,10",
            "1=7 2=2", "“Kesto” holds the durations");
        row("crashing in French", "Tâche;Antécédents;Durée accélérée;Durée normale\nA;-;2;3\nB;A;3;4",
            "A=3 B=4<A");
        row("estimates that chain", "Tunnus;Ennen;Lyhin;Usein;Pisin\nA;-;1;2;9\nB;A;2;3;10\nC;B;1;2;3",
            "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 10)/6<A C=(1 + 4*2 + 3)/6<B");
        row("last row first", "Tunnus;Kesto;Ennen\nC;2,5;A,B\nB;10;A\nA;5;", "C=2.5<A,B B=10<A A=5");
        row("an index is no link", ",Task,Duration\n0,Dig,3\n1,Fill,4\n2,Test,6", "0=3 1=4 2=6");
        row("storeys are no links", "ID,Duration,Storey\n1,3,0\n2,4,1\n3,6,2", "1=3 2=4 3=6",
            "would also fit");
        row("bounds are no events", "Task,Duration,Fewest,Largest\nA,3,1,2\nB,4,2,3\nC,6,2,4\nD,2,3,4",
            "A=3 B=4 C=6 D=2");
        row("ids within the names", "Vorgang;Dauer;Vorgänger\nA Analyse;5;–\nB: Konzept;10;A\nC Bau;2,5;A, B",
            letters);
        row("a parent that precedes", "ID,Duration,Parent\nA,5,\nB,2,A\nC,3,A", "A=5 B=2<A C=3<A");
    }
    void tellsColumnsByContent() { check(); }

    void readsLinksInEveryForm_data()
    {
        addColumns();
        const char* fork = "A=2 B=9 C=4<A,B";
        row("numbered titles", "ID,Duration,Pred1,Pred2\nA,2,,\nB,9,,\nC,4,A,B", fork, "Several columns");
        row("one title twice", "ID,After,After,Duration\nA,,,2\nB,,,9\nC,A,B,4", fork);
        row("ordinals", "ID,First predecessor,Second predecessor,Duration\nA,,,2\nB,,,9\nC,A,B,4", fork);
        row("one title for two", "ID,Predecessors,,Duration\nA,,,2\nB,,,9\nC,A,B,4", fork);
        row("unknown titles", "Tunnus,Kesto,Ennen 1,Ennen 2\n1,2,,\n2,9,1,\n3,4,1,2", "1=2 2=9<1 3=4<1,2");
        row("lettered titles", "ID,Time,Dep A,Dep B,Dep C\n1,2,,,\n2,9,,,\n3,4,1,2,\n4,1,1,2,3",
            "1=2 2=9 3=4<1,2 4=1<1,2,3");
        row("running on", "ID,Duration,After\nA,2,\nB,9,\nC,4,A,B", fork);
        row("other ids", "ID,Duration,Predecessors,Unique ID Predecessors\n1,2,,\n2,9,1,3\n3,4,,",
            "1=2 2=9<1 3=4");
        row("run together", "ID,After,Time\nA1,,2\nA2,,9\nA10,,1\nB,A1A10,4", "A1=2 A2=9 A10=1 B=4<A1,A10",
            "run together");
        row("GanttProject", "ID,Duration,Predecessors\n0,2,\n1,3,0\n2,4,1-SS;0-FS>P2D", "0=2 1=3<0 2=4<0",
            "(+2 d)");
        row("Spanish", "Id;Duración;Predecesoras\n1;2 días;\n2;3 días;1\n3;1 día;2CC+1 día",
            "1=2 2=3<1 3=1<1");
        row("own columns", "ID,Duration,After,Type,Lag\nA,2,,,\nB,3,A,FS,0\nC,4,B,SS,1", "A=2 B=3<A C=4<A",
            "B → C (1)");
        row("Python", "id,duration,deps\nA,2,[]\nB,9,[]\nC,4,\"['A', 'B']\"", fork);
        row("blocking", "ID,Time,Blocked By (Dependencies),Blocking (Dependencies)\nA,2,,C\nB,9,,\nC,4,B,",
            fork);
        row("and in Portuguese", "ID,Time,After\nA,2,\nB,9,\nC,4,A e B\nE,1,", "A=2 B=9 C=4<A,B E=1");
        row("a row for each link", "ID,Time,After\nA,2,\nB,9,\nC,4,A\nC,4,B", fork);
        row("a row that goes on", "ID,Time,After\nA,2,\nB,9,\nC,4,A\n,,B", fork);
        row("noise", "ID,Duration,After\n1.1,2,\n1.2000000000000002,3,1.1\n1.3000000000000003,1,1.2",
            "1.1=2 1.2=3<1.1 1.3=1<1.2");
    }
    void readsLinksInEveryForm() { check(); }

    void readsArcs_data()
    {
        addColumns();
        const char* arcs = "1-2=4 1-3=2 2-4=5<1-2 3-4=1<1-3";
        row("named by events", "Activity,Duration\n1-2,4\n1-3,2\n2-4,5\n3-4,1", arcs, "by its two events");
        row("with remarks", "Activity,Duration,Remarks\n1-2,4,ok\n1-3,2,ok\n2-4,5,\n3-4,1,ok", arcs);
        row("in brackets", "Job (i,j);Days\n(1, 2);4\n(1, 3);2\n(2, 4);5\n(3, 4);1", arcs);
        row("dashes", "1 – 2\t4\n1 – 3\t2\n2 – 4\t5\n3 – 4\t1", arcs);
        row("i and j", "i,j,Duration\n1,2,4\n1,3,2\n2,4,5\n3,4,1", arcs);
        row("from and to", "From,To,Time\n1,2,4\n1,3,2\n2,4,5\n3,4,1", arcs);
        row("no header", "1 2 4\n1 3 2\n2 4 5\n3 4 1", arcs);
        row("dummy", "Activity,Start node,End node,Time\nA,1,2,4\nB,1,3,2\nDummy,2,3,0\nC,2,4,5\nD,3,4,1",
            "A=4 B=2 C=5<A D=1<B,A", "Dummy arcs");
        row("events beside letters", "Activity,Event,Time\nA,1-2,4\nB,2-3,2\nC,2-3,5", "A=4 B=2<A C=5<A");
        row("estimates", "Activity,a,m,b\n1-2,1,2,9\n2-3,2,3,4",
            "1-2=(1 + 4*2 + 9)/6 2-3=(2 + 4*3 + 4)/6<1-2");
        row("phase and task", "ID,Duration\n1-1,4\n1-2,2\n2-1,5", "1-1=4 1-2=2 2-1=5");
        row("day numbers", "Task,Start,End,Duration\nA,0,4,4\nB,4,6,2\nC,4,9,5", "A=4 B=2 C=5");
    }
    void readsArcs() { check(); }

    void findsSummaryRows_data()
    {
        addColumns();
        const char* hull = "2=4 3=5<2 4=1<3";
        row("one space", "ID,Name,Time,After\n1,Hull,9,\n2, a,4,\n3, b,5,2\n4,c,1,1", hull, "Hull [1]");
        row("eight spaces", "ID;Name;Time;After\n1;Hull;11;\n2;        a;4;\n3;        b;5;2\n4;c;1;1", hull);
        row("after spaced commas", "ID, Name, Time, After\n1, Hull, 9,\n2,   a, 4,\n3,   b, 5, 2\n4, c, 1, 1",
            hull);
        row("no-break spaces",
            "ID,Name,Time,After\n1,Hull,9,\n2,\u00A0\u00A0a,4,\n3,\u00A0\u00A0b,5,2\n4,c,1,1", hull);
        row("tabs", "ID,Name,Time,After\n1,Hull,9,\n2,\ta,4,\n3,\"\tb\",5,2\n4,c,1,1", hull);
        row("dashes", "ID,Name,Time,After\n1,Hull,9,\n2,- a,4,\n3,- b,5,2\n4,c,1,1", hull);
        row("indented ids", "ID,Time,After\n1,9,\n  2,4,\n  3,5,2\n4,1,1", hull);
        row("parent column", "ID,Parent ID,Time,After\n1,,9,\n2,1,4,\n3,1,5,2\n4,,1,1", hull);
        row("level", "ID,Level,Time,After\n1,1,9,\n2,2,4,\n3,2,5,2\n4,1,1,1", hull);
        row("untitled numbers", "ID,Jako,Time,After\n1,1,9,\n2,1.1,4,\n3,1.2,5,2\n4,2,1,1", hull);
        row("nested", "ID,Name,Time\n1,All,9\n2,  Hull,5\n3,    a,5\n4,    b,2\n5,  c,4", "3=5 4=2 5=4");
        row("under a heading", "Name,Time\nSurvey,7\nHull,\n  Strip,3\n  Weld,4", "1=7 2=3 3=4");
        row("steps without durations", "ID,Name,Time\n1,Dig,5\n1.1,  Mark out,\n1.2,  Excavate,\n2,Fill,3",
            "1=5 2=3", "Mark out");
        row("stray space", "ID,Name,Time,After\n1,a,5,\n2, b,3,\n3,c,4,", "1=5 2=3 3=4");
        row("steps that follow", "ID,Name,Time,After\n1,a,5,\n2,  b,3,1\n3,  c,2,1", "1=5 2=3<1 3=2<1",
            "stay activities");
        row("one dotted child", "ID,Time\n1,4\n1.1,4\n2,3\n2.1,1", "1.1=4 2=3 2.1=1", "stay activities");
        row("lettered heading", "ID,Name,Time,After\nA,Hull,,\nA1,a,4,\nA2,b,5,\nB,c,1,A",
            "A1=4 A2=5 B=1<A1,A2");
        row("phases beside", "ID,Phase,Task,Time,After\n1,Hull,,9,\n2,,a,4,\n3,,b,5,2\n4,Deck,,1,1\n5,,c,1,",
            "2=4 3=5<2 5=1<3");
        row("untitled parents", "ID,Yläosa,Time,After\n1,,9,\n2,1,4,\n3,1,5,2\n4,,1,1", hull);
        row("dates alone",
            "Task,Start,End\nA,2026-01-05,2026-01-08\nB,2026-01-05,2026-01-06\nC,2026-01-07,2026-01-08",
            "A=4 B=2 C=2", "have the dates show the summary rows. A2 (A)");
        row("dates, twice",
            "ID,Start,End,After\n1,2026-01-05,2026-01-08,\n2,2026-01-05,2026-01-06,\n3,2026-01-07,2026-01-08,"
            "2\n"
            "4,2026-01-09,2026-01-13,1\n5,2026-01-09,2026-01-09,\n6,2026-01-12,2026-01-13,5",
            "2=2 3=2<2 5=1<3 6=2<5");
        row("one start for all",
            "ID,Start,End\n1,2026-01-05,2026-01-07\n2,2026-01-05,2026-01-06\n3,2026-01-05,2026-01-07\n"
            "4,2026-01-05,2026-01-09\n5,2026-01-05,2026-01-09\n6,2026-01-05,2026-01-08",
            "1=3 2=2 3=3 4=5 5=5 6=4");
        row("totals", "Task,Time\nDig,3\nFill,4\nSubtotal ground,7\nTotal station,2\nGesamtdauer,9",
            "1=3 2=4 3=2");
        row("project duration", "Task,Time,After\nA,3,\nB,4,A\nC,6,A\nProject duration,9,",
            "A=3 B=4<A C=6<A");
        row("marked", "Name,Type,Time\nHull,Group,9\nStrip,Task,4\nDone,Milestone,1", "2=4 3=0", "Hull");
    }
    void findsSummaryRows() { check(); }

    void readsWhatChangesARow_data()
    {
        addColumns();
        row("units", "ID,Time,Aika\nA,4,hours\nB,1,week", "A=0.5 B=5");
        row("units of things", "ID,Time,Unit\nA,4,m3\nB,1,pcs", "A=4 B=1", "not used. Unit");
        row("units of quantities", "ID,Quantity,Unit,Time\nA,2,week,3\nB,16,hour,4", "A=3 B=4");
        row("numbered milestones", "ID,Time,Milestone\nA,1,1\nB,1,1\nC,1,2", "A=1 B=1 C=1");
        row("hours and minutes", "ID,Time\nA,1h 30m", "A=0.1875");
        row("inactive summary", "ID,Outline level,Aktiv,Time\n1,1,Nein,4\n2,2,Ja,4\n3,1,Ja,1", "3=1",
            "Inactive");
        row("inactive", "ID,Inactive,Time\nA,no,4\nB,yes,3\nC,,1", "A=4 C=1");
        row("three like dates", "ID,Estimates\nA,2-4-12\nB,10-12-20",
            "A=(2 + 4*4 + 12)/6 B=(10 + 4*12 + 20)/6");
        row("milestones", "ID,Time,Milestone\nA,1,yes\nB,3,yes\nC,,x\nD,1,", "A=0 B=3 C=0 D=1",
            "a day or less");
        row("start and end", "ID,Time,After\nStart,,\nA,2,Start\nZ,-,A\nEnd,,Z", "A=2 Z=0<A End=0<Z");
        row("clock", "ID,Duration\nA,2:30\nB,30:00:00", "A=2.5 B=30", "in hours");
        row("minutes and seconds", "ID,Time (min)\nA,2:30\nB,4", "A=2.5 B=4");
        row("three with dashes", "ID,Time\nA,1-2-9\nB,2 - 3 - 4 days", "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 4)/6");
        row("three with slashes", "ID;Time\nA;1/2/9\nB;0,5/1/1,5", "A=(1 + 4*2 + 9)/6 B=(0.5 + 4*1 + 1.5)/6");
        row("three among others", "ID;Time\nA;1,2,9\nB;3", "A=(1 + 4*2 + 9)/6 B=3");
        row("three with units", "ID;Time\nA;4h, 1d, 1w", "A=(0.5 + 4*1 + 5)/6");
    }
    void readsWhatChangesARow() { check(); }

    void countsDurationsFromDates_data()
    {
        addColumns();
        row("over a weekend", "Task,Start,End\nA,2026-01-08,2026-01-13\nB,2026-01-14,2026-01-14", "A=4 B=1",
            "Monday to");
        row("on weekends", "Task,Start,End\nA,2026-01-03,2026-01-06\nB,2026-01-07,2026-01-11", "A=4 B=5",
            "every day");
        row("ends that are starts", "Task,Start,End\nA,2026-01-05,2026-01-07\nB,2026-01-07,2026-01-12",
            "A=2 B=3", "does not count");
        row("day first", "Työ,Alku,Loppu\nA,12/1/2026,13/1/2026\nB,2/2/2026,4/2/2026", "A=2 B=3",
            "day first");
        row("by the weekends", "Task,Start,End\nA,1/6/25,1/7/25\nB,1/8/25,1/10/25", "A=2 B=3", "month first");
        row("empty durations", "Task,Duration,Start,Finish\nA,,5 Jan 2026,6 Jan 2026\nB,,7 Jan 2026,",
            "A=2 B=0");
        row("hours",
            "Task,Start,End\nA,2026-01-05 08:00,2026-01-05 10:30\nB,2026-01-05 11:00,2026-01-05 12:00",
            "A=2.5 B=1", "in hours");
    }
    void countsDurationsFromDates() { check(); }

    void findsTheTableAmongOtherText_data()
    {
        addColumns();
        const char* two = "A=2 B=3<A";
        row("unknown second table", "ID,Time,After\nA,2,\nB,3,A\n\nHenkilöt\nNimi,Rooli,Hinta\nJo,Seppä,50",
            two, "row 6");
        row("results below", "ID,Time,After\nA,2,\nB,3,A\n\nID,Time,ES,EF,Slack\nA,2,0,2,0\nB,3,2,5,0", two,
            "row 5");
        row("no gap", "ID,Time,After\nA,2,\nB,3,A\nResource,Type,Cost\nJo,Work,50", two, "row 4");
        row("same header", "ID,Time,After\nA,2,\nB,3,A\n\nID,Time,After\nA,1,\nB,2,A", two, "row 5");
        row("table above", "Name,Role,Cost\nJo,Smith,50\n\nTunnus,Kesto,Ennen\nA,2,\nB,3,A", two);
        row("phases", "ID,Name,Time,After\nA,a,2,\n\nII,Second phase,,\nB,b,3,A", two, "Second phase");
        row("header for each phase", "ID,One,Time,After\nA,a,2,\n\nID,Two,Time,After\nB,b,3,A", two);
        row("figures below", "ID,Name,Time,After\nA,a,2,\nB,b,3,A\n\nProject length,5\nCritical path,A-B",
            two);
        const char* three = "A=2 B=3<A C=4<A,B";
        row("aligned",
            "Plan of work\nID  Task name        After  Days\n--  ---------        -----  ----\nA   Dig the "
            "pit             2\n"
            "B   Lay 2 pipes      A      3\nC   Test             A, B   4",
            three);
        row("single spaces",
            "ID Task Name Predecessors Duration\nA Dig the pit 2\nB Lay pipes A 3\nC Test A, B 4", three);
        row("units and lists", "A Dig 2 days\nB Lay part A again 3 days A\nC Test 4 days A B", three);
        row("numbers running on", "1 2\n2 3 1\n3 4 1 2", "1=2 2=3<1 3=4<1,2");
        row("commas in lists only", "A 2 -\nB 3 A\nC 4 A,B", three);
    }
    void findsTheTableAmongOtherText() { check(); }

    void asksWhereTwoReadingsFit_data()
    {
        QTest::addColumn<QString>("table");
        const auto refused = [](const char* message, const char* table) { QTest::newRow(message) << table; };
        refused("may hold the durations: “Kesto”, “Väki”", "Tunnus,Kesto,Väki\nA,5,2\nB,3,4");
        refused("may hold the links: “Yksi”, “Kaksi”", "ID,Yksi,Time,Kaksi\nA,,1,\nB,A,1,\nC,B,1,A");
        refused("may hold the durations: “Durée prévue”, “Durée réelle”",
                "ID,Durée prévue,Durée réelle\nA,5,2\nB,3,4");
        refused("may hold the durations: “Hours”, “Days”", "Task,Hours,Days\nA,8,3\nB,40,2");
        refused("may hold the durations: “Duration (actual)”, “Duration (plan)”",
                "Task,Duration (actual),Duration (plan)\nA,4,3\nB,2,2");
        refused("Row 2: it has no duration. Enter",
                "Tunnus,Nimi,Kesto,Ennen\nA,Kaiva,,\nB,Täytä,3,A\nC,Testaa,2,B");
        refused("the day or the month first", "Task,Start,End\nA,1/6/2026,1/7/2026");
        refused("Row 3: it ends before it starts",
                "Task,Start,End\nA,2026-01-05,2026-01-06\nB,2026-01-09,2026-01-06");
        refused("no activity has the id or name “X”", "Tunnus,Kesto,Ennen\nA,1,\nB,2,A\nC,4,B\nD,2,X");
        refused("no activity has the id or name “4”",
                "Tid,Task,Time,After\n0,a,1,\n1,b,2,0\n2,c,1,1\n3,d,1,4");
        refused("no activity has the id or name “12”", "ID,Time,After\n1,1,\n2,1,\n3,1,12");
        refused("no activity has the id or name “ABC”", "ID,Time,After\nA,1,\nAB,1,\nBC,1,\nC,1,\nD,1,ABC");
        refused("Row 2: it has no duration", "ID,Name,Time,After\nA,Dig,,\nB,Fill,2,A");
        refused("“TBD” is not a duration", "ID,Name,Time,After\nA,Dig,2,\n\nB,Fill,TBD,A\nC,Test,1,B");
        refused("“1/2/25” looks like a range, a date", "ID,Time\nA,3\nB,1/2/25\nC,2");
        refused("its unit is “fortnights”", "ID,Time,Unit\nA,4,days\nB,1,days\nC,1,fortnights");
        refused("“2 weks” is not a duration", "ID,Time\nA,3\nB,2 weks");
        refused("The links form a cycle", "i,j,Time\n1,2,1\n2,3,1\n3,1,1");
    }

    void asksWhereTwoReadingsFit()
    {
        QFETCH(QString, table);
        const QString refusal = refusalOf([&] { draftOfBytes(table.toUtf8()); });
        QVERIFY2(refusal.contains(QString::fromUtf8(QTest::currentDataTag())), qUtf8Printable(refusal));
    }

    void takesTheUsersWordOverAGuess()
    {
        const Source source =
            readSource("Tunnus,Nimi,Kesto,Väki\nA,Hull,9,2\nB,  Strip,4,7\nC,  Weld,5,3", "a.csv");
        TableChoice choice = guessChoice(source);
        choice.mapping.assign(2, importing::Column::Duration);
        QCOMPARE(networkOf(draftOf(source, choice).project), "B=4 C=5");
        choice.mapping.settings.outline = OutlineSign::None;
        QCOMPARE(networkOf(draftOf(source, choice).project), "A=9 B=4 C=5");
        choice.mapping = guessMapping(source.sheets[0], 0, {{3, importing::Column::Servers}});
        QCOMPARE(networkOf(draftOf(source, choice).project), "B=4 C=5");
    }

    /// Random networks, under titles that say nothing or under none, with their columns in any order.
    void readsAnyNetworkWithoutItsTitles()
    {
        std::mt19937 random(14);
        for (int trial = 0; trial < (DYNPERT_SANITIZED ? 30 : 200); ++trial) {
            const bool isNumbered = trial % 2 == 0;
            const auto idOf = [&](auto task) {
                return isNumbered ? QString::number(task + 1) : QString(QChar(u'A' + static_cast<int>(task)));
            };
            QList<QStringList> rows{{"ID", "Name", "Duration", "Predecessors"}};
            const unsigned size = 5 + random() % 15;
            for (unsigned task = 0; task < size; ++task) {
                QStringList after;
                for (unsigned before = 0; before < task; ++before) {
                    if (before + 1 == task ? random() % 4 > 0 || task == 1 : random() % (2UL * task) == 0)
                        after.append(idOf(before));
                }
                rows.append({idOf(task), "Step of work " + idOf(task), QString::number(1 + random() % 12),
                             after.join(", ")});
            }
            std::array order{0, 1, 2, 3};
            std::shuffle(order.begin() + (isNumbered ? 1 : 0), order.end(), random);
            const auto textOf = [&] {
                QString text;
                for (const QStringList& cells : std::as_const(rows))
                    text +=
                        QStringList{cells[order[0]], cells[order[1]], cells[order[2]], cells[order[3]]}.join(
                            u';') +
                        u'\n';
                return text.toUtf8();
            };
            const QString titled = networkOf(draftOfBytes(textOf()).project);
            if (trial % 3 == 0)
                rows.removeFirst();
            else
                rows.first() = {"Eka", "Toka", "Kolmas", "Neljäs"};
            QString read;
            const QString refusal = refusalOf([&] { read = networkOf(draftOfBytes(textOf()).project); });
            QVERIFY2(read == titled, qUtf8Printable(textOf() + refusal + read));
        }
    }
};

TEST_SUITE(table_guess_test, TableGuessTest, QCoreApplication)
#include "table_guess_test.moc"
