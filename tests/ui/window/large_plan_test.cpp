#include "support/suite.h"
#include "support/ui/canvas_fixture.h"
#include "support/ui/window_suite.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/diagram/diagram_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QTabBar>
#include <QTabWidget>

using namespace dynpert;
using namespace dynpert::test;
using namespace dynpert::ui;
using canvas::Lighting;

namespace {

/// "1" leads to the branches "2", "3" and "4", and they lead to "5". Nothing queues, and "4" is done at once.
/// The other two take exponential times with the means 4 and 1, so "2" ends last in 4 projects of 5.
Project threeBranches()
{
    Project project = rowOf(5);
    project.arrivalRate = 0.1;
    project.deadline = 10;
    const std::array meanTimes{"1", "4", "1", "0.0001", "1"};
    for (std::size_t a = 0; a < meanTimes.size(); ++a) {
        project.activities[a].terms.meanTime = meanTimes[a];
        project.activities[a].terms.allocation = 20;
        project.activities[a].terms.max = 20;
    }
    for (const int branch : {1, 2, 3}) {
        project.activities[branch].after = {"1"};
        project.activities[branch].position = {400, 200.0 * branch};
    }
    project.activities[4].after = {"2", "3", "4"};
    return project;
}

} // namespace

/// What helps to see a large plan: critical paths, and views that fill the window.
class LargePlanTest : public WindowSuite {
    Q_OBJECT

    NetworkView& network() { return *m_window->findChild<NetworkView*>(); }

    void open(const Project& project)
    {
        m_window->findChild<ModelComparison*>()->setPrecision(0);
        m_window->document().reset(project);
        m_window->wait();
        network().setFocus();
    }

