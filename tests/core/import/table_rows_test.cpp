#include "support/suite.h"
#include "support/table_cases.h"

using namespace dynpert::test;

/// Which rows of a table become activities, and how long each takes.
class TableRowsTest : public QObject {
    Q_OBJECT

private slots:
    void findsSummaryRows_data()
    {
        addTableCaseColumns();
        const char* hull = "2=4 3=5<2 4=1<3";
        tableCase("one space", "ID,Name,Time,After\n1,Hull,9,\n2, a,4,\n3, b,5,2\n4,c,1,1", hull, "Hull [1]");
        tableCase("eight spaces", "ID;Name;Time;After\n1;Hull;11;\n2;        a;4;\n3;        b;5;2\n4;c;1;1",
                  hull);
        tableCase("after spaced commas",
                  "ID, Name, Time, After\n1, Hull, 9,\n2,   a, 4,\n3,   b, 5, 2\n4, c, 1, 1", hull);
        tableCase("no-break spaces",
                  "ID,Name,Time,After\n1,Hull,9,\n2,\u00A0\u00A0a,4,\n3,\u00A0\u00A0b,5,2\n4,c,1,1", hull);
        tableCase("tabs", "ID,Name,Time,After\n1,Hull,9,\n2,\ta,4,\n3,\"\tb\",5,2\n4,c,1,1", hull);
        tableCase("dashes", "ID,Name,Time,After\n1,Hull,9,\n2,- a,4,\n3,- b,5,2\n4,c,1,1", hull);
        tableCase("indented ids", "ID,Time,After\n1,9,\n  2,4,\n  3,5,2\n4,1,1", hull);
        tableCase("parent column", "ID,Parent ID,Time,After\n1,,9,\n2,1,4,\n3,1,5,2\n4,,1,1", hull);
        tableCase("level", "ID,Level,Time,After\n1,1,9,\n2,2,4,\n3,2,5,2\n4,1,1,1", hull);
        tableCase("untitled numbers", "ID,Jako,Time,After\n1,1,9,\n2,1.1,4,\n3,1.2,5,2\n4,2,1,1", hull);
        tableCase("nested", "ID,Name,Time\n1,All,9\n2,  Hull,5\n3,    a,5\n4,    b,2\n5,  c,4",
                  "3=5 4=2 5=4");
        tableCase("under a heading", "Name,Time\nSurvey,7\nHull,\n  Strip,3\n  Weld,4", "1=7 2=3 3=4");
        tableCase("steps without durations",
                  "ID,Name,Time\n1,Dig,5\n1.1,  Mark out,\n1.2,  Excavate,\n2,Fill,3", "1=5 2=3", "Mark out");
        tableCase("stray space", "ID,Name,Time,After\n1,a,5,\n2, b,3,\n3,c,4,", "1=5 2=3 3=4");
        tableCase("steps that follow", "ID,Name,Time,After\n1,a,5,\n2,  b,3,1\n3,  c,2,1", "1=5 2=3<1 3=2<1",
                  "stay activities");
        tableCase("one dotted child", "ID,Time\n1,4\n1.1,4\n2,3\n2.1,1", "1.1=4 2=3 2.1=1",
                  "stay activities");
        tableCase("lettered heading", "ID,Name,Time,After\nA,Hull,,\nA1,a,4,\nA2,b,5,\nB,c,1,A",
                  "A1=4 A2=5 B=1<A1,A2");
        tableCase("phases beside",
                  "ID,Phase,Task,Time,After\n1,Hull,,9,\n2,,a,4,\n3,,b,5,2\n4,Deck,,1,1\n5,,c,1,",
                  "2=4 3=5<2 5=1<3");
        tableCase("untitled parents", "ID,Yläosa,Time,After\n1,,9,\n2,1,4,\n3,1,5,2\n4,,1,1", hull);
        tableCase("dates alone",
                  "Task,Start,End\nA,2026-01-05,2026-01-08\nB,2026-01-05,2026-01-06\nC,2026-01-07,2026-01-08",
                  "A=4 B=2 C=2", "have the dates show the summary rows. A2 (A)");
        tableCase(
            "dates, twice",
            "ID,Start,End,After\n1,2026-01-05,2026-01-08,\n2,2026-01-05,2026-01-06,\n3,2026-01-07,2026-01-08,"
            "2\n"
            "4,2026-01-09,2026-01-13,1\n5,2026-01-09,2026-01-09,\n6,2026-01-12,2026-01-13,5",
            "2=2 3=2<2 5=1<3 6=2<5");
        tableCase("one start for all",
                  "ID,Start,End\n1,2026-01-05,2026-01-07\n2,2026-01-05,2026-01-06\n3,2026-01-05,2026-01-07\n"
                  "4,2026-01-05,2026-01-09\n5,2026-01-05,2026-01-09\n6,2026-01-05,2026-01-08",
                  "1=3 2=2 3=3 4=5 5=5 6=4");
        tableCase("totals", "Task,Time\nDig,3\nFill,4\nSubtotal ground,7\nTotal station,2\nGesamtdauer,9",
                  "1=3 2=4 3=2");
        tableCase("project duration", "Task,Time,After\nA,3,\nB,4,A\nC,6,A\nProject duration,9,",
                  "A=3 B=4<A C=6<A");
        tableCase("marked", "Name,Type,Time\nHull,Group,9\nStrip,Task,4\nDone,Milestone,1", "2=4 3=0",
                  "Hull");
    }
    void findsSummaryRows() { checkTableCase(); }

