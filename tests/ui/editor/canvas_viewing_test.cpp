#include "core/model/baseline.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/canvas_fixture.h"
#include "support/ui/settle.h"

#include <QApplication>
#include <QWheelEvent>

using namespace dynpert;
using namespace dynpert::test;
using namespace dynpert::ui;
using canvas::Standing;

namespace {

void turnWheel(NetworkView& view, QPoint position, int notches)
{
    QWheelEvent event(position, view.mapToGlobal(position), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                      false);
    QCoreApplication::sendEvent(view.viewport(), &event);
}

bool isTidy(const canvas::NetworkScene& scene)
{
    const auto& nodes = scene.nodes();
    for (std::size_t a = 0; a < nodes.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (nodes[a].box().intersects(nodes[b].box()))
                return false;
        }
    }
    return std::ranges::all_of(scene.links(),
                               [](const auto& link) { return link.from().x() < link.to().x(); });
}

} // namespace

class CanvasViewingTest : public QObject {
    Q_OBJECT

private slots:
    void theWheelZoomsAboutThePointer()
    {
        CanvasFixture c(rowOf(3));
        const QPoint pointer(731, 113);
        const QPointF point = c.view.mapToScene(pointer);
        for (const int notches : {-3, -20, 1, 1, 1, 30, -2}) {
            const double before = c.view.zoom();
            turnWheel(c.view, pointer, notches);
            QCOMPARE(c.view.zoom() > before, notches > 0);
            QVERIFY((c.view.mapFromScene(point) - pointer).manhattanLength() <= 1);
        }
        c.user.key(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(c.view.visibleArea().contains(c.view.network().bounds()));
    }

    void spaceTurnsADragIntoAPan()
    {
        CanvasFixture c(rowOf(1));
        const QPoint before = c.view.mapFromScene(QPointF());
        QTest::keyPress(&c.view, Qt::Key_Space);
        QTest::mousePress(c.view.viewport(), Qt::LeftButton, {}, before);
        QTest::mouseMove(c.view.viewport(), before + QPoint(70, -30));
        QTest::mouseRelease(c.view.viewport(), Qt::LeftButton, {}, before + QPoint(70, -30));
        QCOMPARE(c.view.mapFromScene(QPointF()), before + QPoint(70, -30));
        QCOMPARE(c.document.undoStack().count(), 0);
    }

    void findingIgnoresCaseAndAccents()
    {
        Project project = rowOf(40);
        project.activities[30].name = "Final Prüfung";
        CanvasFixture c(project);
        QVERIFY(c.view.zoom() < 0.2);
        c.user.key(Qt::Key_F, Qt::ControlModifier);
        c.user.enter(QStringLiteral("PRUF"));
        QCOMPARE(c.document.selection(), Selection{"31"});
        QCOMPARE(c.view.zoom(), 1.0);
        QVERIFY(c.view.visibleArea().contains(c.user.centre("31")));
        c.document.select({"9"});
        QVERIFY(c.view.visibleArea().contains(c.user.centre("9")));
    }

    void findingWhatIsInSightKeepsTheView()
    {
        CanvasFixture c(rowOf(3));
        const QRectF before = c.view.visibleArea();
        c.user.key(Qt::Key_F, Qt::ControlModifier);
        c.user.enter(QStringLiteral("3"));
        QCOMPARE(c.document.selection(), Selection{"3"});
        QCOMPARE(c.view.visibleArea(), before);
    }

    void arrangingIsOneUndoStep()
    {
        std::mt19937 random(6);
        Project project = randomProject(random, randomLinks(random, 12, 0.25));
        for (Activity& activity : project.activities)
            activity.position = {uniform(random, 9000, 9300), uniform(random, 0, 300)};
        CanvasFixture c(project);
        QVERIFY(!isTidy(c.view.network()));
        c.user.key(Qt::Key_L, Qt::ControlModifier);
        QTRY_COMPARE_WITH_TIMEOUT(c.document.undoStack().count(), 1, 60'000);
        QVERIFY(isTidy(c.view.network()));
        QVERIFY(c.view.visibleArea().intersects(c.view.network().bounds()));
        c.document.undoStack().undo();
        QVERIFY(c.project() == project);
        QVERIFY(c.view.visibleArea().intersects(c.view.network().bounds()));
    }

    void aProjectWithoutPositionsIsLaidOutButNotChanged()
    {
        CanvasFixture c(meshOf(9, 3, false));
        QVERIFY(settle(c.results));
        QVERIFY(isTidy(c.view.network()));
        QVERIFY(c.project() == meshOf(9, 3, false));
        const QPointF stays = c.user.centre("9");
        c.user.click(c.user.centre("1"));
        c.user.key(Qt::Key_Delete);
        QCOMPARE(c.user.centre("9"), stays);

        c.document.edit({}, [](Project& project) { addLink(project, {"5", addActivity(project)}); });
        QCOMPARE(c.user.centre("9"), stays);
        QVERIFY(isTidy(c.view.network()));
    }

    void aLargeNetworkOpensWholeAndFollowsEdits()
    {
        CanvasFixture c(meshOf(1000, 20, false));
        c.results.cancel();
        QTRY_COMPARE_WITH_TIMEOUT(c.view.network().nodes().size(), 1000U, 60'000);
        QCOMPARE(c.view.network().nodesIn(c.view.visibleArea()).size(), 1000U);
        c.user.key(Qt::Key_1, Qt::ControlModifier);
        auto* map = c.view.findChild<QWidget*>(QStringLiteral("canvasMap"));
        QVERIFY(map->isVisible() && c.view.visibleArea().right() < c.user.centre("1000").x());
        QTest::mouseClick(map, Qt::LeftButton, {}, {map->width() - 5, map->height() / 2});
        QVERIFY(c.view.visibleArea().right() > c.user.centre("1000").x());
        c.user.key(Qt::Key_Home);
        QVERIFY(!map->isVisible() && c.view.network().nodesIn(c.view.visibleArea()).size() == 1000);

        c.user.key(Qt::Key_Right);
        c.user.key(Qt::Key_S);
        c.user.enter(QStringLiteral("Late"));
        QTRY_VERIFY_WITH_TIMEOUT(c.view.network().node("1001") && c.user.look("1001").label == u"Late",
                                 60'000);
    }

    void aLongPlanWithLoosePiecesOpensWholeAndReadable()
    {
        Project project = rowOf(16);
        for (Activity& activity : project.activities) {
            activity.position.reset();
            if (std::stoi(activity.id) <= 5)
                activity.after.clear();
        }
        CanvasFixture c(project);
        QVERIFY(settle(c.results));
        for (const canvas::NodeItem& node : c.view.network().nodes())
            QVERIFY(c.view.visibleArea().contains(node.bounds()));
        QVERIFY(c.view.zoom() >= canvas::briefZoom);
        // The chain from 5 to 16 comes first, in two lines. The link between them passes behind no node.
        QVERIFY(c.user.centre("5").y() < c.user.centre("16").y());
        QVERIFY(c.user.centre("16").y() < c.user.centre("1").y() ||
                c.user.centre("10").x() < c.user.centre("1").x());
        const QPainterPath back = c.view.network().link({"10", "11"})->path();
        QVERIFY(back.currentPosition().x() < back.pointAtPercent(0).x());
        QVERIFY(c.view.visibleArea().contains(back.boundingRect()));
        for (int percent = 1; percent < 100; ++percent) {
            const QRectF spot = canvas::boxAround(back.pointAtPercent(percent / 100.0), {2, 2});
            QCOMPARE(c.view.network().nodesIn(spot), Ids());
        }
        c.user.click(c.user.centre("10"));
        c.user.key(Qt::Key_Right);
        QCOMPARE(c.document.selection(), Selection{"11"});

        c.user.doubleClick(c.user.along({"10", "11"}));
        QCOMPARE(c.user.centre("17"), c.user.centre("10") + QPointF(canvas::columnPitch, 0));
    }

    void nodesShowLoadProblemsAndTheProposal()
    {
        Project project = rowOf(2);
        project.activities[0].terms = {.meanTime = "1.5", .cost = "x", .allocation = 4, .min = 1, .max = 6};
        project.goals[Objective::Cost] = Goal{0, 1};
        CanvasFixture c(project);
        QVERIFY(settle(c.results));
        QCOMPARE(c.user.look("1").load, 1.5 / 4);
        QCOMPARE(c.user.look("1").proposed, 2); // the fewest servers that keep up

        c.document.edit({}, [](Project& edited) { edited.activities[0].terms.allocation = 1; });
        QVERIFY(!c.user.look("1").proposalIsCurrent);
        QVERIFY(settle(c.results));
        QCOMPARE(c.user.look("1").severity, Severity::NoAnswer);
        QVERIFY(!c.user.look("2").severity);
        c.user.click(c.user.centre("1"));
        QVERIFY2(c.view.accessibleDescription().contains(u"150%"),
                 qPrintable(c.view.accessibleDescription()));
    }

    void aStateIsMarked()
    {
        CanvasFixture c(rowOf(4));
        c.document.setStateMarks(StateMarks{.active = {{"3", 0}}, .dormant = {"2"}, .finished = {"1"}});
        QCOMPARE(c.user.look("1").standing, canvas::Standing::Finished);
        QCOMPARE(c.user.look("2").standing, canvas::Standing::Dormant);
        QCOMPARE(c.user.look("3").standing, canvas::Standing::Active);
        QCOMPARE(c.user.look("4").standing, canvas::Standing::NotStarted);
    }

    void aBrokenProjectIsDrawnAsFarAsItGoes()
    {
        Project project = rowOf(3);
        project.activities[0].after = {"2", "nowhere"};
        project.activities[2].terms.meanTime = "1/(";
        project.activities[2].position = {1e300, -1e300};
        CanvasFixture c(project);
        QVERIFY(settle(c.results));
        QVERIFY(c.user.look(Link{"2", "1"}).isOnCycle && !c.user.look(Link{"2", "3"}).isOnCycle);
        QCOMPARE(c.user.look("3").severity, Severity::Invalid);
        QVERIFY(!c.user.look("3").load);
        c.document.select({"3"});
        QVERIFY(c.view.visibleArea().contains(c.user.centre("3")));
    }

    void randomInputCanAllBeUndone()
    {
        Project project = meshOf(6, 2);
        pinBaseline(project);
        CanvasFixture c(project);
        std::mt19937 random(7);
        const auto somewhere = [&] {
            const auto& nodes = c.view.network().nodes();
            const QPointF near = nodes[random() % nodes.size()].centre();
            return near +
                   QPointF(std::array{0, 0, 72, -72, -90, 100}[random() % 6], random() % 5 == 0 ? 55 : 0);
        };
        const std::array keys{Qt::Key_S,      Qt::Key_P,    Qt::Key_B,      Qt::Key_N,      Qt::Key_I,
                              Qt::Key_L,      Qt::Key_D,    Qt::Key_Delete, Qt::Key_Delete, Qt::Key_Return,
                              Qt::Key_Escape, Qt::Key_Left, Qt::Key_Down};
        for (int round = 0; round < 600; ++round) {
            const Qt::KeyboardModifiers modifiers = std::array{
                Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier}[random() % 4];
            const QPointF point = somewhere();
            const auto kind = random() % 8;
            if (kind < 2)
                c.user.drag(point, somewhere(), modifiers);
            else if (kind == 2)
                c.user.click(point, modifiers);
            else if (kind == 3 && round % 2 == 0)
                c.user.doubleClick(point);
            else if (kind == 3)
                c.document.undoStack().undo();
            else
                c.user.key(keys[random() % keys.size()], modifiers);
            QVERIFY(findCycle(predecessorsOf(c.project().activities)).empty());
            QCOMPARE(c.view.network().nodes().size(),
                     c.project().activities.size() + disruptionOf(c.project()).deleted.size());
        }
        QVERIFY(c.document.undoStack().index() > 30);
        c.document.undoStack().setIndex(0);
        QVERIFY(c.project() == project);
    }
};

TEST_SUITE(canvas_viewing_test, CanvasViewingTest, QApplication)
#include "canvas_viewing_test.moc"
