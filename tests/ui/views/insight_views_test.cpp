#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/window_driver.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/window/language/language.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTabWidget>
#include <QToolTip>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

class InsightViewsTest : public QObject {
    Q_OBJECT

    Document& document() { return m_window->document(); }
    ModelComparison& comparison() { return *m_window->findChild<ModelComparison*>(); }
    const Chart& chart(const QString& path) { return m_window->find<Plot>(path).chart(); }
    QString notice(const QString& view) { return m_window->find<Notice>(view + "/notice").text(); }
    Allocation allocation() { return Model(document().project()).currentAllocation(); }

    void wait()
    {
        QVERIFY(QTest::qWaitFor([this] { return !comparison().isDue(); }, 120'000));
        m_window->wait();
    }

    void open(const Project& project)
    {
        m_home.emplace();
        m_window = std::make_unique<WindowDriver>();
        document().reset(project);
        wait();
    }

    void showTab(const QString& view)
    {
        auto& tabs = m_window->find<QTabWidget>("results");
        QTabBar* bar = tabs.tabBar();
        QTest::mouseClick(bar, Qt::LeftButton, {},
                          bar->tabRect(tabs.indexOf(&m_window->find<QWidget>(view))).center());
        wait();
    }

    void press(const QString& path, Qt::Key key)
    {
        QTest::keyClick(&m_window->find<QWidget>(path), key);
        wait();
    }

    void clickPoint(const QString& path, int point)
    {
        auto& plot = m_window->find<Plot>(path);
        QTest::mouseClick(&plot, Qt::LeftButton, {},
                          plot.pixelAt(plot.chart().series[0].points[point]).toPoint());
        wait();
    }

    /// Two stations in a line. The chain gives the spare server to the second, but the real queue is at the
    /// first.
    static Project line(double firstCv, double secondCv)
    {
        Project project{.deadline = 12, .budget = 5, .units = {"week", "k$"}};
        project.goals[Objective::Mean] = Goal{0, 1};
        project.activities = {
            {.id = "a", .name = "<b>Design", .terms = {"1.4", "x", 2, {}, 4}, .cv = firstCv},
            {.id = "b", .name = "Build", .after = {"a"}, .terms = {"1.5", "2x", 2, {}, 4}, .cv = secondCv}};
        return project;
    }

    std::optional<PrivateHome> m_home;
    std::unique_ptr<WindowDriver> m_window;

private slots:
    void initTestCase()
    {
        prepareApplication();
        applyLanguage("en"); // for the plurals
    }

    void cleanup() { m_window.reset(); }

    void simulatesWhenEditsPause()
    {
        Project forkJoin{.deadline = 4};
        forkJoin.activities = {{.id = "A", .terms = {"0.5"}}, {.id = "B", .terms = {"0.5"}}};
        open(forkJoin);
        // Each station's sojourn is Exp(1), so the chain gives 1 + 1/2. Nelson and Tantawi's formula for two
        // parallel M/M/1 queues gives (12 − ρ)/8 = 1.4375. The first is 4.3% more.
        auto& verdict = m_window->find<ToneLabel>("verdict");
        static const QRegularExpression overstated("^The chain overstates the mean by [345]");
        QVERIFY2(verdict.text().contains(overstated), qPrintable(verdict.text()));
        const Chart::Series simulated = chart("completionPlot").series.back();
        QVERIFY(simulated.name.contains("simulated") && !simulated.outdated);
        QVERIFY(simulated.band(1) > 0 && simulated.band(1) < 0.01);

        document().edit("Edit",
                        [](Project& project) { project.activities[0].cv = project.activities[1].cv = 2; });
        QVERIFY(verdict.isDimmed() && chart("completionPlot").series.back().outdated);
        QVERIFY(!comparison().job().isRunning());
        wait();
        QVERIFY(!verdict.isDimmed() && verdict.text().startsWith("The chain understates"));

        const auto result = comparison().job().result();
        document().edit("Rename", [](Project& project) { project.activities[0].name = "Other"; });
        wait();
        QCOMPARE(comparison().job().result(), result);
    }

    void keepsTheChosenPrecision()
    {
        open(line(1, 1));
        const std::uint64_t projects = comparison().job().result()->projects;
        press("precision", Qt::Key_Down);
        QVERIFY(comparison().job().result()->projects > 3 * projects);

        press("precision", Qt::Key_End);
        QCOMPARE(m_window->find<QLabel>("verdict").text(), "The simulation is off.");
        QVERIFY(!chart("completionPlot").series.back().name.contains("simulated"));
        showTab("stationsView");
        QVERIFY(notice("stationsView").contains("turned off"));
        m_window = std::make_unique<WindowDriver>();
        QCOMPARE(m_window->find<QComboBox>("precision").currentText(), "No simulation");
    }

    void aLargeProjectIsSimulatedOnlyWhenAsked()
    {
        Project large{.deadline = 1};
        for (std::size_t a = 0; a <= ModelComparison::mostActivitiesUnasked; ++a)
            large.activities.push_back({.id = std::to_string(a), .terms = {a == 0 ? "0.1" : "0.001"}});
        open(large);
        QVERIFY(!comparison().job().result());
        QVERIFY(m_window->find<QLabel>("verdict").text().endsWith("Choose a precision to start."));
        m_window->find<QWidget>("precision").setFocus();
        m_window->key(Qt::Key_Home);
        QVERIFY(comparison().isDue());

        document().reset(large);
        QVERIFY(comparison().waitsToBeAsked());
        document().reset(line(1, 1));
        wait();
        QVERIFY(comparison().job().result());
    }

    void theQueuesMoveAServerThatTheChainMisplaces()
    {
        open(line(2, 0));
        QCOMPARE(m_window->results().proposal().result()->forecast.allocation, (Allocation{2, 3}));
        m_window->key(Qt::Key_R, Qt::ControlModifier);
        wait();
        QVERIFY(m_window->find<QLabel>("proposalAdvice")
                    .text()
                    .startsWith("Add 1 server to “<b>Design”: the mean time goes from"));
        m_window->key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(allocation(), (Allocation{3, 2}));
    }

    void showsWhereTheTimeGoes()
    {
        open(line(1, 1));
        showTab("stationsView");
        auto& table = m_window->find<SheetView>("stationsSheet");
        QCOMPARE(table.sheet().rows[1][2].text, "75.0%"); // work of 1.5 for 2 servers
        // M/M/2 waits ρ²/(1 − ρ²) work times.
        COMPARE_NEAR(table.sheet().rows[1][3].value.toDouble(), 1.5 * 0.5625 / 0.4375, 0.05);
        QCOMPARE(m_window->find<QLabel>("lawCaption").text(), "Time at “Build”");
        QCOMPARE(chart("lawPlot").series.size(), 2U);
        m_window->click("compareLaws");
        QVERIFY2(QToolTip::text().contains("Exact: 3.429 weeks"), qPrintable(QToolTip::text())); // s/(1 − ρ²)
        QToolTip::hideText();

        QHeaderView& header = *table.horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(3) + 15, 8});
        QCOMPARE(table.sheet().rows[0][0].text, "Build");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(1, 0)).center());
        QCOMPARE(document().selection(), Selection{"a"});
        QCOMPARE(m_window->find<QLabel>("lawCaption").text(), "Time at “<b>Design”");
        document().select({"b"});
        QCOMPARE(table.selectionModel()->selectedRows().at(0).row(), 0);

        m_window->type("projectForm/arrivalRate", "2");
        wait();
        QVERIFY(notice("stationsView").contains("overloaded"));
        QVERIFY(chart("lawPlot").series.empty());
    }

    void aTradeOffSetsTheGoals()
    {
        open(line(1, 1));
        showTab("tradeoffsView");
        // The budget of 5 allows (2, 2), (3, 2) and (2, 3), which cost 6, 7 and 8 and are ever quicker.
        QVERIFY(m_window->find<QLabel>("frontMethod").text().startsWith("All 3"));
        clickPoint("frontPlot", 1);
        QCOMPARE(m_window->results().proposal().result()->forecast.allocation, (Allocation{3, 2}));
        QCOMPARE(document().project().goals[Objective::Cost].value_or(Goal()).target, 7.0);
        QCOMPARE(chart("frontPlot").series.back().notes.at(0).text, "Goal");

        press("across", Qt::Key_Down);
        QCOMPARE(chart("frontPlot").x.label, "Mean time (weeks)");
        QCOMPARE(chart("frontPlot").y.label, "Cost (k$)");
        press("up", Qt::Key_End);
        QVERIFY(notice("tradeoffsView").contains("baseline"));
    }

    void ranksTheStations()
    {
        open(line(1, 1));
        showTab("whatIfView");
        QCOMPARE(chart("marginalsPlot").y.names, (QStringList{"Build", "<b>Design"}));
        // A server at Build costs 2.
        QCOMPARE(m_window->find<SheetView>("marginalsSheet").sheet().rows[0][1].text, "+2");
        clickPoint("marginalsPlot", 1);
        QCOMPARE(document().selection(), Selection{"a"});
        press("direction", Qt::Key_Down);
        QCOMPARE(notice("marginalsView"), "No station can spare a unit.");
    }

    void sweepsTheRateAndTheBudget()
    {
        open(line(1, 1));
        showTab("whatIfView");
        const auto onTime = [this] {
            return m_window->results().current().result()->figures[Objective::OnTime];
        };
        press("questions", Qt::Key_Down);
        m_window->type("rateSweep/sweepTarget", "80");
        wait();
        QVERIFY(notice("rateSweep").contains("projects per week and still be 80% on time"));
        m_window->click("rateSweep/useAnswer");
        wait();
        COMPARE_NEAR(onTime(), 0.81, 0.01); // the target of 80%, or a little more since the rate is rounded

        press("questions", Qt::Key_Down);
        QVERIFY(notice("budgetSweep").startsWith("A budget of"));
        m_window->click("budgetSweep/useAnswer");
        wait();
        QVERIFY(onTime() >= 0.9); // the default target
        QCOMPARE(document().project().budget, allocation()[0] + allocation()[1]);
        m_window->type("budgetSweep/sweepTarget", "100");
        wait();
        QVERIFY(notice("budgetSweep").contains("only"));
        QVERIFY(!m_window->find<QPushButton>("budgetSweep/useAnswer").isEnabled());
    }
};

TEST_SUITE(insight_views_test, InsightViewsTest, QApplication)
#include "insight_views_test.moc"
