#include "core/model/baseline.h"
#include "support/suite.h"
#include "support/ui/canvas_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMimeData>
#include <QTest>

using namespace dynpert;
using namespace dynpert::test;
using namespace dynpert::ui;
using canvas::Revision;
using canvas::Side;

namespace {

Project pinnedRow(int size, double pitch = 200)
{
    Project project = rowOf(size, pitch);
    pinBaseline(project);
    return project;
}

/// Right-clicks at `point`, and then clicks the entry that starts with `text`.
bool chooseInMenu(NetworkView& view, QPointF point, const QString& text)
{
    const QPoint position = view.mapFromScene(point);
    QContextMenuEvent event(QContextMenuEvent::Mouse, position, view.viewport()->mapToGlobal(position));
    QCoreApplication::sendEvent(view.viewport(), &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    if (!menu)
        return false;
    const QList<QAction*> offered = menu->actions();
    for (QAction* action : offered) {
        if (action->iconText().startsWith(text) && action->isEnabled()) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            return true;
        }
    }
    return false;
}

} // namespace

class CanvasEditingTest : public QObject {
    Q_OBJECT

private slots:
    void aDoubleClickAddsAndNamesInOneStep()
    {
        CanvasFixture c;
        const std::string id = c.user.add({103, 57}, QStringLiteral("Strip and sand"));
        QCOMPARE(c.project().activities.size(), 1U);
        QCOMPARE(c.project().activities[0].name, "Strip and sand");
        QCOMPARE(c.user.centre(id), QPointF(100, 60));
        QCOMPARE(c.document.selection(), Selection{id});
        QCOMPARE(c.document.undoStack().count(), 1);
        c.document.undoStack().undo();
        QVERIFY(c.view.network().nodes().empty());
    }

    void escapeTakesARenamingBack()
    {
        CanvasFixture c(rowOf(1));
        c.user.doubleClick(c.user.centre("1"));
        c.user.enter(QStringLiteral("Paint"));
        c.user.key(Qt::Key_F2);
        c.user.key(Qt::Key_X);
        QCOMPARE(c.user.look("1").label, u"x");
        c.user.key(Qt::Key_Escape);
        QCOMPARE(c.user.look("1").label, u"Paint");
        QCOMPARE(c.document.undoStack().count(), 1);
    }

    void aCycleIsNoLinkAndItsOfferCanBeDeclined()
    {
        CanvasFixture c(rowOf(3));
        c.user.link("1", "3");
        QCOMPARE(c.links(), u"1>2 1>3 2>3");
        c.user.hold(c.user.port("3"), c.user.centre("1"));
        QVERIFY2(c.note().contains(u"cycle"), qPrintable(c.note()));
        c.user.release();
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
        QCOMPARE(c.links(), u"1>2 1>3 2>3");
        QCOMPARE(c.document.undoStack().count(), 1);
    }

    void aLinkIntoEmptySpaceMakesANeighbour()
    {
        CanvasFixture c(rowOf(1));
        c.user.drag(c.user.port("1"), {228, 100});
        c.user.enter(QStringLiteral("After"));
        c.user.drag(c.user.port("1", Side::In), {-228, 0});
        QCOMPARE(c.links(), u"1>2 3>1");
        QCOMPARE(c.user.look("2").label, u"After");
        QCOMPARE(c.user.port("2", Side::In), QPointF(228, 100));
        QCOMPARE(c.user.port("3"), QPointF(-228, 0));
    }

    void aDragMovesTheSelectionOnTheGrid()
    {
        CanvasFixture c(rowOf(3));
        c.user.drag({-120, -80}, {180, 80});
        QCOMPARE(c.document.selection(), (Selection{"1", "2"}));
        c.user.drag(c.user.centre("2"), {243, 118});
        QCOMPARE(c.user.centre("1"), QPointF(40, 120));
        QCOMPARE(c.user.centre("3"), QPointF(400, 0));
        QCOMPARE(c.document.undoStack().count(), 1);
        c.user.drag(c.user.centre("3"), {413, -47}, Qt::ControlModifier);
        QCOMPARE(c.user.centre("3"), QPointF(413, -47));
    }

