#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/desk.h"
#include "support/ui/settle.h"
#include "ui/editor/table/entry_model.h"
#include "ui/editor/table/entry_table.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QTableView>

namespace dynpert::test {
namespace {

using Column = ui::EntryModel::Column;
using Words = std::vector<std::string>;

Project fourInLine()
{
    return {.deadline = 9,
            .activities = {{.id = "1", .name = "Survey", .terms = {"0.5", "x", 1}},
                           {.id = "2", .name = "Design", .after = {"1"}, .terms = {"1.5", "x", 2}},
                           {.id = "3", .name = "Site work", .after = {"2"}, .terms = {"0.8", "x", 1}},
                           {.id = "a,b", .after = {"3"}, .terms = {"0.4", "x"}}}};
}

struct TableDesk : Desk {
    explicit TableDesk(Project project = fourInLine()) : Desk(std::move(project)) {}

    void click(int row, Column column, Qt::KeyboardModifiers modifiers = {}) const
    {
        const QModelIndex index = view->model()->index(row, column);
        view->scrollTo(index);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).center());
    }
    void enter(int row, Column column, const QString& text) const
    {
        click(row, column);
        typeText(text);
        pressKey(Qt::Key_Return);
    }
    void paste(const QString& text) const
    {
        QApplication::clipboard()->setText(text);
        QTest::keyClick(view, Qt::Key_V, Qt::ControlModifier);
    }
    QString cell(int row, Column column) const { return view->model()->index(row, column).data().toString(); }
    QString advice() const { return findChild<QLabel*>("tableAdvice")->text(); }

