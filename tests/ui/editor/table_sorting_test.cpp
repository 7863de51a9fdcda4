#include "support/suite.h"
#include "support/ui/settle.h"
#include "support/ui/table_desk.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QToolButton>

namespace dynpert::test {

class TableSortingTest : public QObject {
    Q_OBJECT

    using Column = ui::EntryModel::Column;

    /// Each column gives another order as text than it does by value.
    static Project unorderedProject()
    {
        return {.deadline = 9,
                .activities = {{.id = "10", .name = "Wall 10", .terms = {"9", "3x", 10, {}, 12}},
                               {.id = "2", .name = "wall 9", .terms = {"10", "25", 20}},
                               {.id = "1", .terms = {"1/4", "x^2", 2, {}, 100}},
                               {.id = "A3", .name = "Änderung", .terms = {"0.5", "2(", 1, {}, 3}}}};
    }

private slots:
    void clicksSortUpThenDownThenNotAtAll()
    {
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        desk.sortBy(Column::Id);
        QCOMPARE(desk.texts(Column::Id), "1 2 10 A3");
        QCOMPARE(desk.title(Column::Id), "▴ Id");
        desk.sortBy(Column::Id);
        QCOMPARE(desk.texts(Column::Id), "A3 10 2 1");
        QCOMPARE(desk.title(Column::Id), "▾ Id");
        desk.sortBy(Column::Id);
        QCOMPARE(desk.texts(Column::Id), "10 2 1 A3");
        QCOMPARE(desk.title(Column::Id), "Id");
        QVERIFY(desk.document.project() == unorderedProject());
        QCOMPARE(desk.document.undoStack().count(), 0);
    }