    void clicksBuildASelection()
    {
        CanvasFixture c(rowOf(3));
        c.user.click(c.user.centre("1"));
        c.user.click(c.user.centre("3"), Qt::ShiftModifier);
        QCOMPARE(c.document.selection(), (Selection{"1", "3"}));
        c.user.click(c.user.centre("1"), Qt::ControlModifier);
        QCOMPARE(c.document.selection(), Selection{"3"});
        c.user.key(Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(c.document.selection().size(), 3U);
        c.user.click(c.user.centre("2"));
        QCOMPARE(c.document.selection(), Selection{"2"});
        c.user.click({0, 200});
        QVERIFY(c.document.selection().empty());
    }

    void escapeOrAnotherEditCancelsADrag()
    {
        CanvasFixture c(rowOf(2));
        c.user.hold(c.user.centre("1"), {0, 200});
        QCOMPARE(c.view.network().node("1")->centre(), QPointF(0, 200));
        c.user.key(Qt::Key_Delete);
        c.user.key(Qt::Key_Escape);
        c.user.release();
        QCOMPARE(c.view.network().node("1")->centre(), QPointF());
        QCOMPARE(c.document.undoStack().count(), 0);

        c.user.hold(c.user.port("2"), {400, 200});
        c.document.reset({});
        c.user.release();
        QVERIFY(c.project().activities.empty());
    }

    void anActivityDroppedOnALinkIsInserted()
    {
        CanvasFixture c(pinnedRow(3));
        const std::string id = c.user.add({100, 200});
        c.user.drag(c.user.centre(id), c.user.along({"1", "2"}));
        QCOMPARE(c.links(), u"1>4 2>3 4>2");
        QCOMPARE(c.user.look(id).revision, Revision::Inserted);
        QCOMPARE(c.user.look(Link{"4", "2"}).revision, Revision::Inserted);
        QCOMPARE(c.user.look(Link{"1", "2"}).revision, Revision::Deleted);
        QCOMPARE(c.user.look(Link{"2", "3"}).revision, Revision::None);
        QCOMPARE(c.user.centre(id), QPointF(200, 0));
        QCOMPARE(c.user.centre("3"), QPointF(600, 0));
        c.document.undoStack().undo();
        QCOMPARE(c.links(), u"1>2 2>3");
        QCOMPARE(c.user.centre("3"), QPointF(400, 0));
    }

    void aLinkedActivityIsInsertedOnlyWithShift()
    {
        Project project = rowOf(2, 400);
        addLink(project, {"1", addActivity(project, Position{200, 200})});
        CanvasFixture c(project);
        c.user.drag(c.user.centre("3"), {200, 0});
        QCOMPARE(c.links(), u"1>2 1>3");
        c.document.undoStack().undo();
        c.user.drag(c.user.centre("3"), {200, 0}, Qt::ShiftModifier);
        QCOMPARE(c.links(), u"1>3 3>2");
    }

    void eitherKeyDeletesAndBridges()
    {
        for (const Qt::KeyboardModifier modifier : {Qt::ControlModifier, Qt::ShiftModifier}) {
            CanvasFixture c(rowOf(3));
            c.user.click(c.user.centre("2"));
            c.user.key(Qt::Key_Delete, modifier);
            QCOMPARE(c.links(), u"1>3");
        }
    }

    void aDeletedActivityStaysAsAGhost()
    {
        CanvasFixture c(pinnedRow(3));
        c.user.click(c.user.centre("2"));
        c.user.key(Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(c.links(), u"1>3");
        QVERIFY(c.user.look("2").isGhost());
        QVERIFY(c.user.look(Link{"1", "2"}).isGhost());
        QCOMPARE(c.user.look(Link{"1", "3"}).revision, Revision::Inserted);
        QVERIFY(!c.user.look("2").box().contains(c.user.along({"1", "3"})));
        c.user.click(c.user.centre("2"));
        QVERIFY(c.document.selection().empty());

        c.document.undoStack().undo();
        c.user.drag(c.user.centre("2"), {200, 100});
        c.user.key(Qt::Key_Delete);
        QCOMPARE(c.user.centre("2"), QPointF(200, 100));
        QCOMPARE(c.links(), QString());
        QVERIFY(chooseInMenu(c.view, c.user.centre("2"), QStringLiteral("Restore")));
        QCOMPARE(c.links(), u"1>2 2>3");
        QVERIFY(disruptionOf(c.project()).empty());
    }

    void eitherEndOfALinkCanBeReattached()
    {
        CanvasFixture c(pinnedRow(4, 240));
        c.user.drag(c.user.along({"1", "2"}, 0.9), c.user.centre("3"));
        QCOMPARE(c.links(), u"1>3 2>3 3>4");
        QVERIFY(c.user.look(Link{"1", "2"}).isGhost());
        QCOMPARE(c.user.look(Link{"1", "3"}).revision, Revision::Inserted);
        c.user.drag(c.user.along({"3", "4"}, 0.3), c.user.centre("2"));
        QCOMPARE(c.links(), u"1>3 2>3 2>4");
        c.user.drag(c.user.along({"2", "4"}, 0.7), {600, 250});
        QCOMPARE(c.links(), u"1>3 2>3");
    }

    void aLinkIsSplitOrDeletedWhereItIsClicked()
    {
        CanvasFixture c(rowOf(3));
        c.user.doubleClick(c.user.along({"2", "3"}));
        c.user.key(Qt::Key_Return);
        QCOMPARE(c.links(), u"1>2 2>4 4>3");
        QVERIFY(chooseInMenu(c.view, c.user.along({"1", "2"}), QStringLiteral("Delete")));
        QCOMPARE(c.links(), u"2>4 4>3");
    }

    void activitiesAreCopiedBetweenWindows()
    {
        CanvasFixture source(rowOf(3));
        source.user.drag({100, -80}, {500, 80});
        source.user.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(source.links(), u"1>2 2>3 4>5");
        source.user.key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(source.links(), u"1>2 2>3");

        CanvasFixture target(rowOf(1));
        target.user.key(Qt::Key_V, Qt::ControlModifier);
        target.user.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(target.links(), u"2>3 4>5");
        QCOMPARE(target.document.selection(), (Selection{"4", "5"}));
        QCOMPARE(target.user.centre("5") - target.user.centre("4"), QPointF(200, 0));
        QVERIFY(!target.user.look("4").box().intersects(target.user.look("2").box()));

        auto* broken = new QMimeData;
        broken->setData(QStringLiteral("application/x-dynpert"), "{");
        QGuiApplication::clipboard()->setMimeData(broken);
        target.user.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(target.project().activities.size(), 5U);
        QVERIFY(!target.note().isEmpty());
    }

    void aWholeNetworkIsBuiltByKeyboard()
    {
        CanvasFixture c;
        const auto type = [&](Qt::Key command, const char* text) {
            c.user.key(command);
            c.user.enter(QLatin1String(text));
        };
        type(Qt::Key_A, "Strip");
        type(Qt::Key_S, "Repair");
        type(Qt::Key_S, "Test");
        c.user.key(Qt::Key_Left);
        type(Qt::Key_B, "Paint");
        type(Qt::Key_P, "Buy paint");
        QCOMPARE(c.links(), u"1>2 1>4 2>3 4>3 5>4");
        type(Qt::Key_L, "rep");
        QCOMPARE(c.links(), u"1>2 1>4 2>3 4>3 5>2 5>4");
        type(Qt::Key_L, "strip");
        // That would close a cycle, and the offer of rework is declined.
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
        c.user.key(Qt::Key_N);
        type(Qt::Key_I, "Dry");
        QCOMPARE(c.links(), u"1>2 1>4 2>6 4>3 5>2 5>4 6>3");
        c.user.key(Qt::Key_N);
        c.user.key(Qt::Key_N);
        c.user.key(Qt::Key_Delete);
        QCOMPARE(c.links(), u"1>2 1>4 4>3 5>2 5>4 6>3");

        c.user.key(Qt::Key_Right);
        const std::string id = *c.document.selection().begin();
        const QPointF before = c.user.centre(id);
        c.user.key(Qt::Key_Up, Qt::ControlModifier);
        c.user.key(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(c.user.centre(id), before - QPointF(0, 40));
        c.document.undoStack().undo();
        QCOMPARE(c.user.centre(id), before);
    }
};

TEST_SUITE(canvas_editing_test, CanvasEditingTest, QApplication)
#include "canvas_editing_test.moc"
