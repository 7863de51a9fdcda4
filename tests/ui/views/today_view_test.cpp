#include "core/io/date_text.h"
#include "core/io/files.h"
#include "core/model/baseline.h"
#include "support/shops.h"
#include "support/suite.h"
#include "support/ui/canvas_driver.h"
#include "support/ui/input.h"
#include "support/ui/tables.h"
#include "support/ui/window_suite.h"
#include "ui/exchange/records/records_dialog.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/plot/plot.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QLabel>
#include <QPlainTextEdit>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

class TodayViewTest : public WindowSuite {
    Q_OBJECT

    const Project& project() { return m_window->document().project(); }
    const std::vector<ProjectUnderWay>& underWay() { return project().today.underWay; }
    QTableView& table(const QString& name) { return m_window->find<QTableView>(name); }
    QStringList column(const QString& name, int number)
    {
        m_window->wait();
        return columnOf(table(name), number);
    }

    void turnTo(const char* tabs, const QString& title)
    {
        clickTab(m_window->find<QTabWidget>(tabs), title);
        m_window->wait();
    }

    bool offersTab(const QString& view)
    {
        const auto& tabs = m_window->find<QTabWidget>("results");
        return tabs.isTabVisible(tabs.indexOf(&m_window->find<QWidget>(view)));
    }

