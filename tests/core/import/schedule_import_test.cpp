#include "core/import/flatten.h"
#include "core/import/lags.h"
#include "core/import/staffing.h"
#include "core/model/diagnosis.h"
#include "support/imports.h"
#include "support/projects.h"
#include "support/suite.h"

#include <algorithm>

using namespace dynpert;
using namespace dynpert::importing;
using namespace dynpert::test;

namespace {

/// A schedule of whole durations with nested summary tasks and links of every kind, half of them with a lag.
/// It may have a cycle.
ImportedSchedule randomSchedule(std::mt19937& random)
{
    ImportedSchedule schedule;
    OutlineStack outline;
    constexpr int size = 9;
    for (int t = 0; t < size; ++t) {
        const QString id = QString::number(t);
        schedule.addTask(timedTask(id, id, {}, static_cast<double>(random() % 9))).parent =
            outline.add(t, static_cast<int>(random() % 3));
    }
    for (int link = 0; link < 6; ++link) {
        const auto from = random() % (size - 1);
        schedule.addLink({std::to_string(from), std::to_string(from + 1 + random() % (size - 1 - from)),
                          static_cast<LinkKind>(random() % 4),
                          lagInDays(random() % 2 == 0 ? 0 : static_cast<double>(random() % 9) - 2)});
    }
    return schedule;
}

/// The independent answer: each task's earliest start, by applying every rule of the schedule again and
/// again, for more rounds than it has events. Leads never count.
std::vector<double> startsByRelaxation(const ImportedSchedule& schedule, bool withLags)
{
    std::vector<double> start(schedule.tasks.size());
    std::vector<double> finish(schedule.tasks.size());
    const auto raise = [](double& time, double least) { time = std::max(time, least); };
    const auto duration = [&](int t) {
        const bool isSummary = std::ranges::count(schedule.tasks, t, &ScheduleTask::parent) > 0;
        return isSummary ? -1 : std::stod(schedule.tasks[t].activity.terms.meanTime);
    };
    for (int round = 0; round < 40; ++round) {
        for (int t = 0; t < std::ssize(schedule.tasks); ++t) {
            raise(finish[t], start[t] + duration(t));
            if (duration(t) == 0)
                raise(start[t], finish[t]);
            if (const int parent = schedule.tasks[t].parent; parent >= 0) {
                raise(start[t], start[parent]);
                raise(finish[parent], finish[t]);
            }
        }
        for (const ScheduleLink& link : schedule.links) {
            const bool fromStart =
                link.kind == LinkKind::StartToStart || link.kind == LinkKind::StartToFinish;
            const bool toStart = link.kind == LinkKind::StartToStart || link.kind == LinkKind::FinishToStart;
            raise((toStart ? start : finish)[std::stoi(link.to)],
                  (fromStart ? start : finish)[std::stoi(link.from)] +
                      (withLags ? std::max(0.0, link.lag.amount) : 0));
        }
    }
    return start;
}

} // namespace