    QTableView* view = add<ui::EntryTable>()->findChild<QTableView*>();
    QAbstractItemModelTester tester{view->model()};
};

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void selectionIsSharedBothWays()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::Name);
        desk.click(2, Column::Cost, Qt::ControlModifier);
        QCOMPARE(desk.document.selection(), (ui::Selection{"1", "3"}));
        desk.document.select({"2"});
        QCOMPARE(desk.view->selectionModel()->selectedRows(),
                 QModelIndexList{desk.view->model()->index(1, 0)});
    }

    void typingEditsCellAfterCell()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.enter(1, Column::Name, "Draw\t\t6/5\t2x\t3");
        QVERIFY(desk.activity("2") ==
                (Activity{.id = "2", .name = "Draw", .after = {"1"}, .terms = {"6/5", "2x", 3}}));
        QCOMPARE(desk.cell(1, Column::Load), "40.0%");
        QCOMPARE(desk.document.undoStack().count(), 4);
        QCOMPARE(QApplication::focusWidget(), desk.view);
    }

    void arrowKeysLeaveACellAsTyped()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::Max);
        for (const char* text : {"5", "7"}) {
            typeText(text);
            pressKey(Qt::Key_Down);
        }
        QCOMPARE(desk.activity("1").terms.max, 5.0);
        QCOMPARE(desk.activity("2").terms.max, 7.0);
        QCOMPARE(desk.document.selection(), ui::Selection{"3"});
    }

    void escapeTakesTheEditBack()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(1, Column::Id);
        typeText("D7");
        QCOMPARE(desk.activity("3").after, Words{"D7"});
        pressKey(Qt::Key_Escape);
        QVERIFY(desk.document.project() == fourInLine());
        QCOMPARE(desk.document.undoStack().count(), 0);
    }

    void predecessorsAreTypedAsIdsOrNames()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.enter(3, Column::After, "survey; Site  work, 1");
        QCOMPARE(desk.activity("a,b").after, (Words{"1", "3"}));
        desk.enter(3, Column::After, "2 1");
        QCOMPARE(desk.activity("a,b").after, (Words{"2", "1"}));
        desk.enter(2, Column::After, "\"a,b\", 2");
        QCOMPARE(desk.activity("3").after, (Words{"a,b", "2"}));
        QCOMPARE(desk.cell(2, Column::After), "\"a,b\", 2");
    }

    void aCycleIsRefusedWithTheReason()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.enter(0, Column::After, "3");
        QVERIFY(QApplication::focusWidget() != desk.view);
        desk.click(2, Column::Name);
        QTRY_VERIFY_WITH_TIMEOUT(desk.advice().contains("“Survey” already comes before “Site work”"), 60'000);
        QVERIFY(desk.document.project() == fourInLine());
    }

    void oneEditGoesToAllSelectedRows()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::Amount);
        desk.click(2, Column::Amount, Qt::ShiftModifier);
        typeText("12");
        pressKey(Qt::Key_Return);
        for (int row = 0; row < 3; ++row)
            QCOMPARE(desk.cell(row, Column::Amount), "12");
        QCOMPARE(desk.cell(3, Column::Amount), "1, auto");
        desk.document.undoStack().undo();
        QVERIFY(desk.document.project() == fourInLine());

        pressKey(Qt::Key_Left);
        pressKey(Qt::Key_A, Qt::ControlModifier);
        typeText("7x");
        QCOMPARE(desk.activity("a,b").terms.cost, "7x");
    }

    void rowsAreAddedAndDeletedByKeyboard()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(1, Column::Name);
        pressKey(Qt::Key_Delete, Qt::ShiftModifier);
        QCOMPARE(desk.activity("3").after, Words{"1"});
        pressKey(Qt::Key_Insert);
        typeText("Hand over\tSite work");
        pressKey(Qt::Key_Return);
        QCOMPARE(desk.cell(3, Column::Name), "Hand over");
        QCOMPARE(desk.cell(3, Column::After), "3");
        pressKey(Qt::Key_Delete);
        QCOMPARE(desk.view->model()->rowCount(), 3);
        desk.document.undoStack().setIndex(0);
        QCOMPARE(desk.cell(1, Column::Name), "Design");
    }

    void anEditorClosesWhenItsRowGoes()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(3, Column::Name);
        typeText("Las");
        desk.document.reset({});
        QCOMPARE(QApplication::focusWidget(), desk.view);
        QCOMPARE(desk.view->model()->rowCount(), 0);
    }

    void aBlockIsPastedWholeOrNotAtAll()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(3, Column::Name);
        const QString block = "Test\tPermit, 3\t0,25\tx\t2\r\nPermit\t\t1/3\t\t";
        desk.paste(block + "many\r\n");
        QVERIFY2(desk.advice().contains("Line 2, “Servers x”"), qPrintable(desk.advice()));
        QVERIFY(desk.document.project() == fourInLine());
        desk.paste(block + "\r\n");
        QCOMPARE(desk.view->model()->rowCount(), 5);
        QCOMPARE(desk.activity("a,b").after, (Words{"5", "3"}));
        QVERIFY(desk.activity("a,b").terms == (Terms{"0.25", "x", 2}));
        QCOMPARE(desk.activity("5").terms.meanTime, "1/3");
        QCOMPARE(desk.document.undoStack().count(), 1);
    }

    void copiedTextStaysText()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.enter(0, Column::Name, "=\"A\"&1");
        pressKey(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "\"'=\"\"A\"\"&1\"\n");
        desk.click(2, Column::Name, Qt::ShiftModifier);
        pressKey(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(desk.activity("3").name, "=\"A\"&1");
    }

    void showsProblemsAndTheProposal()
    {
        Project project = fourInLine();
        project.activities[1].terms = {"1.5", "x", 1};
        project.goals[Objective::Cost] = {0, 1};
        project.budget = 8;
        TableDesk desk(project);
        QVERIFY(desk.open() && settle(desk.results));
        QCOMPARE(desk.cell(1, Column::Proposed), "1→2");
        QCOMPARE(desk.view->model()->index(1, Column::Amount).data(ui::EntryModel::MarkIsError), true);
        QVERIFY(!desk.view->model()->index(0, Column::Amount).data(ui::EntryModel::MarkIsError).isValid());
    }

    void editsTenThousandRowsAtOnce()
    {
        // With no deadline the engine refuses at once, and leaves the table to itself.
        Project project{.deadline = 0};
        for (std::size_t a = 0; a < limits::activities; ++a)
            project.activities.push_back({.id = std::to_string(a), .terms = {"0.5"}});
        TableDesk desk(project);
        QVERIFY(desk.open());
        desk.click(9'999, Column::Max);
        pressKey(Qt::Key_A, Qt::ControlModifier);
        typeText("8");
        pressKey(Qt::Key_Return);
        QCOMPARE(desk.activity("0").terms.max, 8.0);
        pressKey(Qt::Key_Insert);
        QVERIFY(desk.advice().contains("10,000"));
    }
};

} // namespace dynpert::test

TEST_SUITE(table_test, dynpert::test::TableTest, QApplication)
#include "table_test.moc"
