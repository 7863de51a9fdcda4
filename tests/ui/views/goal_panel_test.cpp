#include "core/model/baseline.h"
#include "core/model/edits.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/window_driver.h"
#include "ui/views/goals/goal_slider.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QLineEdit>
#include <QPushButton>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

class GoalPanelTest : public QObject {
    Q_OBJECT

    const Project& project() { return m_window->document().project(); }
    int steps() { return m_window->document().undoStack().index(); }
    Proposal proposal() { return *m_window->results().proposal().result(); }
    ToneLabel& label(const QString& path) { return m_window->find<ToneLabel>(path); }

    PrivateHome m_home;
    std::unique_ptr<WindowDriver> m_window;

private slots:
    void initTestCase()
    {
        prepareApplication();
        m_window = std::make_unique<WindowDriver>();
    }

    void init()
    {
        m_window->document().reset(knownCase("six-stations"));
        m_window->wait();
    }

    void cleanupTestCase() { m_window.reset(); }

    void everyPositionOfASliderHasItsOwnNumber()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 60; ++round) {
            ObjectiveRanges ranges;
            ranges.best[Objective::Mean] = std::pow(10, uniform(random, -5, 6));
            ranges.worst[Objective::Mean] =
                ranges.best[Objective::Mean] * (1 + std::pow(10, uniform(random, -3, 1.2)));
            const SliderScale goal = goalScale(Objective::Mean, ranges, ranges.best[Objective::Mean]);
            QVERIFY(goal.holds(ranges.best[Objective::Mean]) && goal.holds(ranges.worst[Objective::Mean]));
            for (const SliderScale& scale : {goal, weightSliderScale(ranges.best[Objective::Mean], 0)}) {
                for (int position = 0; position <= SliderScale::steps; ++position)
                    QCOMPARE(scale.positionOf(scale.valueAt(position)), position);
            }
        }
    }

    void aDragOptimisesLiveAndIsOneStep()
    {
        const Project before = project();
        m_window->hold("costGoal/targetSlider", 1);
        m_window->wait();
        const double lavish = proposal().forecast.figures[Objective::Cost];
        m_window->hold("costGoal/targetSlider", 0.02);
        m_window->wait();
        QVERIFY(proposal().forecast.figures[Objective::Cost] < lavish);
        m_window->release("costGoal/targetSlider");
        QCOMPARE(m_window->find<QLineEdit>("costGoal/targetBox").text().toDouble(),
                 project().goals[Objective::Cost]->target);
        QCOMPARE(steps(), 1);
        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(project() == before);
        QCOMPARE(m_window->find<QLineEdit>("costGoal/targetBox").text(), "43");
    }

    void anOutdatedProposalIsDimmedAndCannotBeApplied()
    {
        QVERIFY(m_window->find<QPushButton>("applyProposalButton").isEnabled());
        m_window->document().edit("Edit", [](Project& edited) { edited.deadline = 3; });
        QVERIFY(label("proposalHeadline").isDimmed() && label("meanGoal/proposedFigure").isDimmed());
        QVERIFY(!m_window->find<QPushButton>("applyProposalButton").isEnabled());
        m_window->wait();
        QVERIFY(!label("proposalHeadline").isDimmed() && !label("meanGoal/proposedFigure").isDimmed());
    }

    void zAndTheBindingGoalFollowFromTheFigures()
    {
        const Figures figures = proposal().forecast.figures;
        // The goals and weights are those in the file of "six-stations".
        const std::map<double, QString> shortfalls{
            {(figures[Objective::Cost] - 43) / 0.2, "costGoal"},
            {(figures[Objective::Mean] - 1) / 0.1, "meanGoal"},
            {(figures[Objective::Variance] - 0.5) / 0.35, "varianceGoal"},
            {(0.9 - figures[Objective::OnTime]) / 0.35, "onTimeGoal"}};
        const double z = shortfalls.rbegin()->first;
        COMPARE_NEAR(label("proposalHeadline").text().remove("z = ").toDouble(), z, 1e-3 * z);
        QCOMPARE(label("proposalStatus").text(), "proven best");
        for (const auto& [shortfall, row] : shortfalls)
            QCOMPARE(label(row + "/verdict").text().contains("binding"), shortfall == z);
    }

    void onTimeIsTypedAsAPercentage()
    {
        m_window->type("onTimeGoal/targetBox", "57");
        QCOMPARE(project().goals[Objective::OnTime]->target, 0.57);
        m_window->type("onTimeGoal/targetBox", "570");
        QCOMPARE(project().goals[Objective::OnTime]->target, 0.57);
    }

    void theStartOfTheWeightSliderIsAHardLimit()
    {
        m_window->type("meanGoal/targetBox", "2");
        m_window->drag("meanGoal/weightSlider", 0);
        m_window->wait();
        QCOMPARE(project().goals[Objective::Mean]->weight, 0);
        QVERIFY(proposal().forecast.figures[Objective::Mean] <= 2);
        QVERIFY(label("meanGoal/verdict").text().contains("Hard limit, kept"));

        m_window->type("meanGoal/targetBox", "0.1");
        m_window->wait();
        QCOMPARE(label("proposalHeadline").text(), "No proposal");
        QVERIFY(!m_window->find<QPushButton>("applyProposalButton").isEnabled());
    }

    void aGoalThatIsDroppedComesBackAsItWas()
    {
        const Goals before = project().goals;
        m_window->click("varianceGoal/pursued");
        QVERIFY(!project().goals[Objective::Variance]);
        m_window->click("varianceGoal/pursued");
        QVERIFY(project().goals == before);
    }

    void suggestingWaitsForTheRanges()
    {
        m_window->document().edit("Edit", [](Project& edited) {
            edited.goals = {};
            edited.deadline = 3;
        });
        QCOMPARE(label("proposalHeadline").text(), "No goals yet");
        m_window->click("suggestGoalsButton");
        m_window->wait();
        QCOMPARE(steps(), 2);
        // The least stable staffing is the cheapest: 7 + 5.6 + 9.4 + 9.6 + 8 + 4.8.
        COMPARE_NEAR(project().goals[Objective::Cost]->target, 44.4, 0.05);
        QVERIFY(m_window->results().proposal().isCurrent());
    }

    void applyingIsOneStep()
    {
        const Allocation proposed = proposal().forecast.allocation;
        QVERIFY(Model(project()).currentAllocation() != proposed);
        m_window->click("applyProposalButton");
        QCOMPARE(Model(project()).currentAllocation(), proposed);
        QCOMPARE(steps(), 1);
        m_window->wait();
        QVERIFY(!m_window->find<QPushButton>("applyProposalButton").isEnabled());
    }

    void pinningAddsTheFifthGoalAndAcceptingRenewsTheBaseline()
    {
        QVERIFY(!m_window->find<QWidget>("changeGoal").isVisible());
        m_window->key(Qt::Key_B, Qt::ControlModifier);
        QVERIFY(m_window->find<QWidget>("changeGoal/weightSlider").isVisible());
        m_window->document().edit("Insert", [](Project& edited) {
            insertIntoLink(edited, addActivity(edited), {"5", "6"});
        });
        m_window->wait();
        const Project disrupted = project();
        const Forecast planned = proposal().forecast;
        QVERIFY(planned.figures[Objective::Change] >= 1);

        m_window->click("applyProposalButton");
        QVERIFY(disruptionOf(project()).empty());
        QCOMPARE(Model(project()).baselineAllocation(), planned.allocation);
        QCOMPARE(Model(project()).currentAllocation(), planned.allocation);
        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(project() == disrupted);
    }

    void aFurtherStepFromTheBaselineIsExplained()
    {
        m_window->key(Qt::Key_B, Qt::ControlModifier);
        m_window->type("changeGoal/targetBox", "20");
        m_window->wait();
        QVERIFY(proposal().forecast.figures[Objective::Change] >= 1);
        QVERIFY(label("proposalMeaning").text().contains("further step"));
    }
};

TEST_SUITE(goal_panel_test, GoalPanelTest, QApplication)
#include "goal_panel_test.moc"
