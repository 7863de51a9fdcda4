#include "core/export/activity_table.h"
#include "core/import/defaults.h"
#include "core/import/staffing.h"
#include "core/io/project_file.h"
#include "core/model/diagnosis.h"
#include "support/imports.h"
#include "support/projects.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::importing;
using namespace dynpert::test;

namespace {

ProjectDraft draftOnQueues(const QByteArray& bytes, const QString& name = QStringLiteral("plan.csv"))
{
    return draftOfBytes(bytes, name, {TimeModel::Queues});
}

/// Each team with its count, its cost and its activities, as in "Welders×2@400*x:5,6".
QString teamsOf(const Project& project)
{
    QStringList teams;
    for (const Team& team : project.teams) {
        QStringList members;
        for (const Activity& activity : project.activities) {
            if (activity.team == team.id)
                members.append(QString::fromStdString(activity.id));
        }
        teams.append(QString::fromStdString(team.label()) + u'×' +
                     QString::number(team.terms.allocation.value_or(0)) + u'@' +
                     QString::fromStdString(team.terms.cost) + u':' + members.join(u','));
    }
    return teams.join(u' ');
}

} // namespace

/// What an import keeps on the real queues.
class ShopImportTest : public QObject {
    Q_OBJECT

private slots:
    /// Welding keeps 2 welders busy for 7.5 days, and the one surveyor has 2 days and half of 3. The rates
    /// are 50 and 80 an hour, in days of 7 hours in MS Project and of 8 in Primavera.
    void schedulesKeepTheirTeamsLagsAndProgress_data()
    {
        QTest::addColumn<QString>("teams");
        QTest::addColumn<QString>("currency");
        QTest::newRow("refit.xml") << "Welders×2@350*x:5,6 Surveyor×1@560*x:2"
                                   << "£";
        QTest::newRow("refit.xer") << "Welders×2@400*x:5,6 Surveyor×1@640*x:2"
                                   << "EUR";
        QTest::newRow("refit.gan") << "Welders×1@400*x:5,6 Surveyor×1@640*x:2"
                                   << "";
    }

    void schedulesKeepTheirTeamsLagsAndProgress()
    {
        const QByteArray bytes = importFixture(QTest::currentDataTag());
        const ProjectDraft draft = draftOnQueues(bytes, QTest::currentDataTag());
        const Project& project = draft.project;
        QTEST(teamsOf(project), "teams");
        QTEST(QString::fromStdString(project.units.cost), "currency");
        QVERIFY2(notesOf(draft).contains("Strip hull: Welders (Surveyor)"), qUtf8Printable(notesOf(draft)));
        QCOMPARE(networkOf(project), "2=2 3=5<2 5=3<lag1 6=4.5<5 7=0<3,6 8=2<7 lag1=1<2");
        QCOMPARE(draft.longestPath.length, 12.5); // 2 + 1 + 3 + 4.5 + 2, through the lag
        QVERIFY(project.activities.back().isWait && project.activities.back().cv == 0);
        QCOMPARE(project.activities.front().cv, plannedCv);

        const ProjectUnderWay& underWay = project.today.underWay.at(0);
        QVERIFY((underWay.done == std::set<std::string>{"2"}));
        QVERIFY((underWay.working == std::map<std::string, double>{{"3", 2}}));
        QCOMPARE(underWay.age, 4); // the survey's 2 days, and 40% of the 5 for the parts
        QVERIFY(gravest(findProblems(withDefaults(draft, project.arrivalRate).project)) == Severity::Warning);

        const ProjectDraft onChain = draftOfBytes(bytes, QTest::currentDataTag());
        QVERIFY(onChain.project.teams.empty() && onChain.project.today.underWay.empty());
        QCOMPARE(onChain.keptOnQueues.size(), 3); // the teams, the lag and the progress
        QVERIFY(notesOf(onChain).contains("That shortens the longest path by 1 day. Survey [2]"));
    }

    /// Durations times requests add up to 18 at R1, which has 4 units, and to 12 at R2, which has 3. So R1 is
    /// the more loaded, and gets the jobs that need both.
    void benchmarksKeepTheirResources()
    {
        for (const char* name : {"small.sm", "small.rcp"})
            QCOMPARE(teamsOf(draftOnQueues(importFixture(name), name).project), "R1×4@x:2,4,5 R2×3@x:3");
    }

    /// The longest path runs through the jobs 2 and 4, and takes 8 + 4.
    void notesGiveTimesWithTheirUnit()
    {
        const ProjectDraft draft = draftOfBytes(importFixture("small.sm"), "small.sm");
        const QString notes = notesOf(withDefaults(draft, draft.project.arrivalRate));
        QVERIFY2(notes.contains("as read takes 12 periods") && notes.contains(" periods, which about 9"),
                 qUtf8Printable(notes));
    }

