#include "support/suite.h"
#include "support/ui/settle.h"
#include "support/ui/table_desk.h"

#include <QApplication>

namespace dynpert::test {

class TableTest : public QObject {
    Q_OBJECT

    using Column = ui::EntryModel::Column;
    using IdList = std::vector<std::string>;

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
        // The load is arrival rate × mean time ÷ servers = 1 × 6/5 ÷ 3.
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
        QCOMPARE(desk.activity("3").after, IdList{"D7"});
        pressKey(Qt::Key_Escape);
        QVERIFY(desk.document.project() == fourActivitiesInLine());
        QCOMPARE(desk.document.undoStack().count(), 0);
    }

    void predecessorsAreTypedAsIdsOrNames()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.enter(3, Column::After, "survey; Site  work, 1");
        QCOMPARE(desk.activity("a,b").after, (IdList{"1", "3"}));
        desk.enter(3, Column::After, "2 1");
        QCOMPARE(desk.activity("a,b").after, (IdList{"2", "1"}));
        desk.enter(2, Column::After, "\"a,b\", 2");
        QCOMPARE(desk.activity("3").after, (IdList{"a,b", "2"}));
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
        QVERIFY(desk.document.project() == fourActivitiesInLine());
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
        QVERIFY(desk.document.project() == fourActivitiesInLine());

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
        QCOMPARE(desk.activity("3").after, IdList{"1"});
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

    void showsProblemsAndTheProposal()
    {
        Project project = fourActivitiesInLine();
        project.activities[1].terms = {"1.5", "x", 1};
        project.goals[Objective::Cost] = {0, 1};
        project.budget = 8;
        TableDesk desk(project);
        QVERIFY(desk.open() && settle(desk.results));
        // At one arrival in each unit of time, a mean time of 1.5 overloads one server, and two are the
        // cheapest mend.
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
