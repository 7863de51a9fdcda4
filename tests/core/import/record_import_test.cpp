#include "core/export/table.h"
#include "support/projects.h"
#include "support/records.h"
#include "support/shops.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

/// Spreadsheets count days from 30 December 1899, so the serial number 46,083 is 2 March 2026, and 46,387 is
/// 31 December 2026.
class RecordImportTest : public QObject {
    Q_OBJECT

    const Project m_project =
        shopFrom(R"("arrival_rate": 0.1, "deadline": 9, "units": {"time": "day"}, "activities": [
        {"id": "1", "name": "Cut", "mean_time": 1}, {"id": "2", "name": "Finish", "after": "1", "mean_time": 1}])");
    /// The three passes that every table of ordinaryVariantsReadAlike() holds, as entriesIn() writes them.
    const QString m_clean =
        "A 1 2026-03-02T08:00 2026-03-02T14:30|A 2 2026-03-13T09:00 2026-03-14T00:15|B 1 2026-03-04T12:00 ";

    /// The project, the matched id, the start and the end of each entry.
    QString entriesIn(const QByteArray& bytes, std::optional<DateOrder> order = {}) const
    {
        const Records records = recordsOf(bytes, m_project, order);
        const auto text = [](std::optional<DateTime> moment) {
            return moment ? isoText(*moment) : QString();
        };
        QStringList lines;
        for (const Log::Entry& entry : records.log->entries)
            lines << QString::fromStdString(records.log->projects[entry.project].name + ' ' +
                                            records.activityIds[entry.activity]) +
                         ' ' + text(entry.start) + ' ' + text(entry.end);
        lines.sort();
        return lines.join('|');
    }

    QString refusalFor(const QByteArray& rows) const
    {
        return refusalOf([&] { entriesIn("Job,Task,Start,End\n" + rows); });
    }