    void tablesKeepTheirResources_data()
    {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("teams");
        QTest::newRow("owner") << "ID,Time,Owner\nA,2,Jo\nB,3,jo\nC,1,-\nD,0,Al\nE,1,R&D"
                               << "Jo×0@x:A,B R&D×0@x:E";
        QTest::newRow("lists") << "ID,Time,Resource Names\nA,2,\"Jo[50%],Al,Sand[3 t]\"\nB,3,Jo & Bo\nC,9,Bo"
                               << "Jo×0@x:A Bo×0@x:B,C";
        QTest::newRow("surnames") << "ID,Time,Assigned to\nA,2,\"Lee, Jo\"\nB,3,\"Lee, Al; Lee, Jo\""
                                  << "Lee, Jo×0@x:A,B";
        QTest::newRow("named like an id") << "ID,Time,Team\nA,2,B\nB,3,B"
                                          << "B×0@x:A,B";
        QTest::newRow("head counts") << "ID,Time,Resources\nA,2,3\nB,3,1"
                                     << "";
        QTest::newRow("servers and their cost")
            << "ID,Time,Staff,Servers,Cost per server,Cost\nA,2,Fitters,3,40,7\nB,3,Fitters,2,40,"
            << "Fitters×3@40*x:A,B";
        // $10.50 an hour is $84 for a day of 8 hours.
        QTest::newRow("table below") << "ID,Time,Resource\nA,2d,Jo\nB,3d,Al;Jo\n\nResource Name,Max "
                                        "Units,Std. Rate\nJo,300%,$10.50/h\nAl,100%,$90/day"
                                     << "Jo×3@84*x:A Al×1@90*x:B";
        QTest::newRow("GanttProject") << "ID,Name,Duration,Coordinator,Resources\n0,a,2,Al,Al;Jo\n1,b,3,,"
                                         "Jo\n\n\nID,Name,e-mail,Standard rate\n0,Jo,,40\n1,Al,,0"
                                      << "Jo×0@40*x:0,1";
    }

    void tablesKeepTheirResources()
    {
        QFETCH(QString, table);
        ProjectDraft draft = draftOnQueues(table.toUtf8());
        QTEST(teamsOf(draft.project), "teams");
        for (const double factor : {1.0, 30.0}) {
            ProjectDraft staffed = draft;
            fillStaffing(staffed, factor * draft.project.arrivalRate);
            QVERIFY(gravest(findProblems(staffed.project)) == Severity::Warning);
        }
    }

    /// Jo has 2 + 6 of work in each project, so a load of 0.8 allows the rate 0.1.
    void aTeamOfUnknownSizeIsOnePersonAtTheSuggestedRate()
    {
        ProjectDraft draft = draftOnQueues("ID,Time,Owner\nA,2,Jo\nB,6,Jo\nC,1,Al");
        QCOMPARE(draft.project.arrivalRate, 0.1);
        fillStaffing(draft, 0.1);
        QCOMPARE(teamsOf(draft.project), "Jo×1@x:A,B Al×1@x:C");
    }

    void lagsBecomeWaits()
    {
        const ProjectDraft draft = draftOnQueues(
            "ID,Duration (days),After\nA,10,\nB,4,ASS+50%\nC,2,AFS+1w\nD,1,AFS+5d\nE,1,BFF+7 edays");
        QCOMPARE(networkOf(draft.project), "A=10 B=4<lag1 C=2<lag2 D=1<lag2 E=1 lag1=5 lag2=5<A lag3=5<B");
        QCOMPARE(draft.longestPath.length, 17); // A, a week's lag, and C: 10 + 5 + 2
    }

    void saysHowFarEachOmissionMovesTheLongestPath()
    {
        // 10 + 4 without the lead, and 10 - 3 + 4 with it.
        const QString leads = notesOf(draftOnQueues("ID,Duration,After\nA,10d,\nB,4d,AFS-3d"));
        QVERIFY2(leads.contains("as read takes 14 days") && leads.contains("it would take 11 days") &&
                     leads.contains("lengthens the longest path by 3 days. A → B (-3 d)"),
                 qUtf8Printable(leads));
        // B cannot end before 10, so a scheduling tool starts it at 8, and C with it. C then ends at 13
        // instead of 5, and the longest path is 13 instead of 10.
        const QString late = notesOf(draftOnQueues("ID,Duration,After\nA,10,\nB,2,AFF\nC,5,BSS"));
        QVERIFY2(late.contains("its start. That shortens the longest path by 3 units of time"),
                 qUtf8Printable(late));
        // From Monday the 21st to Tuesday the 29th are 7 working days, and the durations add up to 5.
        const QString dated = notesOf(draftOnQueues(
            "ID,Duration,After,Start,Finish\nA,3d,,2026-12-21,2026-12-23\nB,2d,A,2026-12-28,2026-12-29"));
        QVERIFY2(dated.contains("That is 9 days, or 7 days if") &&
                     dated.contains("dates shortens the longest path by 2"),
                 qUtf8Printable(dated));
    }

