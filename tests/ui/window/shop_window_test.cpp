#include "core/io/project_file.h"
#include "core/model/baseline.h"
#include "core/model/flow_edits.h"
#include "support/projects.h"
#include "support/shops.h"
#include "support/suite.h"
#include "support/ui/canvas_driver.h"
#include "support/ui/input.h"
#include "support/ui/tables.h"
#include "support/ui/window_suite.h"
#include "ui/editor/problems/problems_list.h"
#include "ui/editor/table/entry_model.h"
#include "ui/views/stations/time_bar.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/plot/plot.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QTabWidget>
#include <QTableView>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

class ShopWindowTest : public WindowSuite {
    Q_OBJECT

    const Project& project() { return m_window->document().project(); }
    CanvasDriver canvas() { return CanvasDriver(m_window->find<NetworkView>("networkView")); }
    QTableView& table(const QString& path) { return m_window->find<QTableView>(path); }
    double meanNow() { return m_window->results().current().result()->figures[Objective::Mean]; }
    void showTab(const char* area, const QString& title)
    {
        clickTab(m_window->find<QTabWidget>(area), title);
    }

    QStringList editorTabs()
    {
        const auto& tabs = m_window->find<QTabWidget>("editors");
        QStringList titles;
        for (int tab = 0; tab < tabs.count(); ++tab) {
            if (tabs.isTabVisible(tab))
                titles << tabs.tabText(tab);
        }
        return titles;
    }

    /// Three activities in a row, each with servers of its own, on the chain.
    void openLine()
    {
        Project line = shopFrom(R"("arrival_rate": 1, "deadline": 6, "activities": [
            {"id": "1", "name": "Strip", "mean_time": 0.7, "cost": "2*x", "allocation": 1, "position": [0, 0]},
            {"id": "2", "name": "Repair", "after": ["1"], "mean_time": 0.7, "cost": "4*x", "allocation": 1, "position": [200, 0]},
            {"id": "3", "name": "Test", "after": ["2"], "mean_time": 0.2, "allocation": 1, "position": [400, 0]}])");
        line.timeModel = TimeModel::Chain;
        open(line);
    }

    void openShop()
    {
        Project shop = loadProject(":/examples/repair-shop.dynpert").project;
        shop.goals = {};
        shop.teams[0].terms.allocation = 3;
        open(shop);
    }

    void open(const Project& opened)
    {
        m_window->results().setPrecision(0.02);
        m_window->document().reset(opened);
        m_window->wait();
    }

    void ask(const QString& question)
    {
        showTab("results", "What if");
        auto& questions = m_window->find<QListWidget>("questions");
        QTest::mouseClick(
            questions.viewport(), Qt::LeftButton, {},
            questions.visualItemRect(questions.findItems(question, Qt::MatchExactly).constFirst()).center());
        m_window->wait();
    }