    void lightCriticalPaths()
    {
        m_window->key(Qt::Key_C);
        QTRY_VERIFY_WITH_TIMEOUT(network().network().node("1")->look().criticality, 60'000);
        m_window->wait();
    }

private slots:
    void lightsThePathsThatAreMostOftenCritical()
    {
        open(threeBranches());
        lightCriticalPaths();
        const CanvasDriver user(network());
        COMPARE_NEAR(*user.look("2").criticality, 0.8, 0.01);
        QCOMPARE(user.look("2").lighting, Lighting::Lit);
        QCOMPARE(user.look(Link{"2", "5"}).lighting, Lighting::Lit);
        QCOMPARE(user.look("3").lighting, Lighting::Faded);
        QCOMPARE(user.look(Link{"1", "3"}).lighting, Lighting::Faded);
        QVERIFY(network().caption().contains(u"25%"));

        QTest::keyClick(&m_window->find<QComboBox>("leastCriticality"), Qt::Key_Down);
        QCOMPARE(user.look("3").lighting, Lighting::Lit);
        QCOMPARE(user.look("4").lighting, Lighting::Faded);
        QCOMPARE(m_window->find<QLabel>("criticalPathRemark").text(), "Simulated · lit: 4 of 5");

        m_window->key(Qt::Key_C);
        QVERIFY(!user.look("2").criticality && network().caption().isEmpty());
        QCOMPARE(user.look(Link{"1", "3"}).lighting, Lighting::None);
    }

    void hidingTheRestChangesNothingInTheProject()
    {
        open(threeBranches());
        lightCriticalPaths();
        m_window->click("hideRestBox");
        CanvasDriver user(network());
        QCOMPARE(network().network().nodes().size(), 3U);
        QCOMPARE(user.centre("2").y(), user.centre("5").y());
        user.drag(user.centre("2"), user.centre("2") + QPointF(0, 60));
        user.doubleClick(user.centre("2") + QPointF(0, 70));
        user.click(user.centre("1"));
        user.key(Qt::Key_Right);
        QCOMPARE(m_window->document().selection(), Selection{"2"});
        QVERIFY(m_window->document().project() == threeBranches());

        // The lit paths follow an edit in the form.
        m_window->type("activityForm/meanTime", "0.1");
        QTRY_VERIFY_WITH_TIMEOUT(network().network().node("3") && !network().network().node("2"), 60'000);

        // An edit on the canvas brings the rest back, each to its place.
        user.click(user.centre("3"));
        user.key(Qt::Key_Delete);
        QCOMPARE(network().network().nodes().size(), 4U);
        QCOMPARE(user.centre("2"), QPointF(400, 200));
        QVERIFY(!m_window->find<QAbstractButton>("hideRestBox").isChecked());
    }

    void aSimulationThatEndsLeavesTheNameBoxOpen()
    {
        open(threeBranches());
        m_window->key(Qt::Key_C);
        m_window->key(Qt::Key_Right);
        m_window->key(Qt::Key_F2);
        QTRY_VERIFY_WITH_TIMEOUT(network().network().node("1")->look().criticality, 60'000);
        m_window->wait();
        QVERIFY(m_window->find<QWidget>("canvasName").hasFocus());
    }

    void saysWhyThereAreNoCriticalPaths()
    {
        open(threeBranches());
        lightCriticalPaths();
        m_window->key(Qt::Key_H);
        m_window->type("projectForm/arrivalRate", "9");
        QTRY_VERIFY_WITH_TIMEOUT(m_window->find<QLabel>("criticalPathRemark").text().contains(u"overloaded"),
                                 60'000);
        QCOMPARE(network().network().nodes().size(), 5U);

        m_window->findChild<ModelComparison*>()->setPrecision(0);
        m_window->document().undoStack().undo();
        m_window->wait();
        QVERIFY(m_window->find<QLabel>("criticalPathRemark").text().contains(u"turned off"));

        m_window->document().reset(rowOf(2));
        QVERIFY(!m_window->find<QWidget>("criticalPathBar").isVisible());
        QCOMPARE(network().network().nodes().size(), 2U);
    }

    void oneClickLetsAnyResultFillTheWindow()
    {
        open(threeBranches());
        auto& results = m_window->find<QTabWidget>("results");
        const QRect usual(results.mapTo(m_window.get(), QPoint()), results.size());
        for (int tab = 0; tab < results.count() && results.isTabVisible(tab); ++tab) {
            results.setCurrentIndex(tab);
            m_window->click("fillWithResultsButton");
            QTRY_COMPARE(results.width(), m_window->width());
            QTRY_VERIFY(results.height() > 0.8 * m_window->height());
            m_window->click("fillWithResultsButton");
            QTRY_COMPARE(QRect(results.mapTo(m_window.get(), QPoint()), results.size()), usual);
        }
    }

    void theUsualLayoutComesBackWhenItIsNeeded()
    {
        open(threeBranches());
        auto& goals = m_window->find<QDockWidget>("goalsDock");
        m_window->key(Qt::Key_F11);
        QVERIFY(!goals.isVisible() && !network().isVisible());
        m_window->key(Qt::Key_Escape);
        QVERIFY(goals.isVisible() && network().isVisible());

        m_window->key(Qt::Key_F11);
        m_window->key(Qt::Key_L, Qt::ControlModifier);
        QVERIFY(goals.isVisible() && network().isVisible());

        m_window->key(Qt::Key_F11, Qt::ShiftModifier);
        QVERIFY(!goals.isVisible() && network().isVisible());
        m_window->workspace().saveLayout();
        WindowDriver next;
        QVERIFY(next.find<QDockWidget>("goalsDock").isVisible());
    }

    void theWholeNetworkGrowsWithItsRoom()
    {
        open(meshOf(60, 6));
        CanvasDriver user(network());
        user.click(user.centre("20"));
        const double before = network().zoom();
        m_window->key(Qt::Key_F11, Qt::ShiftModifier);
        QTRY_VERIFY(network().zoom() > 1.5 * before);
        QVERIFY(network().visibleArea().contains(network().network().bounds()));
    }

    void aLargeArcNetworkOpensWholeAndEnlargesOnADoubleClick()
    {
        open(meshOf(60, 6));
        m_window->find<QAction>("arcsTab").trigger();
        auto& arcs = m_window->find<DiagramView>("arcDiagram");
        QTRY_VERIFY_WITH_TIMEOUT(arcs.diagram(), 60'000);
        const auto seen = [&] { return arcs.mapToScene(arcs.viewport()->rect()).boundingRect(); };
        QVERIFY(seen().contains(arcs.diagram()->bounds));
        const QRectF label = arcs.diagram()->edges[30].label;
        QTest::mouseDClick(arcs.viewport(), Qt::LeftButton, {}, arcs.mapFromScene(label.center()));
        QCOMPARE(arcs.transform().m11(), 1.0);
        QVERIFY(seen().contains(label));
    }

    void theProblemsPanelIsOnlyAsTallAsItsRows()
    {
        m_window->resize(1600, 900);
        open(threeBranches());
        auto& problems = m_window->find<QDockWidget>("problemsDock");
        QTRY_VERIFY(problems.height() < 4 * m_window->fontMetrics().height());
        const int empty = problems.height();
        m_window->type("projectForm/arrivalRate", "30");
        m_window->wait();
        QTRY_VERIFY(problems.height() > 2 * empty);

        // It also follows what changed while it was hidden.
        m_window->key(Qt::Key_F11);
        m_window->document().undoStack().undo();
        m_window->wait();
        m_window->key(Qt::Key_F11);
        QTRY_COMPARE(problems.height(), empty);
    }
};

TEST_SUITE(large_plan_test, LargePlanTest, QApplication)
#include "large_plan_test.moc"