private slots:
    void readsDatesAsPeopleWriteThem()
    {
        for (const char* text :
             {"2026-12-31T14:05", "2026-12-31 14:05:00.000", "2026/12/31 14:05", "31.12.2026 14:05",
              "31.12.26, 14.05 Uhr", "12/31/2026 2:05 PM", "12/31/26 2:05:00\u202fp.m.", "31-12-2026 14:05",
              "31-Dec-26 14:05", "Thu, 31 Dec 2026 14:05:00 GMT", "December 31, 2026 2:05pm",
              "Do. 31. Dez. 2026 14:05", "20261231T140500Z", "۲۰۲۶-۱۲-۳۱ ۱۴:۰۵"})
            QVERIFY2(isoText(readPlainDate(QString::fromUtf8(text)).value_or(DateTime())) ==
                         "2026-12-31T14:05",
                     text);
        QCOMPARE(isoText(*readPlainDate(u"12/31/2026 12:05 AM")), "2026-12-31T00:05");
        QCOMPARE(isoText(*readPlainDate(u"12/31/2026 12 PM")), "2026-12-31T12:00");
        QCOMPARE(isoText(*readPlainDate(u"2026-12-31 24:00")), "2027-01-01T00:00");
        QCOMPARE(isoText(*readPlainDate(u"3.4.2026 1:02:03,5")), "2026-04-03T01:02:03.500");
        QCOMPARE(readDate(u"2026-12-31T14:05-0330")->zone, -(3 * 60 + 30));
        QCOMPARE(isoText(*dateOfSerial(46'387.5)->in(DateOrder::DayFirst)), "2026-12-31T12:00");
        for (const char* text : {"", "Boat 7", "2026-02-30", "13/13/2026", "3/4/2026", "2026-12-31 25:00",
                                 "2026-12-31 14:60", "2026-12-31 14", "12/31/2026 14:05 PM",
                                 "2026-12-31 14:05 EST", "1405-10-10", "2026-12", "31.12."})
            QVERIFY2(!readPlainDate(QString::fromUtf8(text)), text);
    }

    void ordinaryVariantsReadAlike_data()
    {
        QTest::addColumn<QByteArray>("table");
        const auto add = [](const char* name, const QByteArray& table) { QTest::newRow(name) << table; };
        add("log", "case_id,resource,activity,start_time,end_time,enabled_time\nB,x,Cut,2026-03-04T12:00,,"
                   "2026-03-04\n"
                   "A,y,Finish,2026-03-13T09:00,2026-03-14T00:15,2026-03-04\nA,x,Cut,2026-03-02T08:00,2026-"
                   "03-02T14:30,2026-03-01\n");
        add("german", "\xEF\xBB\xBF"
                      "Export vom 15.03.2026;;;\r\n\r\nAuftrag;Vorgang;Beginn;Ende\r\nA;CUT ;02.03.2026 "
                      "08:00;02.03.2026 14:30\r\n"
                      "A;2;13.03.2026 09:00;14.03.2026 "
                      "00:15\r\nAuftrag;Vorgang;Beginn;Ende\r\nB;1;04.03.2026 12:00;-\r\nSumme;3;;\r\n");
        add("american",
            "Task\tFinished\tStarted\tProject\nCut\t3/2/2026 2:30 PM\t3/2/2026 8:00 AM\tA\n"
            "Finish\t3/14/2026 12:15 AM\t3/13/2026 9:00 AM\tA\nCut\tNULL\t3/4/2026 12:00 PM\tB\n");
        add("british, with merged cells",
            "Job,Step,Actual start,Actual end,Planned start\nA,1.0,02/03/26 08:00,02/03/26 14:30,01/01/26\n"
            ",2.0,13/03/26 09:00,14/03/26 00:15,01/01/26\nB,1.0,04/03/26 "
            "12:00,,01/01/26\nB,2.0,,,01/01/26\n");
        add("serials", "Job;Task;Start;End\nA;Cut;46083,3333333333;46083,6041666667\nA;Finish;46094,375;"
                       "46095,0104166667\nB;Cut;46085,5;\n");
        add("times apart",
            "Job,Task,Start date,Start time,End date,End time\nA,Cut,2026-03-02,08:00,2026-03-02,2:30 PM\n"
            "A,Finish,2026-03-13,9:00,2026-03-14,00:15:00\nB,Cut,2026-03-04,12:00,,\n");
        add("several zones", "Job,Task,Start,End\nA,Cut,2026-03-02T10:00+02:00,2026-03-02T09:30-05:00\n"
                             "A,Finish,2026-03-13T09:00Z,2026-03-14T00:15Z\nB,Cut,2026-03-04T12:00+00:00,\n");
        const QByteArray unknown = "2026-03-02 14:30,Cut,A,2026-03-02 08:00\n2026-03-14 "
                                   "00:15,Finish,A,2026-03-13 09:00\n,Cut,B,2026-03-04 12:00\n";
        add("unknown titles", "Koniec,Czynność,Zlecenie,Początek\n" + unknown);
        add("no header", unknown);
        add("numbered rows",
            "ID,Boat,Task,Start,End\n7,A,Cut,2026-03-02 08:00,2026-03-02 14:30\n8,A,Finish,2026-03-13 "
            "09:00,2026-03-14 00:15\n9,B,Cut,2026-03-04 12:00,\n");
        const QByteArray wide = "\nA,2026-03-02 08:00,2026-03-02 14:30,2026-03-13 09:00,2026-03-14 "
                                "00:15\nB,2026-03-04 12:00,,,\n";
        add("wide", "Job,Cut start,Cut end,Finish start,Finish end" + wide);
        add("wide, words first", "No,Start of Cut,End of Cut,Beginn Finish,Ende Finish" + wide);
        add("wide, joined", "Job,cut_start_date,cut_end_date,FinishStarted,FinishFinished" + wide);
        add("wide, two rows", ",Cut,,Finish,\nJob,Start,End,Start,End" + wide);
        add("wide, unknown words", "Zlecenie,Cut od,Cut do,Finish od,Finish do" + wide);
        add("workbook", exporting::workbookBytes({{"Notes", {"Read me"}},
                                                  {"Log",
                                                   {"Job", "Task", "Start", "End"},
                                                   {{"A", 1.0, 46'083 + 8.0 / 24, 46'083 + 14.5 / 24},
                                                    {"A", 2.0, 46'094.375, "2026-03-14 00:15"},
                                                    {"B", 1.0, 46'085.5}}}}));
    }

    void ordinaryVariantsReadAlike()
    {
        QFETCH(const QByteArray, table);
        QCOMPARE(entriesIn(table), m_clean);
    }

    void asksWhereDayAndMonthCannotBeTold()
    {
        QVERIFY(refusalFor("A,Cut,3/4/2026,3/5/2026")
                    .startsWith("Column C: “3/4/2026” in row 2 may have the day or the month first"));
        const QByteArray open = "Job,Task,Start,End\nA,Cut,3/4/2026,3/5/2026";
        QCOMPARE(entriesIn(open, DateOrder::DayFirst), "A 1 2026-04-03T00:00 2026-05-03T00:00");
        QCOMPARE(entriesIn(open, DateOrder::MonthFirst), "A 1 2026-03-04T00:00 2026-03-05T00:00");
        QCOMPARE(entriesIn("Job,Task,Start,End\nA,Cut,3/4/2026,3/15/2026"),
                 "A 1 2026-03-04T00:00 2026-03-15T00:00");
        QVERIFY(refusalFor("A,Cut,13/4/2026,\nB,Cut,4/13/2026,")
                    .contains("row 2 has the day first, and “4/13/2026” in row 3"));
        QVERIFY(refusalFor("A,Cut,26-03-01,26-03-09\nB,Cut,26-03-14,").contains("year of two digits"));
    }

    /// From Friday 14:00 UTC to Monday 07:00 UTC are 65 hours. The usual calendar works from 8:00 to 16:00
    /// local time, so only Friday's last hour and Monday's first count.
    void summerTimeIsElapsedTimeUnlessThereIsACalendar()
    {
        const QByteArray table = "Job,Task,Start,End\nA,Cut,2026-03-27T15:00+01:00,2026-03-30T09:00+02:00";
        Project project = m_project;
        project.units.time = "hour";
        project.activities.pop_back();
        QCOMPARE(reviewOfTable(table, project).meanTime(), 65.0);
        project.today.calendar.emplace();
        QCOMPARE(reviewOfTable(table, project).meanTime(), 2.0);
    }

    void namesTheCellThatIsWrong()
    {
        QVERIFY(refusalFor("A,Cut,2026-03-02,soon\nB,,2026-03-02,")
                    .contains("Row 2, column D: “soon” is not a date"));
        QVERIFY(refusalFor("A,Cut,2026-03-02,\nB,,2026-03-02,")
                    .contains("Row 3, column B: the activity is missing"));
        QVERIFY(refusalFor("A,Cut,17,18").contains("“17” is not a date"));
        QVERIFY(refusalFor("").contains("No row has a start or an end"));
        QVERIFY(refusalOf([&] { entriesIn("ID,Name,Duration\n1,Cut,3"); }).contains("Records need columns"));
    }

    void readsBeyondTheRowsOfAPlan()
    {
        QByteArray table = "Job,Task,Start,End\n";
        for (int job = 0; job < 21'000; ++job)
            table += QByteArray::number(job) + ",Cut,3/4/2026,\n";
        const Records records = recordsOf(table + "Last,Cut,3/14/2026,", m_project);
        QCOMPARE(records.log->entries.size(), 21'001U);
        QCOMPARE(isoText(*records.log->entries.front().start), "2026-03-04T00:00");
    }
};

TEST_SUITE(record_import_test, RecordImportTest, QCoreApplication)
#include "record_import_test.moc"
