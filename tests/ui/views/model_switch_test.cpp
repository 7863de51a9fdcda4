#include "core/io/project_file.h"
#include "core/model/baseline.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/canvas_driver.h"
#include "support/ui/input.h"
#include "support/ui/tables.h"
#include "support/ui/window_suite.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/text.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

class ModelSwitchTest : public WindowSuite {
    Q_OBJECT

    const Project& project() { return m_window->document().project(); }
    Proposal proposal() { return *m_window->results().proposal().result(); }
    QString text(const QString& path) { return m_window->find<QLabel>(path).text(); }
    QString banner(const QString& topic) { return m_window->workspace().banners().text(topic); }

    void wait()
    {
        QVERIFY(
            QTest::qWaitFor([this] { return !m_window->findChild<ModelComparison*>()->isDue(); }, 120'000));
        m_window->wait();
    }

    /// The first example, with every cv at `cv`.
    void openExample(double cv, TimeModel model)
    {
        Project example = loadProject(":/examples/engine-overhaul.dynpert").project;
        for (Activity& activity : example.activities)
            activity.cv = cv;
        example.timeModel = model;
        m_window->document().reset(example);
        wait();
    }

    QToolButton& switchFor(const char* model)
    {
        return dynamic_cast<QToolButton&>(
            *m_window->find<QToolBar>("toolBar").widgetForAction(&m_window->find<QAction>(model)));
    }

    /// Types each of `entries` into the dialog that opens next, with Tab between them, and accepts it.
    void fillNextDialog(const QStringList& entries)
    {
        auto* poll = new QTimer(m_window.get());
        poll->start(10);
        connect(poll, &QTimer::timeout, this, [poll, entries] {
            if (!QApplication::activeModalWidget())
                return;
            poll->stop();
            QVERIFY(takeKeyboard(*QApplication::activeModalWidget()));
            for (qsizetype entry = 0; entry < entries.size(); ++entry) {
                if (entry > 0)
                    pressKey(Qt::Key_Tab);
                pressKey(Qt::Key_A, Qt::ControlModifier);
                typeText(entries[entry]);
            }
            pressKey(Qt::Key_Return);
        });
    }

private slots:
    void theMainJobRunsOnTheQueues()
    {
        openExample(1, TimeModel::Chain);
        CanvasDriver canvas(*m_window->findChild<NetworkView*>());
        canvas.click(canvas.centre("4"));
        fillNextDialog({"1.5", "2", "3.1"});
        m_window->click("activityForm/estimate");
        QTRY_VERIFY(m_window->document().undoStack().canUndo());
        wait();
        QCOMPARE(project().timeModel, TimeModel::Queues);
        QVERIFY(switchFor("queuesModel").isChecked() && banner("movedToQueues").contains("real queues"));
        QCOMPARE(m_window->results().current().result()->method, Method::Simulated);
        QVERIFY(text("meanGoal/errors").startsWith("± "));
        QVERIFY(m_window->find<Plot>("completionPlot")
                    .chart()
                    .series.back()
                    .name.startsWith("Current, by the chain"));

        QCOMPARE(m_window->document().undoStack().count(), 1);
        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(switchFor("chainModel").isChecked() && banner("movedToQueues").isEmpty());
        m_window->key(Qt::Key_Y, Qt::ControlModifier);
        wait();

        const double cost = proposal().forecast.figures[Objective::Cost];
        m_window->drag("costGoal/targetSlider", 0.05);
        wait();
        QVERIFY(proposal().forecast.figures[Objective::Cost] < cost);
        QCOMPARE(text("proposalStatus"), "settled");
        QVERIFY(proposal().forecast.figures == optimize(Model(project())).forecast.figures);

        m_window->key(Qt::Key_B, Qt::ControlModifier);
        const std::string added = canvas.add(canvas.centre("7") + QPointF(0, 110), "Paint");
        canvas.link("7", added);
        canvas.click(canvas.centre("5"));
        canvas.key(Qt::Key_Delete);
        clickTab(m_window->find<QTabWidget>("results"), "Reallocation");
        wait();
        const Forecast planned = proposal().forecast;
        QCOMPARE(planned.method, Method::Simulated);
        QVERIFY(planned.figures[Objective::Change] > 0);
        m_window->click("acceptPlan");
        wait();
        QCOMPARE(Model(project()).currentAllocation(), planned.allocation);
        QVERIFY(disruptionOf(project()).empty());
        QCOMPARE(m_window->results().current().result()->figures[Objective::Mean],
                 planned.figures[Objective::Mean]);
    }

    void typingACvIsOneStepWithOneNotice()
    {
        openExample(1, TimeModel::Chain);
        m_window->document().select({"1"});
        m_window->type("activityForm/cv", "0.35");
        QVERIFY(project().timeModel == TimeModel::Queues && !banner("movedToQueues").isEmpty());
        QCOMPARE(m_window->document().undoStack().count(), 1);

        // The chain may still be chosen, and other edits leave it.
        QTest::mouseClick(&switchFor("chainModel"), Qt::LeftButton);
        m_window->type("activityForm/meanTime", "0.7");
        QCOMPARE(project().timeModel, TimeModel::Chain);
    }

    void anOpenedFileWithACvGetsABanner()
    {
        openExample(0.3, TimeModel::Chain);
        // The chain's figures here are regression values from this program.
        QCOMPARE(text("onTimeGoal/currentFigure"), "38.5%");
        QCOMPARE(text("proposalAdvice"),
                 "Add 4 servers in all to 4 activities: on time goes from 39% to 85%, for 15.5 k$ more.");
        m_window->choose("outgrowsChain", "Use the real queues");
        wait();
        // By an independent event simulation, 91% are on time now, and a plan for 93.5 meets every goal.
        COMPARE_NEAR(m_window->results().current().result()->figures[Objective::OnTime], 0.91, 0.01);
        QVERIFY(proposal().forecast.figures[Objective::Cost] <= 93.5);
        QVERIFY(proposal().attainment.z < 0);
    }

    void suggestsTheCheapestAndTheQuickestPlan()
    {
        openExample(0.3, TimeModel::Queues);
        const QList<QAction*> questions = m_window->find<QToolButton>("suggestGoalsButton").menu()->actions();
        fillNextDialog({"97"});
        questions.front()->trigger();
        wait();
        QVERIFY(project().goals[Objective::OnTime] == (Goal{0.97, 0}) && !project().goals[Objective::Mean]);
        QVERIFY(proposal().forecast.figures[Objective::OnTime] > 0.97);
        QVERIFY(m_window->find<QLabel>("proposalMeaning").text().startsWith("The hard limits are kept."));

        fillNextDialog({"100"});
        questions.back()->trigger();
        wait();
        QVERIFY(project().goals[Objective::Cost] == (Goal{100, 0}) && !project().goals[Objective::OnTime]);
        // The quickest plan spends nearly all of the 100 that it may.
        COMPARE_NEAR(proposal().forecast.figures[Objective::Cost], 98, 2);
    }

    void everyViewFollowsTheModel()
    {
        openExample(0.3, TimeModel::Queues);
        for (const auto& [tab, label] : {std::pair("Stations", "stationsMethod"),
                                         {"Trade-offs", "frontMethod"},
                                         {"What if", "marginalsMethod"}}) {
            clickTab(m_window->find<QTabWidget>("results"), tab);
            wait();
            QVERIFY2(text(label).contains("simulated", Qt::CaseInsensitive), qPrintable(text(label)));
        }
        QTest::mouseClick(&switchFor("chainModel"), Qt::LeftButton);
        wait();
        QCOMPARE(text("marginalsMethod"), "Exact for the Markov chain.");
    }

    void aRestartIsNotToldAsACancellation()
    {
        openExample(0.3, TimeModel::Queues);
        const auto& notice = m_window->find<Notice>("completionView/notice");
        m_window->document().edit({}, [](Project& edited) { edited.deadline = 9; });
        QCOMPARE(notice.text(), "");
        m_window->document().reset(knownCase("estimated"));
        QCOMPARE(notice.text(), "");
        m_window->results().cancel();
        QCOMPARE(notice.text(), "The computation was cancelled.");
    }

    void aSheetPutsErrorsUnderTheirFigures()
    {
        SheetView view("sheet", "Sheet");
        view.setSheet({.columns = {{"Name"}, {"Mean"}},
                       .rows = {{{"Drill ± ream"}, {"7.06 ± 0.02"}}, {{"Paint"}, {"3"}}},
                       .textColumns = 1});
        QCOMPARE(view.model()->index(0, 0).data(), "Drill ± ream");
        QCOMPARE(view.model()->index(0, 1).data(), "7.06\n± 0.02");
        QVERIFY(view.rowHeight(0) > view.rowHeight(1));
    }

    void figuresHaveNoDigitsThatAreNoise()
    {
        QCOMPARE(Text::estimate({11.7443, 0.055}), "11.74 ± 0.06");
        QCOMPARE(Text::estimate({7.4996, 0.096}), "7.5 ± 0.1");
        QCOMPARE(Text::estimate({1234.5, 27}), "1230 ± 30");
        QCOMPARE(Text::significant({7.4996, 0.02}), "7.50");
        QCOMPARE(Text::significant({7.4996, 0}), "7.5");
        QCOMPARE(Text::chance(Estimate{0.91234, 0.004}), "91.2 ± 0.4%");
        QCOMPARE(Text::chance(Estimate{1, 0.00021}), ">99.97%");
        QCOMPARE(Text::difference(Estimate{0.0004, 0.02}), "0.00");
    }
};

TEST_SUITE(model_switch_test, ModelSwitchTest, QApplication)
#include "model_switch_test.moc"