    /// All times are fixed, and no other project comes, so each figure can be worked out by hand.
    void openWorkshop(const QByteArray& more)
    {
        m_window->results().setPrecision(0.05);
        m_window->document().reset(shopFrom((R"("arrival_rate": 1e-6, "deadline": 5, "units": {"time": "day"},
            "teams": [{"id": "t", "name": "Fitters", "allocation": 1, "max": 2}], "activities": [
            {"id": "1", "name": "Strip", "mean_time": 1, "cv": 0, "allocation": 2, "position": [0, 0]},
            {"id": "2", "name": "Repair", "after": "1", "team": "t", "mean_time": 2, "cv": 0, "position": [200, 0]}])" +
                                             more)
                                                .constData()));
        m_window->wait();
    }

    void openWithTwoJobs()
    {
        openWorkshop(R"(, "today": "2026-12-21T08:00", "under_way": [
            {"name": "<b>Old", "age": 3, "working": {"2": 1}}, {"name": "New", "age": 2.5, "done": ["1"]}])");
        turnTo("results", "Today");
    }

    void readRecords(const QByteArray& bytes)
    {
        writeFile(m_home->filePath("log.csv"), bytes);
        {
            const Answers answers({m_home->filePath("log.csv")});
            m_window->key(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        }
        waitForDialog();
    }

    void waitForDialog()
    {
        QTRY_VERIFY_WITH_TIMEOUT(!m_window->find<RecordsDialog>("recordsDialog").isBusy(), 60'000);
    }

    void pressInDialog(const QString& path, Qt::Key key)
    {
        QTest::keyClick(&m_window->find<QWidget>(path), key);
        waitForDialog();
    }

private slots:
    void staysOutOfSightUntilItIsWanted()
    {
        openWorkshop("");
        QVERIFY(!offersTab("todayView") && !offersTab("recordsView"));
        m_window->find<QAction>("addProjectUnderWay").trigger();
        typeText("Boat 7");
        QCOMPARE(underWay().at(0).name, "Boat 7");
        QCOMPARE(column("underWay", 1), QStringList{"its turn at Strip"});
        m_window->click("removeUnderWay");
        QVERIFY(underWay().empty() && offersTab("todayView"));
    }

    void listsTheMostEndangeredFirst()
    {
        openWithTwoJobs();
        QCOMPARE(column("underWay", 0), (QStringList{"New", "<b>Old"}));
        QCOMPARE(column("underWay", 1), (QStringList{"Fitters, for Repair", "Repair, in hand"}));
        // Old has 1 day of Repair left. New then has the one fitter for 2 days, and ends at an age of 5.5.
        QCOMPARE(column("underWay", 3), (QStringList{"Thu 24 Dec 08:00", "Tue 22 Dec 08:00"}));
        QVERIFY(m_window->find<QLabel>("underWaySummary").text().startsWith("Likely late: 1 of 2."));
        turnTo("todayPages", "One more");
        // A newcomer is stripped by then, and its Repair takes 2 days more.
        QCOMPARE(column("promises", 2), QStringList{"Sat 26 Dec 08:00"});
        turnTo("todayPages", "Coming weeks");
        QCOMPARE(m_window->find<Plot>("weeksPlot").chart().series.at(1).curve(0), 2.0);
    }

    void aClickOnTheCanvasSetsProgress()
    {
        openWithTwoJobs();
        CanvasDriver canvas(m_window->find<NetworkView>("networkView"));
        clickCell(table("underWay"), 0);
        QVERIFY(canvas.look("1").standing == canvas::Standing::Done &&
                canvas.look("2").standing == canvas::Standing::Waiting);
        canvas.click(canvas.centre("2"));
        QCOMPARE(underWay()[1].working.at("2"), 0.0);
        m_window->type("underWaySpent", "1.5");
        QCOMPARE(column("underWay", 3).value(1), "Mon 21 Dec 20:00"); // half a day is left
        canvas.click(canvas.centre("2"));
        QVERIFY(underWay()[1].done.contains("2") && underWay()[1].working.empty());
        canvas.key(Qt::Key_Escape);
        canvas.click(canvas.centre("1"));
        QVERIFY(canvas.look("2").standing == canvas::Standing::None && underWay()[1].done.size() == 2);
        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(underWay()[1].working.at("2"), 1.5);
    }

    void theDateAgesAndTheCalendarConverts()
    {
        openWithTwoJobs();
        m_window->click("editCalendar");
        QTest::keyClick(&m_window->find<QWidget>("usesCalendar"), Qt::Key_Space);
        QTest::keyClicks(&m_window->find<QPlainTextEdit>("holidays"), "22.12.202");
        QVERIFY(!m_window->find<QAbstractButton>("calendarDialog/accept").isEnabled());
        QTest::keyClicks(&m_window->find<QPlainTextEdit>("holidays"), "6");
        QTest::mouseClick(&m_window->find<QAbstractButton>("calendarDialog/accept"), Qt::LeftButton);
        // A working day ends at 16:00. With Tuesday off, the third is Thursday.
        QCOMPARE(column("underWay", 3), (QStringList{"Thu 24 Dec 16:00", "Mon 21 Dec 16:00"}));
        auto& date = m_window->find<QDateTimeEdit>("todayDate");
        date.setCurrentSection(QDateTimeEdit::DaySection);
        QTest::keyClick(&date, Qt::Key_Up);
        QCOMPARE(isoText(*project().today.date), "2026-12-22T08:00");
        QVERIFY(underWay()[0].age == 4 && underWay()[0].working.at("2") == 2);
    }

    void anOverloadedShopStillHasItsList()
    {
        openWithTwoJobs();
        m_window->document().edit("", [](Project& edited) { edited.arrivalRate = 0.6; });
        QCOMPARE(column("underWay", 3).value(0), "Thu 24 Dec 08:00");
        QVERIFY(m_window->find<Notice>("todayNotice").text().contains("“Fitters” is overloaded"));
    }

    void reallocationShowsWhoBecomesLateAndWhoIsSaved()
    {
        openWorkshop(
            R"(, "goals": {"cost": {"goal": 0, "weight": 1}}, "under_way": [{"name": "Past", "age": 3, "working": {"2": 1}},
            {"name": "Early", "age": 1, "working": {"1": 0.5}}, {"name": "Fresh", "age": 0}])");
        m_window->document().edit("", [](Project& edited) {
            edited.teams[0].terms.cost = "2 - x"; // so the proposal takes both fitters
            pinBaseline(edited);
            edited.activities.push_back(
                {.id = "3", .after = {"1"}, .terms = {"1.25"}, .cv = 0, .isWait = true});
            edited.activities[1].after = {"3"};
        });
        turnTo("results", "Reallocation");
        turnTo("reallocationPages", "Under way");
        QCOMPARE(column("fates", 0).value(0), "Fresh");
        QCOMPARE(column("fates", 1),
                 (QStringList{"saved by the reactive plan", "stays on time", "stays on time"}));
        QVERIFY(column("fates", 5).at(column("fates", 0).indexOf("Past")).startsWith("0"));
        turnTo("results", "Today");
        QVERIFY(m_window->find<QLabel>("underWaySummary")
                    .text()
                    .startsWith("Likely late: 1 of 3, and 0 with the proposal."));
    }

    void recordsReplaceTheProjectsInOneStep()
    {
        openWithTwoJobs();
        const Project before = project();
        readRecords("Job,Task,Start,End\nA,Strip,1/2/2026,1/3/2026\nA,Mend,1/3/2026,1/6/2026\nB,Strip,1/4/"
                    "2026,1/5/2026\nB,Wash,1/5/2026,\n");
        QVERIFY(!m_window->find<QAbstractButton>("recordsDialog/accept").isEnabled());
        pressInDialog("dateOrder", Qt::Key_End);
        pressInDialog("match0", Qt::Key_End);  // Mend is Repair
        pressInDialog("match1", Qt::Key_Down); // Wash is added
        QCOMPARE(m_window->find<QLabel>("recordsDialog/counts").text(), "Finished: 1 · Under way: 1");
        QTest::mouseClick(&m_window->find<QAbstractButton>("recordsDialog/accept"), Qt::LeftButton);
        QCOMPARE(column("underWay", 0), QStringList{"B"});
        QCOMPARE(project().activities.back().name, "Wash");
        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(project() == before && offersTab("recordsView"));

        // Another project has no records, so their tab goes even while it is in front.
        m_window->find<QAction>("recordsTab").trigger();
        m_window->document().reset(before);
        QVERIFY(!offersTab("recordsView"));
    }

    void theUserChoosesWhatTheRecordsChange()
    {
        openWorkshop("");
        QByteArray log = "Job,Task,Start,End\n";
        for (int year = 2001; year <= 2020; ++year)
            log += QByteArray("Y,Strip,Y-01-01,Y-01-03\nY,Repair,Y-01-07,Y-01-10\n")
                       .replace('Y', QByteArray::number(year));
        readRecords(log);
        QTest::mouseClick(&m_window->find<QAbstractButton>("recordsDialog/accept"), Qt::LeftButton);
        // Each job runs from 1 to 10 January, with a gap of 4 days. The model gives 1 + 2 days, a third of
        // that.
        QCOMPARE(column("observedFigures", 1).value(0), "9");
        QVERIFY(m_window->find<Notice>("recordsVerdict").text().contains("its mean is 67% shorter"));
        QCOMPARE(project().activities[0].terms.meanTime, "1");

        turnTo("recordsPages", "Inputs");
        clickCell(table("measuredInputs"), static_cast<int>(column("measuredInputs", 0).indexOf("Repair")));
        m_window->click("takeOver");
        QVERIFY(project().activities[0].terms.meanTime == "2" &&
                project().activities[1].terms.meanTime == "2");
        m_window->wait();
        m_window->click("takeOver");
        turnTo("recordsPages", "Waits");
        QVERIFY(m_window->find<QLabel>("waitAdvice").text().contains("More people will not help"));
        m_window->click("addWait");
        QVERIFY(project().activities.back().isWait && project().activities.back().terms.meanTime == "4");
        QVERIFY(project().activities.back().position->x == 200 && project().activities[1].position->x == 400);
        turnTo("recordsPages", "Curve");
        QVERIFY(m_window->find<Notice>("recordsVerdict").text().startsWith("The model agrees"));
    }
};

TEST_SUITE(today_view_test, TodayViewTest, QApplication)
#include "today_view_test.moc"