/// Schedules of other tools, and the staffing of an import. tests/data/import/README.md describes the files.
class ScheduleImportTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatGivesTheSameProject_data()
    {
        QTest::addColumn<QStringList>("notes");
        const QStringList all{"Calendars are left out", "of its own. Welders; Surveyor\n",
                              "whole duration. Survey; Order parts\n",
                              "predecessors are done. Order parts\n"};
        const QStringList outlined{"within them. Prepare [1]; Hull [4]\n", "Survey [2] → Hull [4] (+1 d)"};
        QTest::newRow("refit.xml") << all + outlined +
                                          QStringList{"days of 7 hours", "links. Gild the bow\n"};
        QTest::newRow("refit.gan") << all + outlined;
        QTest::newRow("refit.xer") << all +
                                          QStringList{"(+1 d)", "links. Supervise\n", "out. Old baseline\n"};
        QTest::newRow("refit.xlsx") << QStringList{"“Plan” is read, and the others are left out. Cover"};
    }

    void everyFormatGivesTheSameProject()
    {
        QFETCH(QStringList, notes);
        const Project table = draftOfBytes(importFixture("refit.csv")).project;
        QCOMPARE(networkOf(table), "2=2 3=5<2 5=3<2 6=4.5<5 7=0<3,6 8=2<7");
        const ProjectDraft draft = draftOfBytes(importFixture(QTest::currentDataTag()), "told by content");
        QCOMPARE(networkOf(draft.project), networkOf(table));
        QVERIFY(draft.project.activities == table.activities);
        QCOMPARE(draft.project.units.time, "day");
        for (const QString& note : notes)
            QVERIFY2(notesOf(draft).contains(note), qPrintable(note + " is not in\n" + notesOf(draft)));
    }

    void benchmarksLoseTheirDummies()
    {
        for (const char* name : {"small.sm", "small.rcp"})
            QCOMPARE(networkOf(draftOfBytes(importFixture(name), name).project), "2=8 3=3 4=4<2 5=2<2,3");
        QCOMPARE(networkOf(draftOfBytes("3 0\n1 1 2\n0 1 3\n2 0", "a.rcp").project), "1=1 2=0<1 3=2<2");
    }

    /// Format 40 is elapsed days, marked as an estimate. 168 elapsed hours are one week, or 5 working days.
    void elapsedTimeBecomesWorkingTime()
    {
        const QByteArray xml =
            importFixture("refit.xml")
                .replace("PT35H0M0S</Duration><DurationFormat>7", "PT168H0M0S</Duration><DurationFormat>40");
        QCOMPARE(draftOfBytes(xml).project.activities[1].terms.meanTime, "5");
    }

    void daysAndWeeksInXmlAreTheFilesOwn()
    {
        // The file's days have 7 hours, and its weeks 5 days.
        for (const char* fiveDays : {"P5D", "P1W", "P4DT7H", "P0Y0M5DT0H0M0S"}) {
            const QByteArray xml = importFixture("refit.xml").replace("PT35H0M0S", fiveDays);
            QCOMPARE(draftOfBytes(xml).project.activities[1].terms.meanTime, "5");
        }
    }

    void theExportedProjectIsReadUnlessAnotherIsChosen()
    {
        const QByteArray bytes = importFixture("troubles/line-break.xer");
        const ImportSource exported = readSource(bytes, "a.xer");
        QCOMPARE(exported.projects, (QStringList{"Supplier", "MyRefit"}));
        QCOMPARE(exported.project, 1);
        QCOMPARE(draftOf(exported, {}).project.activities.at(0).name, "Strip down");
        QCOMPARE(networkOf(draftOf(readSource(bytes, "a.xer", {.project = "Supplier"}), {}).project),
                 "S1=10");
        QVERIFY(refusalOf([&] {
                    readSource(bytes, "a.xer", {.project = "Other"});
                }).contains("Supplier, MyRefit"));
        for (const char* broken : {"Strip\n\n%Every\ndown", "\nStrip down\n"})
            QCOMPARE(networkOf(draftOfBytes(QByteArray(bytes).replace("Strip\ndown", broken)).project),
                     "A1=2 A2=5<A1 A3=1<A2");
    }

    void flatteningKeepsEveryEarliestStart()
    {
        std::mt19937 random(6);
        int compared = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            const ImportedSchedule schedule = randomSchedule(random);
            Notes notes;
            std::vector<Activity> activities;
            const bool withLags = trial % 2 == 0;
            const auto read = [&] {
                const ImportedSchedule kept = withLags ? withLagsAsWaits(ScheduleEvents(schedule)) : schedule;
                activities = flatten(ScheduleEvents(kept), notes);
            };
            if (!refusalOf(read).isEmpty())
                continue;
            ++compared;
            const std::vector<double> expected = startsByRelaxation(schedule, withLags);
            const AdjacencyLists predecessors = predecessorsOf(activities);
            std::vector<double> finish(activities.size());
            for (const int a : topologicalOrder(predecessors)) {
                double start = 0;
                for (const int before : predecessors[a])
                    start = std::max(start, finish[before]);
                if (!activities[a].isWait)
                    QCOMPARE(start, expected[std::stoi(activities[a].id)]);
                finish[a] = start + std::stod(activities[a].terms.meanTime);
            }
            QCOMPARE(longestPathOf(activities).length, std::ranges::max(finish));
            QCOMPARE(lengthOf(ScheduleEvents(schedule), {.lags = withLags}), std::ranges::max(finish));
        }
        // Schedules with a cycle are skipped. Enough of the others must be left for the test to mean
        // something.
        QVERIFY(compared > 300);
    }

    void brokenFilesNameTheCause_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* message, const char* name, const QByteArray& bytes) {
            QTest::newRow(message) << name << bytes;
        };
        const auto changed = [&](const char* message, const char* name, const char* from, const char* to) {
            row(message, name, importFixture(name).replace(from, to));
        };
        row("It is empty", "a.csv", " \n");
        row("neither text nor a workbook", "a.csv", QByteArray("\x89PNG\0\0\0\rIHDR", 12));
        row("an .mpp file", "a.mpp", "\xD0\xCF\x11\xE0");
        row("open it instead", "a.csv", R"({"format": "dynpert"})");
        row("not of MS Project or GanttProject", "a.xml", "<svg/>");
        row("declares a document type", "a.gan", R"(<!DOCTYPE project [<!ENTITY a "b">]><project/>)");
        row("nested more than", "a.gan",
            "<project><tasks>" + QByteArray(R"(<task id="1" duration="1">)").repeated(999));
        row("does not begin with ERMHDR", "a.xer", "ID,Duration\nA,1");
        row("larger than the limit of 64 MB", "a.xlsx", importFixture("unpacks-too-large.zip"));
        row("limit of 10,000 activities", "a.rcp", "2000000000 4");
        row("more than the limit of 10,000", "a.csv", "ID,Duration\n" + QByteArray("A,1\n").repeated(30'000));
        row("2,000 columns", "a.csv", "ID,Duration" + QByteArray(",x").repeated(3000));
        row("Line 3: there is more than the 1 jobs", "a.rcp", "1 0\n5 0\n5 0");
        changed("duration “2 days” is not written like", "refit.xml", "PT14H0M0S", "2 days");
        changed("Line 13: a row of the table TASK is broken", "refit.xer", "%R\t103\t40", "103\t40");
        changed("unknown type 9", "refit.gan", R"(type="3")", R"(type="9")");
        changed("Two tasks have the id “5”", "refit.gan", R"(task id="6")", R"(task id="5")");
        changed("Line 15: target_drtn_hr_cnt is “long”", "refit.xer", "36,0", "long");
        changed("job 3 does not list as many", "small.sm", "1          1           5",
                "1          2           5");
        changed("has the successor 9", "small.rcp", "1 6\n2", "1 9\n2");
    }

    void brokenFilesNameTheCause()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        const QString refusal = refusalOf([&] { draftOfBytes(bytes, name); });
        QVERIFY2(refusal.contains(QString::fromUtf8(QTest::currentDataTag())), qPrintable(refusal));
    }

    void aFileCutShortIsRefusedOrWhole()
    {
        for (const char* name :
             {"refit.xml", "refit.gan", "refit.xer", "refit.xlsx", "small.sm", "small.rcp"}) {
            const QByteArray bytes = importFixture(name);
            const QString whole = networkOf(draftOfBytes(bytes, name).project);
            for (qsizetype size = 0; size < bytes.size(); size += 7) {
                QString read = whole;
                refusalOf([&] { read = networkOf(draftOfBytes(bytes.left(size), name).project); });
                QCOMPARE(read, whole);
            }
        }
    }

    /// At a rate of 0.5, the durations 8, 3, 4 and 2 keep 4, 1.5, 2 and 1 servers busy. Divided by 0.8 and
    /// rounded up, that is 5, 2, 3 and 2. The second job is stable from 2 servers on, and its maximum is 2
    /// more than it has.
    void staffsForALoadOfFourFifths()
    {
        ProjectDraft draft = draftOfBytes(importFixture("small.sm"), "small.sm");
        fillStaffing(draft, 0.5);
        const Model model(draft.project);
        QCOMPARE(model.currentAllocation(), (Allocation{5, 2, 3, 2}));
        QVERIFY((model.response(1).bounds() == Range{2, 4}));
        QVERIFY(
            refusalOf([&] { fillStaffing(draft, 1e6); }).contains("more than the limit of 100,000 servers"));
    }

    /// A's 2 servers have a load of 0.8 at the rate 0.8 × 2 / 4. At the rate 1, A needs 4 / 0.8 = 5 servers,
    /// and C needs 1 / 0.8, rounded up.
    void keepsGivenStaffingUnlessItIsOverloaded()
    {
        ProjectDraft draft = draftOfBytes("ID,Duration,Servers,Max\nA,4,2,3\nB,1,7,\nC,1,,");
        QCOMPARE(draft.project.arrivalRate, 0.4);
        fillStaffing(draft, 1);
        QCOMPARE(Model(draft.project).currentAllocation(), (Allocation{5, 7, 2}));
        QVERIFY(notesOf(draft).contains("are raised. A (2 → 5)"));
        QVERIFY(findProblems(draft.project).empty());
    }

    void staffingIsStableAtAnyScale()
    {
        for (const char* table :
             {"ID,Time\nA,800\nB,4000", "ID,Time\nA,0.001\nB,30", "ID,Time\nA,6/x\nB,2"}) {
            for (const double factor : {0.01, 1.0, 7.0}) {
                ProjectDraft draft = draftOfBytes(table);
                fillStaffing(draft, draft.project.arrivalRate * factor);
                const Problems problems = findProblems(draft.project);
                QVERIFY2(problems.empty(), problems.empty() ? "" : problems[0].message.english().c_str());
            }
        }
    }
};

TEST_SUITE(schedule_import_test, ScheduleImportTest, QCoreApplication)
#include "schedule_import_test.moc"