    /// Mixed units are converted to days, with 8 hours to the day and 5 days to the week.
    void readsWhatChangesARow_data()
    {
        addTableCaseColumns();
        tableCase("units", "ID,Time,Aika\nA,4,hours\nB,1,week", "A=0.5 B=5");
        tableCase("units of things", "ID,Time,Unit\nA,4,m3\nB,1,pcs", "A=4 B=1", "not used. Unit");
        tableCase("units of quantities", "ID,Quantity,Unit,Time\nA,2,week,3\nB,16,hour,4", "A=3 B=4");
        tableCase("numbered milestones", "ID,Time,Milestone\nA,1,1\nB,1,1\nC,1,2", "A=1 B=1 C=1");
        tableCase("hours and minutes", "ID,Time\nA,1h 30m", "A=0.1875");
        tableCase("inactive summary", "ID,Outline level,Aktiv,Time\n1,1,Nein,4\n2,2,Ja,4\n3,1,Ja,1", "3=1",
                  "Inactive");
        tableCase("inactive", "ID,Inactive,Time\nA,no,4\nB,yes,3\nC,,1", "A=4 C=1");
        tableCase("three like dates", "ID,Estimates\nA,2-4-12\nB,10-12-20",
                  "A=(2 + 4*4 + 12)/6 B=(10 + 4*12 + 20)/6");
        tableCase("milestones", "ID,Time,Milestone\nA,1,yes\nB,3,yes\nC,,x\nD,1,", "A=0 B=3 C=0 D=1",
                  "a day or less");
        tableCase("start and end", "ID,Time,After\nStart,,\nA,2,Start\nZ,-,A\nEnd,,Z", "A=2 Z=0<A End=0<Z");
        tableCase("clock", "ID,Duration\nA,2:30\nB,30:00:00", "A=2.5 B=30", "in hours");
        tableCase("minutes and seconds", "ID,Time (min)\nA,2:30\nB,4", "A=2.5 B=4");
        tableCase("three with dashes", "ID,Time\nA,1-2-9\nB,2 - 3 - 4 days",
                  "A=(1 + 4*2 + 9)/6 B=(2 + 4*3 + 4)/6");
        tableCase("three with slashes", "ID;Time\nA;1/2/9\nB;0,5/1/1,5",
                  "A=(1 + 4*2 + 9)/6 B=(0.5 + 4*1 + 1.5)/6");
        tableCase("three among others", "ID;Time\nA;1,2,9\nB;3", "A=(1 + 4*2 + 9)/6 B=3");
        tableCase("three with units", "ID;Time\nA;4h, 1d, 1w", "A=(0.5 + 4*1 + 5)/6");
    }
    void readsWhatChangesARow() { checkTableCase(); }