    void aQuickSecondClickReversesToo()
    {
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        for (const QEvent::Type type : {QEvent::MouseButtonPress, QEvent::MouseButtonRelease,
                                        QEvent::MouseButtonDblClick, QEvent::MouseButtonRelease})
            sendMouse(*desk.view->horizontalHeader()->viewport(), type, {15, 8});
        QTRY_COMPARE_WITH_TIMEOUT(desk.texts(Column::Id), "A3 10 2 1", 60'000);
    }

    void eachColumnSortsByWhatItMeans_data()
    {
        QTest::addColumn<Column>("column");
        QTest::addColumn<QString>("upwards");
        QTest::addColumn<QString>("downwards");
        const auto addRow = [](const char* name, Column column, const char* upwards, const char* downwards) {
            QTest::newRow(name) << column << upwards << downwards;
        };
        addRow("names, the empty one last", Column::Name, "A3 2 10 1", "10 2 A3 1");
        addRow("mean times", Column::MeanTime, "1 A3 10 2", "2 10 A3 1");
        // At their allocations the costs are 2² = 4, 25 and 3 × 10 = 30.
        addRow("costs, the unreadable one last", Column::Cost, "1 2 10 A3", "10 2 1 A3");
        addRow("maxima, the empty one last", Column::Max, "A3 10 1 2", "1 10 A3 2");
        // At one arrival in each unit of time, the load is mean time ÷ servers: 0.9, 0.5, 0.125 and 0.5.
        addRow("loads, equal ones in the project's order", Column::Load, "1 2 A3 10", "10 2 A3 1");
    }

    void eachColumnSortsByWhatItMeans()
    {
        QFETCH(Column, column);
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        desk.sortBy(column);
        QTEST(desk.texts(Column::Id), "upwards");
        desk.sortBy(column);
        QTEST(desk.texts(Column::Id), "downwards");
    }

    void theProposalCanBeSortedBy()
    {
        Project project = fourActivitiesInLine();
        project.goals[Objective::Cost] = {0, 1};
        project.budget = 8;
        TableDesk desk(project);
        QVERIFY(desk.open() && settle(desk.results));
        desk.sortBy(Column::Proposed);
        // The cheapest stable allocation gives 2 servers to Design, whose mean time is 1.5, and 1 to the
        // others.
        QCOMPARE(desk.texts(Column::Id), "1 3 a,b 2");
    }

    void theKeyboardSortsAndTheButtonGoesBack()
    {
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        auto* goBack = desk.findChild<QToolButton*>("unsortRowsButton");
        QVERIFY(!goBack->isVisible());
        desk.click(0, Column::MeanTime);
        pressKey(Qt::Key_T, Qt::ControlModifier);
        QTRY_COMPARE_WITH_TIMEOUT(desk.texts(Column::Id), "1 A3 10 2", 60'000);
        pressKey(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(desk.texts(Column::Id), "10 2 1 A3");

        desk.sortBy(Column::Name);
        QVERIFY(goBack->isVisible());
        QTest::mouseClick(goBack, Qt::LeftButton);
        QCOMPARE(desk.texts(Column::Id), "10 2 1 A3");
        QVERIFY(!goBack->isVisible());
    }

    void theSelectionFollowsTheRows()
    {
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        desk.click(0, Column::Name);
        desk.sortBy(Column::Id);
        QCOMPARE(desk.document.selection(), ui::Selection{"10"});
        QCOMPARE(desk.view->currentIndex(), desk.view->model()->index(2, Column::Name));
        desk.click(1, Column::Name, Qt::ShiftModifier);
        QCOMPARE(desk.document.selection(), (ui::Selection{"2", "10"}));
        desk.document.select({"1"});
        QCOMPARE(desk.view->selectionModel()->selectedRows(),
                 QModelIndexList{desk.view->model()->index(0, 0)});
    }

    void rowsStayInPlaceWhileTheSortedColumnIsEdited()
    {
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        desk.sortBy(Column::Id);
        desk.click(0, Column::Id);
        for (const char* id : {"70", "60"}) {
            typeText(id);
            pressKey(Qt::Key_Down);
        }
        QCOMPARE(desk.activity("70").terms.meanTime, "1/4");
        QTRY_COMPARE_WITH_TIMEOUT(desk.title(Column::Id), "Id", 60'000);
        QCOMPARE(desk.texts(Column::Id), "70 60 10 A3");
        desk.sortBy(Column::Id);
        QCOMPARE(desk.texts(Column::Id), "10 60 70 A3");
    }

    void addingDeletingAndUndoMoveNoOtherRow()
    {
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        desk.sortBy(Column::Id);
        desk.click(1, Column::Name);
        pressKey(Qt::Key_Delete);
        QCOMPARE(desk.texts(Column::Id), "1 10 A3");
        desk.document.undoStack().undo();
        QCOMPARE(desk.texts(Column::Id), "1 2 10 A3");
        desk.click(0, Column::Name);
        desk.click(2, Column::Name, Qt::ControlModifier);
        pressKey(Qt::Key_Delete);
        QCOMPARE(desk.texts(Column::Id), "2 A3");
        desk.document.undoStack().undo();
        QCOMPARE(desk.texts(Column::Id), "1 2 10 A3");
        pressKey(Qt::Key_Insert);
        typeText("Roof");
        pressKey(Qt::Key_Return);
        QCOMPARE(desk.texts(Column::Id), "1 2 10 A3 11");
        QCOMPARE(desk.activity("11").name, "Roof");
    }

    void copyAndPasteFollowTheRowsAsShown()
    {
        TableDesk desk(unorderedProject());
        QVERIFY(desk.open());
        desk.sortBy(Column::Id);
        desk.click(0, Column::MeanTime);
        desk.click(2, Column::MeanTime, Qt::ShiftModifier);
        pressKey(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "1/4\n10\n9\n");
        desk.click(2, Column::Id);
        desk.paste("P\tFirst\nQ\tSecond\nR\tThird\n");
        QCOMPARE(desk.texts(Column::Id), "1 2 P Q R");
        QCOMPARE(desk.activity("P").terms.meanTime, "9");
        QCOMPARE(desk.activity("Q").terms.meanTime, "0.5");
    }

    void teamsAndKindsAreSortedTheSameWay()
    {
        Project project = fourActivitiesInLine();
        project.teams = {{.id = "Painters"}, {.id = "Fitters"}};
        project.activities[0].team = "Fitters";
        project.kinds = {{.id = "Large", .share = 10}, {.id = "Small", .share = 9}};
        {
            TableDesk teams(project, ui::Owner::Team);
            QVERIFY(teams.open());
            teams.sortBy(Column::Name);
            teams.enter(0, Column::Amount, "4");
            QCOMPARE(teams.document.selection(), ui::Selection{"1"});
            QCOMPARE(teams.document.project().teams[1].terms.allocation, 4.0);
        }
        TableDesk kinds(project, ui::Owner::Kind);
        QVERIFY(kinds.open());
        kinds.click(0, Column::Name);
        kinds.sortBy(Column::Arrivals);
        QCOMPARE(kinds.texts(Column::Name), "Small Large");
        pressKey(Qt::Key_Delete);
        QCOMPARE(kinds.texts(Column::Name), "Small");
    }

    void anotherProjectOpensUnsorted()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.sortBy(Column::Name);
        desk.document.reset(unorderedProject());
        QCOMPARE(desk.texts(Column::Id), "10 2 1 A3");
        QCOMPARE(desk.title(Column::Name), "Name");
    }

    void sortsTenThousandRows()
    {
        // With no deadline the engine refuses at once, and leaves the table to itself.
        Project project{.deadline = 0};
        const int count = static_cast<int>(limits::activities);
        // 7 shares no factor with 10,000, so this gives each number from 0 to 9,999 once.
        for (int a = 0; a < count; ++a)
            project.activities.push_back({.id = "T" + std::to_string(7 * a % count)});
        TableDesk desk(project);
        QVERIFY(desk.open());
        desk.sortBy(Column::Id);
        for (int row = 0; row < count; ++row)
            QCOMPARE(desk.cell(row, Column::Id), QStringLiteral("T%1").arg(row));
    }
};

} // namespace dynpert::test

TEST_SUITE(table_sorting_test, dynpert::test::TableSortingTest, QApplication)
#include "table_sorting_test.moc"