    void datesOfOneDayTakeTheSingular()
    {
        const QString notes = notesOf(draftOnQueues("ID,Duration,Start,Finish\nA,1d,2026-12-21,2026-12-21"));
        QVERIFY2(notes.contains("That is 1 day, or 1 day if"), qUtf8Printable(notes));
    }

    /// A took 2, and half of B's 6 is 3, so the age is 5. The lag from B's start has run for the same 3.
    void progressBecomesAProjectUnderWay()
    {
        for (const char* progress : {"100%|50%|0%", "100|50|", "1|0.5|0", "Done|In progress|Not started"}) {
            const QStringList cells = QString(progress).split(u'|');
            const QString table = "ID,Time,After,% Complete\nA,2,,%1\nB,6,A,%2\nC,1,BSS+4,%3";
            const Project project = draftOnQueues(table.arg(cells[0], cells[1], cells[2]).toUtf8()).project;
            const ProjectUnderWay expected{
                .name = "plan", .age = 5, .done = {"A"}, .working = {{"B", 3}, {"lag1", 3}}};
            QVERIFY2(project.today.underWay == std::vector{expected}, progress);
        }
        QVERIFY(draftOnQueues("ID,Time,Status\nA,2,Done\nB,1,Done").project.today.underWay.empty());
        QVERIFY(
            notesOf(draftOnQueues("ID,Time,After,Progress\nA,2,,0\nB,4,A,25")).contains("has begun. A\n"));
    }

    /// B's estimates have the standard deviation (9 - 1)/6 and the mean (1 + 4 × 2 + 9)/6, so its cv is 4/9.
    void fixedDurationsGetTheChosenCv()
    {
        const QByteArray table = "ID,Time,CV\nA,2,\nB,\"(1, 2, 9)\",\nC,3,0.8";
        const auto cvsOf = [&](const DraftOptions& options) {
            QList<double> cvs;
            for (const Activity& activity : draftOfBytes(table, "a.csv", options).project.activities)
                cvs.append(activity.cv);
            return cvs;
        };
        QCOMPARE(cvsOf({}), (QList{1.0, 0.4444, 0.8}));
        QCOMPARE(cvsOf({TimeModel::Queues}), (QList{0.3, 0.4444, 0.8}));
        QCOMPARE(cvsOf({TimeModel::Queues, 0}), (QList{0.0, 0.4444, 0.8}));
        QVERIFY(notesOf(draftOfBytes(table)).contains("exponential"));
    }

    void anExportedTableBringsTheShopBack()
    {
        Project odd = knownCase("shop-first-come");
        for (const char* text : {"=1", "12", "none", "A, B", "Total", "x: cv"}) {
            odd.teams.push_back({text, text, {"2*x + 1", 3, 2, 9}, 1, 0.5});
            odd.kinds.push_back({text, text, 0.125, 7, -1});
            Activity activity{std::string("do ") + text, "", {odd.activities.back().id}, {"0.01"}};
            activity.team = text;
            activity.byKind[text] = {"1/8", 0, 0.5};
            activity.rework = Rework{0.25, odd.activities.size() % 2 == 0 ? activity.id : ""};
            odd.activities.push_back(activity);
        }
        odd.teams.push_back({.id = "idle"});
        odd.arrivalRate /= 2;
        Project bySpeed = knownCase("speed-1");
        bySpeed.teams = {{.id = "lab", .terms = {"40"}, .servers = unlimited}};
        bySpeed.activities[0].team = "lab";
        bySpeed.activities[0].servers = 1;
        bySpeed.timeModel = TimeModel::Queues;
        for (const Project& project :
             {odd, bySpeed, knownCase("plant"), knownCase("rework-line"), knownCase("rush-first")}) {
            const std::vector<exporting::Table> tables = exporting::entryTables(project);
            for (const QByteArray& bytes : {csvBytes(tables), workbookBytes(tables)}) {
                ProjectDraft draft = draftOfBytes(bytes);
                fillStaffing(draft, project.arrivalRate);
                Project read = project;
                read.timeModel = draft.project.timeModel;
                read.activities = draft.project.activities;
                read.teams = draft.project.teams;
                read.kinds = draft.project.kinds;
                QCOMPARE(serializeProject(read).split('\n'), serializeProject(project).split('\n'));
            }
        }
    }
};

TEST_SUITE(shop_import_test, ShopImportTest, QCoreApplication)
#include "shop_import_test.moc"