    /// The days are counted on a calendar: 5 January 2026 and 6 January 2025 are Mondays, and 1 June 2025 is
    /// a Sunday.
    void countsDurationsFromDates_data()
    {
        addTableCaseColumns();
        tableCase("over a weekend", "Task,Start,End\nA,2026-01-08,2026-01-13\nB,2026-01-14,2026-01-14",
                  "A=4 B=1", "Monday to");
        tableCase("on weekends", "Task,Start,End\nA,2026-01-03,2026-01-06\nB,2026-01-07,2026-01-11",
                  "A=4 B=5", "every day");
        tableCase("ends that are starts", "Task,Start,End\nA,2026-01-05,2026-01-07\nB,2026-01-07,2026-01-12",
                  "A=2 B=3", "does not count");
        tableCase("day first", "Työ,Alku,Loppu\nA,12/1/2026,13/1/2026\nB,2/2/2026,4/2/2026", "A=2 B=3",
                  "day first");
        tableCase("by the weekends", "Task,Start,End\nA,1/6/25,1/7/25\nB,1/8/25,1/10/25", "A=2 B=3",
                  "month first");
        tableCase("empty durations", "Task,Duration,Start,Finish\nA,,5 Jan 2026,6 Jan 2026\nB,,7 Jan 2026,",
                  "A=2 B=0");
        tableCase("hours",
                  "Task,Start,End\nA,2026-01-05 08:00,2026-01-05 10:30\nB,2026-01-05 11:00,2026-01-05 12:00",
                  "A=2.5 B=1", "in hours");
    }
    void countsDurationsFromDates() { checkTableCase(); }

    void findsTheTableAmongOtherText_data()
    {
        addTableCaseColumns();
        const char* two = "A=2 B=3<A";
        tableCase("unknown second table",
                  "ID,Time,After\nA,2,\nB,3,A\n\nHenkilöt\nNimi,Rooli,Hinta\nJo,Seppä,50", two, "row 6");
        tableCase("results below", "ID,Time,After\nA,2,\nB,3,A\n\nID,Time,ES,EF,Slack\nA,2,0,2,0\nB,3,2,5,0",
                  two, "row 5");
        tableCase("no gap", "ID,Time,After\nA,2,\nB,3,A\nResource,Type,Cost\nJo,Work,50", two, "row 4");
        tableCase("same header", "ID,Time,After\nA,2,\nB,3,A\n\nID,Time,After\nA,1,\nB,2,A", two, "row 5");
        tableCase("table above", "Name,Role,Cost\nJo,Smith,50\n\nTunnus,Kesto,Ennen\nA,2,\nB,3,A", two);
        tableCase("phases", "ID,Name,Time,After\nA,a,2,\n\nII,Second phase,,\nB,b,3,A", two, "Second phase");
        tableCase("header for each phase", "ID,One,Time,After\nA,a,2,\n\nID,Two,Time,After\nB,b,3,A", two);
        tableCase("figures below",
                  "ID,Name,Time,After\nA,a,2,\nB,b,3,A\n\nProject length,5\nCritical path,A-B", two);
        const char* three = "A=2 B=3<A C=4<A,B";
        tableCase(
            "aligned",
            "Plan of work\nID  Task name        After  Days\n--  ---------        -----  ----\nA   Dig the "
            "pit             2\n"
            "B   Lay 2 pipes      A      3\nC   Test             A, B   4",
            three);
        tableCase("single spaces",
                  "ID Task Name Predecessors Duration\nA Dig the pit 2\nB Lay pipes A 3\nC Test A, B 4",
                  three);
        tableCase("units and lists", "A Dig 2 days\nB Lay part A again 3 days A\nC Test 4 days A B", three);
        tableCase("numbers running on", "1 2\n2 3 1\n3 4 1 2", "1=2 2=3<1 3=4<1,2");
        tableCase("commas in lists only", "A 2 -\nB 3 A\nC 4 A,B", three);
    }
    void findsTheTableAmongOtherText() { checkTableCase(); }
};

TEST_SUITE(table_rows_test, TableRowsTest, QCoreApplication)
#include "table_rows_test.moc"
