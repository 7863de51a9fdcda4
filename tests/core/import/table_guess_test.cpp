#include "core/import/table/guess.h"
#include "support/imports.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/table_cases.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace dynpert;
using namespace dynpert::importing;
using namespace dynpert::test;

/// What each column of a table holds, and when the import asks or refuses instead of guessing.
class TableGuessTest : public QObject {
    Q_OBJECT

private slots:
    /// The answers are in troubles/expected.json. tests/data/import/README.md says how they follow from the
    /// files.
    void readsEachKnownTrouble()
    {
        const QJsonArray cases = QJsonDocument::fromJson(importFixture("troubles/expected.json")).array();
        QVERIFY(cases.size() > 30);
        for (const auto& entry : cases) {
            const QJsonObject known = entry.toObject();
            const QString file = known["file"].toString();
            const bool onQueues = known["options"].toArray().contains("queues");
            const ProjectDraft draft = draftOfBytes(importFixture("troubles/" + file), file,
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
        addTableCaseColumns();
        const char* letters = "A=5 B=10<A C=2.5<A,B";
        tableCase(
            "Finnish", "Tunnus;Tehtävä;Kesto;Edeltäjät\nA;Kaiva;5;\nB;Täytä;10;A\nC;Testaa;2,5;A, B", letters,
            "“Tunnus” holds the ids, “Tehtävä” holds the names, “Kesto” holds the durations, “Edeltäjät” "
            "holds pre");
        tableCase("Korean, in another order",
                  "기간,선행,작업,기호\n5,-,파기,A\n10,A,채우기,B\n2.5,A B,시험,C", letters);
        tableCase("no header", "A,Dig,,5\nB,Fill,A,10\nC,Test,\"A,B\",2.5", letters);
        tableCase("title and heading",
                  "Työmaa 7, versio 2\n\nTunnus,Nimi,Kesto,Ennen\n,Vaihe yksi,,\nA,Kaiva,5,\nB,Täytä,10,A\n"
                  "C,Testaa,2.5,A B\nYhteensä,,17.5,",
                  letters, "Yhteensä");
        tableCase(
            "labels above",
            "Start date,2026-01-05,End date,2026-02-27,Duration,40\n\nTask,Time,After\nA,5,\nB,10,A\nC,2.5,A "
            "B",
            letters);
        tableCase("successors", "Tunnus,Kesto,Seuraavat\nA,5,B C\nB,10,C\nC,2.5,", letters,
                  "holds successors");
        tableCase("beside money", "Tunnus,Hinta,Kesto,Ennen\nA,12000,5,\nB,800,10,A\nC,4500,2.5,A B",
                  letters);
        tableCase("beside a count, with units", "Tunnus,Väki,Kesto,Ennen\nA,2,5d,\nB,3,2w,A\nC,1,20h,A B",
                  letters);
        tableCase("the same times in two units", "ID,Days,Hours,After\nA,5,40,\nB,10,80,A\nC,2.5,20,A B",
                  letters, "Hours");
        tableCase("unknown unit", "Tunnus;Kesto;Ennen\nA;5 päivää;\nB;10 päivää;A\nC;2,5 päivää;A B", letters,
                  "“päivää”");
        tableCase("counter beside letters", "Nro,Tunnus,Kesto,Ennen\n1,A,5,\n2,B,10,A\n3,C,2.5,A B", letters);
        tableCase("titled counter beside letters", "No.,Mark,Duration,After\n1,A,5,\n2,B,10,A\n3,C,2.5,A B",
                  letters);
        tableCase("numbers only", "1,4,\n2,3,1\n3,2,1\n4,1,2 3", "1=4 2=3<1 3=2<1 4=1<2,3");
        tableCase("zero for none", "Nro,Kesto,Ennen\n1,4,0\n2,1,1\n3,2,1\n4,2,3", "1=4 2=1<1 3=2<1 4=2<3");
        tableCase("ids from zero", "Tid,Task,Duration,After\n0,a,9,\n1,b,2,\n2,c,3,1", "0=9 1=2 2=3<1");
        tableCase("ids with gaps", "Task,Duration,After,Pos\nDig,9,,10\nFill,2,10,20\nTest,3,20,30",
                  "10=9 20=2<10 30=3<20");
        tableCase("ids in the last column", "Task,Duration,After,Tid\nDig,9,,0\nFill,2,,1\nTest,3,1,2",
                  "0=9 1=2 2=3<1");
        tableCase("least, mean and most", "ID,Min,Avg,Max\nA,1,2,9\nB,2,3,4",
                  "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 4)/6");
        tableCase("a count is no id", "Task,Duration,After,Väki\nDig,9,,2\nFill,2,1,1\nTest,3,2,3",
                  "1=9 2=2<1 3=3<2");
        tableCase("a count is no link", "ID,Duration,Väki\n1,9,2\n2,2,1\n3,3,1", "1=9 2=2 3=3");
        tableCase("slack is no link", "ID,Duration,Slack\n1,9,\n2,2,1\n3,3,2", "1=9 2=2 3=3");
        tableCase("marks are no links", "ID,Duration,Tärkeä\n1,9,0\n2,2,0\n3,3,1\n4,1,0", "1=9 2=2 3=3 4=1");
        tableCase("by name", "Työ,Kesto,Ennen\nDig the pit,2,\nFill it,3,Dig the pit", "1=2 2=3<1");
        tableCase("links to the WBS", "No,WBS,Duration,After\n1,1.1,2,\n2,1.2,3,1.1\n3,2.1,1,1.2",
                  "1.1=2 1.2=3<1.1 2.1=1<1.2");
        tableCase("estimates", "Tunnus,Ennen,Lyhin,Tavallinen,Pisin,Odotus\nA,,1,2,9,3\nB,A,2,3,4,3",
                  "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 4)/6<A");
        tableCase("words of titles",
                  "Task #,Est. dur. (opt),Planned task duration,Finish-to-start dependency\n1,,2,\n2,,3,1",
                  "1=2 2=3<1");
        tableCase("crashing", "Activity,Crash duration,Normal duration,After\nA,1,2,\nB,2,3,A", "A=2 B=3<A");
        tableCase("beside dates",
                  "Nro,Alku,Loppu,Kesto,Valmis\n1,2026-01-05,2026-01-13,7,50\n2,2026-01-14,2026-01-15,2,10",
                  "1=7 2=2", "“Kesto” holds the durations");
        tableCase("crashing in French", "Tâche;Antécédents;Durée accélérée;Durée normale\nA;-;2;3\nB;A;3;4",
                  "A=3 B=4<A");
        tableCase("estimates that chain", "Tunnus;Ennen;Lyhin;Usein;Pisin\nA;-;1;2;9\nB;A;2;3;10\nC;B;1;2;3",
                  "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 10)/6<A C=(1 + 4*2 + 3)/6<B");
        tableCase("last row first", "Tunnus;Kesto;Ennen\nC;2,5;A,B\nB;10;A\nA;5;", "C=2.5<A,B B=10<A A=5");
        tableCase("an index is no link", ",Task,Duration\n0,Dig,3\n1,Fill,4\n2,Test,6", "0=3 1=4 2=6");
        tableCase("storeys are no links", "ID,Duration,Storey\n1,3,0\n2,4,1\n3,6,2", "1=3 2=4 3=6",
                  "would also fit");
        tableCase("bounds are no events", "Task,Duration,Fewest,Largest\nA,3,1,2\nB,4,2,3\nC,6,2,4\nD,2,3,4",
                  "A=3 B=4 C=6 D=2");
        tableCase("ids within the names",
                  "Vorgang;Dauer;Vorgänger\nA Analyse;5;–\nB: Konzept;10;A\nC Bau;2,5;A, B", letters);
        tableCase("a parent that precedes", "ID,Duration,Parent\nA,5,\nB,2,A\nC,3,A", "A=5 B=2<A C=3<A");
    }
    void tellsColumnsByContent() { checkTableCase(); }

    void readsLinksInEveryForm_data()
    {
        addTableCaseColumns();
        const char* fork = "A=2 B=9 C=4<A,B";
        tableCase("numbered titles", "ID,Duration,Pred1,Pred2\nA,2,,\nB,9,,\nC,4,A,B", fork,
                  "Several columns");
        tableCase("one title twice", "ID,After,After,Duration\nA,,,2\nB,,,9\nC,A,B,4", fork);
        tableCase("ordinals", "ID,First predecessor,Second predecessor,Duration\nA,,,2\nB,,,9\nC,A,B,4",
                  fork);
        tableCase("one title for two", "ID,Predecessors,,Duration\nA,,,2\nB,,,9\nC,A,B,4", fork);
        tableCase("unknown titles", "Tunnus,Kesto,Ennen 1,Ennen 2\n1,2,,\n2,9,1,\n3,4,1,2",
                  "1=2 2=9<1 3=4<1,2");
        tableCase("lettered titles", "ID,Time,Dep A,Dep B,Dep C\n1,2,,,\n2,9,,,\n3,4,1,2,\n4,1,1,2,3",
                  "1=2 2=9 3=4<1,2 4=1<1,2,3");
        tableCase("running on", "ID,Duration,After\nA,2,\nB,9,\nC,4,A,B", fork);
        tableCase("other ids", "ID,Duration,Predecessors,Unique ID Predecessors\n1,2,,\n2,9,1,3\n3,4,,",
                  "1=2 2=9<1 3=4");
        tableCase("run together", "ID,After,Time\nA1,,2\nA2,,9\nA10,,1\nB,A1A10,4",
                  "A1=2 A2=9 A10=1 B=4<A1,A10", "run together");
        tableCase("GanttProject", "ID,Duration,Predecessors\n0,2,\n1,3,0\n2,4,1-SS;0-FS>P2D",
                  "0=2 1=3<0 2=4<0", "(+2 d)");
        tableCase("Spanish", "Id;Duración;Predecesoras\n1;2 días;\n2;3 días;1\n3;1 día;2CC+1 día",
                  "1=2 2=3<1 3=1<1");
        tableCase("own columns", "ID,Duration,After,Type,Lag\nA,2,,,\nB,3,A,FS,0\nC,4,B,SS,1",
                  "A=2 B=3<A C=4<A", "B → C (1)");
        tableCase("Python", "id,duration,deps\nA,2,[]\nB,9,[]\nC,4,\"['A', 'B']\"", fork);
        tableCase("blocking",
                  "ID,Time,Blocked By (Dependencies),Blocking (Dependencies)\nA,2,,C\nB,9,,\nC,4,B,", fork);
        tableCase("and in Portuguese", "ID,Time,After\nA,2,\nB,9,\nC,4,A e B\nE,1,", "A=2 B=9 C=4<A,B E=1");
        tableCase("a row for each link", "ID,Time,After\nA,2,\nB,9,\nC,4,A\nC,4,B", fork);
        tableCase("a row that goes on", "ID,Time,After\nA,2,\nB,9,\nC,4,A\n,,B", fork);
        tableCase("noise", "ID,Duration,After\n1.1,2,\n1.2000000000000002,3,1.1\n1.3000000000000003,1,1.2",
                  "1.1=2 1.2=3<1.1 1.3=1<1.2");
    }
    void readsLinksInEveryForm() { checkTableCase(); }

    void readsArcs_data()
    {
        addTableCaseColumns();
        const char* arcs = "1-2=4 1-3=2 2-4=5<1-2 3-4=1<1-3";
        tableCase("named by events", "Activity,Duration\n1-2,4\n1-3,2\n2-4,5\n3-4,1", arcs,
                  "by its two events");
        tableCase("with remarks", "Activity,Duration,Remarks\n1-2,4,ok\n1-3,2,ok\n2-4,5,\n3-4,1,ok", arcs);
        tableCase("in brackets", "Job (i,j);Days\n(1, 2);4\n(1, 3);2\n(2, 4);5\n(3, 4);1", arcs);
        tableCase("dashes", "1 – 2\t4\n1 – 3\t2\n2 – 4\t5\n3 – 4\t1", arcs);
        tableCase("i and j", "i,j,Duration\n1,2,4\n1,3,2\n2,4,5\n3,4,1", arcs);
        tableCase("from and to", "From,To,Time\n1,2,4\n1,3,2\n2,4,5\n3,4,1", arcs);
        tableCase("no header", "1 2 4\n1 3 2\n2 4 5\n3 4 1", arcs);
        tableCase("dummy",
                  "Activity,Start node,End node,Time\nA,1,2,4\nB,1,3,2\nDummy,2,3,0\nC,2,4,5\nD,3,4,1",
                  "A=4 B=2 C=5<A D=1<B,A", "Dummy arcs");
        tableCase("events beside letters", "Activity,Event,Time\nA,1-2,4\nB,2-3,2\nC,2-3,5",
                  "A=4 B=2<A C=5<A");
        tableCase("estimates", "Activity,a,m,b\n1-2,1,2,9\n2-3,2,3,4",
                  "1-2=(1 + 4*2 + 9)/6 2-3=(2 + 4*3 + 4)/6<1-2");
        tableCase("phase and task", "ID,Duration\n1-1,4\n1-2,2\n2-1,5", "1-1=4 1-2=2 2-1=5");
        tableCase("day numbers", "Task,Start,End,Duration\nA,0,4,4\nB,4,6,2\nC,4,9,5", "A=4 B=2 C=5");
    }
    void readsArcs() { checkTableCase(); }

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
        const ImportSource source =
            readSource("Tunnus,Nimi,Kesto,Väki\nA,Hull,9,2\nB,  Strip,4,7\nC,  Weld,5,3", "a.csv");
        TableChoice choice = guessChoice(source);
        choice.mapping.assign(2, importing::ColumnRole::Duration);
        QCOMPARE(networkOf(draftOf(source, choice).project), "B=4 C=5");
        choice.mapping.settings.outline = OutlineSign::None;
        QCOMPARE(networkOf(draftOf(source, choice).project), "A=9 B=4 C=5");
        choice.mapping = guessMapping(source.sheets[0], 0, {{3, importing::ColumnRole::Servers}});
        QCOMPARE(networkOf(draftOf(source, choice).project), "B=4 C=5");
    }

    void aColumnThatIsGivenTwiceHasItsLastRole()
    {
        const ImportSource source = readSource("Task,Time,After\nDig,2,\nFill,3,Dig", "a.csv");
        const GivenColumns given{{0, importing::ColumnRole::Id}, {0, importing::ColumnRole::Name}};
        const TableChoice choice{0, guessMapping(source.sheets[0], 0, given)};
        QCOMPARE(networkOf(draftOf(source, choice).project), "1=2 2=3<1");
    }

    /// Random networks, under titles that say nothing or under none, with their columns in any order. The
    /// answer is what the same table gives under plain titles.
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
                    // Most tasks follow the one before, and the second always does. Other links are rare.
                    const bool isLinked =
                        before + 1 == task ? random() % 4 > 0 || task == 1 : random() % (2UL * task) == 0;
                    if (isLinked)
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