private slots:
    void aPlainProjectSeesNoneOfIt()
    {
        openLine();
        canvas().click(canvas().centre("1"));
        QCOMPARE(editorTabs(), (QStringList{"Network", "Activities"}));
        for (const char* hidden : {"shownKind", "chooseTeam", "activityForm/chance", "activityForm/rework",
                                   "projectForm/cap", "projectForm/rule"})
            QVERIFY2(!m_window->find<QWidget>(hidden).isVisible(), hidden);
        QVERIFY(table("activitiesView").isColumnHidden(EntryModel::Team));
    }

    void typingANamePoolsTheSelectedActivities()
    {
        openLine();
        const Project before = project();
        COMPARE_NEAR(meanNow(), 2 * 0.7 / 0.3 + 0.25, 1e-9);
        canvas().click(canvas().centre("1"));
        canvas().click(canvas().centre("2"), Qt::ShiftModifier);
        m_window->type("activityForm/team", "Fitters");
        m_window->wait();
        QVERIFY(project().teams.size() == 1 && project().teams[0].terms == (TeamTerms{"3*x", 2}));
        QVERIFY(!m_window->workspace().banners().text("movedToQueues").isEmpty());
        // By Kelly's product form the team is M/M/2.
        COMPARE_NEAR(meanNow(), 2 * (0.7 + markovianWait({2, 2, 0.7})) + 0.25, 0.1);
        QVERIFY(canvas().look("2").team->label == "Fitters" && canvas().look("2").amount == 2.0);
        COMPARE_NEAR(*canvas().look("2").load, 0.7, 1e-12);
        QCOMPARE(editorTabs(), (QStringList{"Network", "Activities", "Teams"}));

        canvas().click(canvas().centre("3"));
        m_window->click("shopBar/team0");
        QCOMPARE(m_window->document().selection(), (Selection{"1", "2"}));
        canvas().click(canvas().centre("2"));
        m_window->type("activityForm/allocation", "3");
        QCOMPARE(project().teams[0].terms.allocation, 3.0);

        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(project() == before);
        QCOMPARE(editorTabs(), (QStringList{"Network", "Activities"}));
    }

    void aLinkBackIsOfferedAsRework()
    {
        openLine();
        canvas().drag(canvas().port("3"), canvas().centre("2"));
        auto& offer = m_window->find<QMenu>("reworkOffer");
        QTest::mouseClick(&offer, Qt::LeftButton, {},
                          offer.actionGeometry(offer.actions().constFirst()).center());
        QVERIFY(hasRework(project(), {"3", "2"}) && project().timeModel == TimeModel::Queues);
        m_window->type("activityForm/rework", "7");
        QCOMPARE(canvas().look(Link{"3", "2"}).rework, 0.07);

        // A loop that would cross it is not offered.
        canvas().drag(canvas().port("2"), canvas().centre("1"));
        QVERIFY(!QApplication::activePopupWidget() && !project().activities[1].rework);

        canvas().click(canvas().along({"3", "2"}, 0.25));
        m_window->key(Qt::Key_Delete);
        QVERIFY(!project().activities[2].rework && project().activities.size() == 3);
    }

    void theFormMakesAWaitAndAChance()
    {
        openLine();
        canvas().click(canvas().centre("2"));
        m_window->click("activityForm/wait");
        QVERIFY(canvas().look("2").waitTime == 0.7 && project().timeModel == TimeModel::Chain);
        m_window->click("activityForm/moreEntries");
        m_window->type("activityForm/chance", "60");
        QCOMPARE(canvas().look("2").chance, 0.6);
        m_window->wait();
        COMPARE_NEAR(meanNow(), 0.7 / 0.3 + 0.6 * 0.7 + 0.25, 0.1);
    }

    void theTablesEditTeamsAndKinds()
    {
        openShop();
        showTab("editors", "Teams");
        clickCell(table("teamsView"), 1, EntryModel::Amount);
        QCOMPARE(m_window->document().selection(), (Selection{"3", "4"}));
        typeText("5");
        pressKey(Qt::Key_Return);
        m_window->wait();
        QVERIFY(canvas().look("3").severity == Severity::NoAnswer);
        auto& problems = m_window->find<ProblemsList>("problemsList");
        QVERIFY2(problems.item(0)->text().contains("at least 6 people"),
                 qPrintable(problems.item(0)->text()));
        QTest::mouseClick(problems.viewport(), Qt::LeftButton, {}, problems.mendRect(0).center());
        QCOMPARE(project().teams[1].terms.allocation, 6.0);

        clickCell(table("teamsView"), 2, EntryModel::Name);
        pressKey(Qt::Key_Delete);
        QVERIFY(project().teams.size() == 2 && project().activities[5].terms.allocation == 2.0);

        showTab("editors", "Kinds");
        m_window->click("addKindButton");
        typeText("Warranty");
        pressKey(Qt::Key_Return);
        QCOMPARE(columnOf(table("kindsView"), EntryModel::Arrivals),
                 (QStringList{"66.7%", "16.7%", "16.7%"}));
        clickCell(table("kindsView"), 1, EntryModel::Name);
        pressKey(Qt::Key_Delete);
        QVERIFY(project().kinds[1].label() == "Warranty" && project().activities[1].byKind.empty());
    }

    void theChooserShowsOneKind()
    {
        openShop();
        auto& chooser = m_window->find<QComboBox>("shownKind");
        QTest::keyClick(&chooser, Qt::Key_End);
        QVERIFY(canvas().look("6").chance == 0 && canvas().look("2").waitTime == 0.6);
        const Chart& chart = m_window->find<Plot>("completionPlot").chart();
        QCOMPARE(chart.marker->x, 4.0);
        QCOMPARE(chart.series.front().curve(3),
                 m_window->results().current().result()->kinds[1].distribution.cdf(3));

        canvas().click(canvas().centre("4"));
        m_window->type("activityForm/meanTime", "0.9");
        QVERIFY(project().activities[3].terms.meanTime == "1.2" &&
                project().activities[3].byKind.at("rush").meanTime == "0.9");
        QTest::keyClick(&chooser, Qt::Key_Home);
        QCOMPARE(canvas().look("6").chance, 0.6);
    }

    void stationsShowTeamsAndWhereTheTimeGoes()
    {
        openShop();
        showTab("results", "Stations");
        QStringList names = columnOf(table("stationsSheet"), 0);
        names.replaceInStrings(QStringLiteral("\u2003\u2003"), "- ");
        QCOMPARE(names.first(4), (QStringList{"Inspectors", "- Inspect", "- Test run", "Mechanics"}));
        QCOMPARE(table("stationsSheet").model()->headerData(1, Qt::Horizontal), "People");
        QCOMPARE(m_window->find<TimeBar>("timeBar").legend().size(), 4);
        clickCell(table("stationsSheet"), 0);
        QCOMPARE(m_window->document().selection(), (Selection{"1", "5"}));
    }

    void aClickAdoptsARuleOrACap()
    {
        openShop();
        ask("Rule");
        QCOMPARE(columnOf(table("ruleView/policySheet"), 0).constFirst(), "First come (now)");
        clickCell(table("ruleView/policySheet"), 3);
        QVERIFY(project().rule == Rule::LeastSlack &&
                m_window->find<QWidget>("projectForm/rule").isVisible());
        ask("Cap");
        const QStringList caps = columnOf(table("capView/policySheet"), 0);
        QCOMPARE(caps.last(), "No cap (now)");
        clickCell(table("capView/policySheet"), 2);
        QCOMPARE(QStringLiteral("Cap %1").arg(project().cap.value_or(0)), caps[2]);
    }

    void reallocationSaysWhoGoesWhere()
    {
        Project shop = loadProject(":/examples/repair-shop.dynpert").project;
        pinBaseline(shop);
        open(shop);
        showTab("results", "Reallocation");
        m_window->wait();
        QCOMPARE(columnOf(table("flows"), 0), QStringList{"Move 1 person from “Painters” to “Inspectors”"});
        QCOMPARE(canvas().look("5").proposed, 3.0);
        m_window->click("acceptPlan");
        QCOMPARE(project().baseline->teams[0].terms.allocation, 3.0);
    }
};

TEST_SUITE(shop_window_test, ShopWindowTest, QApplication)
#include "shop_window_test.moc"
