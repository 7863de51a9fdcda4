#include "core/model/removal.h"
#include "support/suite.h"
#include "support/ui/table_desk.h"

#include <QApplication>
#include <QClipboard>

namespace dynpert::test {

class TablePasteTest : public QObject {
    Q_OBJECT

    using Column = ui::EntryModel::Column;
    using IdList = std::vector<std::string>;

    /// With no deadline the engine refuses at once, and leaves the table to itself.
    static Project emptyProject() { return {.deadline = 0}; }

    /// Presses Ctrl+V with no event loop after it, so that the paste is still under way on return.
    static void beginPaste(const TableDesk& desk, const QString& text)
    {
        QApplication::clipboard()->setText(text);
        desk.findChild<QAction*>("pasteCells")->trigger();
    }

private slots:
    void aBlockIsPastedWholeOrNotAtAll()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(3, Column::Name);
        const QString block = "Test\tPermit, 3\t0,25\tx\t2\r\nPermit\t\t1/3\t\t";
        desk.paste(block + "many\r\n");
        QVERIFY2(desk.advice().contains("Line 2, “Servers x”"), qPrintable(desk.advice()));
        QVERIFY(desk.document.project() == fourActivitiesInLine());
        desk.paste(block + "\r\n");
        QCOMPARE(desk.view->model()->rowCount(), 5);
        QCOMPARE(desk.activity("a,b").after, (IdList{"5", "3"}));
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
        desk.paste(QApplication::clipboard()->text());
        QCOMPARE(desk.activity("3").name, "=\"A\"&1");
    }

    void aWholeProjectIsPastedInOneStep()
    {
        TableDesk desk(emptyProject());
        QVERIFY(desk.open());
        const int count = static_cast<int>(limits::activities);
        desk.paste(spreadsheetOf(count + 1));
        QVERIFY2(desk.advice().contains("at most 10,000"), qPrintable(desk.advice()));
        desk.paste(spreadsheetOf(count, 3) + "\r\n\t\t\r\n");
        const Project& pasted = desk.document.project();
        QCOMPARE(std::ssize(pasted.activities), count);
        for (int line = 1; line <= count; ++line) {
            const Activity& activity = pasted.activities[line - 1];
            QCOMPARE(activity.id, "T" + std::to_string(line));
            QCOMPARE(activity.after, line < count ? IdList{"T" + std::to_string(line + 1)} : IdList());
            QCOMPARE(activity.team, "Crew " + std::to_string(line % 3));
        }
        QCOMPARE(desk.document.undoStack().count(), 1);
        desk.document.undoStack().undo();
        QVERIFY(desk.document.project() == emptyProject());
    }

    void titlesChooseTheColumns()
    {
        TableDesk desk(emptyProject());
        QVERIFY(desk.open());
        desk.paste("Duration (days)\tRemarks\tTask\tPredecessors\tchance\tID\tcv\n"
                   "2\tlater\tPaint\tPrime\t40%\tB\t\n\n"
                   "1\t\tPrime\t\t\tA\t0.5\n");
        QCOMPARE(desk.texts(Column::Name), "Paint Prime");
        QCOMPARE(desk.activity("B").after, IdList{"A"});
        QCOMPARE(desk.activity("B").terms.meanTime, "2");
        QCOMPARE(desk.activity("B").chance, 0.4);
        QCOMPARE(desk.texts(Column::Cv), "1 0.5");
        QVERIFY2(desk.advice().contains("left out: Remarks"), qPrintable(desk.advice()));
    }

    void aFirstLineIsTitlesOnlyWhereItCannotBeARow_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("names");
        const auto addRow = [](const char* name, const char* text, const char* names) {
            QTest::newRow(name) << text << names;
        };
        addRow("the column's own title", "Name\nPaint\n", "Paint");
        addRow("another column's title", "Rework\nPaint\n", "Rework Paint");
        addRow("a word above times", "Job\tNeeds\tWeeks\nPaint\t\t2\n", "Paint");
        addRow("no titles, from the names on", "Prime\t\t1\nPaint\tPrime\t2\n", "Prime Paint");
        addRow("no titles, from the ids on", "7\tPrime\t\t1\n8\tPaint\t7\t2\n", "Prime Paint");
        addRow("empty cells beyond the table", "Prime\t\t1\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\n", "Prime");
    }

    void aFirstLineIsTitlesOnlyWhereItCannotBeARow()
    {
        QFETCH(QString, text);
        TableDesk desk(emptyProject());
        QVERIFY(desk.open());
        desk.paste(text);
        QTEST(desk.texts(Column::Name), "names");
    }

    void blankLinesClearCellsButMakeNoRows()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::Max);
        desk.paste("5\n5\n5\n5\n");
        desk.paste("6\n\n7\n\n\n\n");
        QCOMPARE(desk.texts(Column::Max), "6 any 7 any");
        desk.click(0, Column::MeanTime);
        desk.paste("2\n3\n\n\n");
        QCOMPARE(desk.texts(Column::MeanTime), "2 3 0.8 0.4");
    }

    void idsMayBeSwappedAndLinksFollow()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::Id);
        desk.paste("2\n1\n7\n6\n5\n3\n");
        QCOMPARE(desk.texts(Column::Id), "2 1 7 6 5 3");
        QCOMPARE(desk.activity("1").after, IdList{"2"});
        QCOMPARE(desk.activity("7").after, IdList{"1"});
        QCOMPARE(desk.activity("6").after, IdList{"7"});
        desk.paste("A\nB\nA\n");
        QVERIFY2(desk.advice().contains("Line 3, “Id”"), qPrintable(desk.advice()));
        QCOMPARE(desk.document.undoStack().count(), 1);
    }

    void onlyTheFinalLinksMustBeFreeOfCycles()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::After);
        desk.paste("2\n3\n1\n");
        QVERIFY2(desk.advice().contains("Line 3, “After”: This would close a cycle"),
                 qPrintable(desk.advice()));
        QVERIFY(desk.document.project() == fourActivitiesInLine());
        desk.paste("2\n3\n\n");
        QCOMPARE(desk.texts(Column::After), "2 3 the start 3");
    }

    void reworkMustLeadBack()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(1, Column::Name);
        desk.paste("Rework\tRework from\n20\tSite work\n");
        QVERIFY2(desk.advice().contains("Line 2, “Rework from”"), qPrintable(desk.advice()));
        desk.paste("Rework\tRework from\n20\tSurvey\n");
        QVERIFY(desk.activity("2").rework == (Rework{0.2, "1"}));
    }

    void teamsAreAddedAsNeeded()
    {
        TableDesk desk(fourActivitiesInLine(), ui::Owner::Team);
        QVERIFY(desk.open());
        desk.paste("Fitters\t3x\t4\nPainters\t2x\t1\n");
        QCOMPARE(desk.texts(Column::Name), "Fitters Painters");
        QCOMPARE(desk.texts(Column::Amount), "4 1");
    }

    void anEditDuringAPasteIsKept()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::Name);
        beginPaste(desk, "Measure");
        desk.document.edit("Deadline", [](Project& project) { project.deadline = 12; });
        QTRY_COMPARE_WITH_TIMEOUT(desk.activity("1").name, "Measure", 60'000);
        QCOMPARE(desk.document.project().deadline, 12);

        beginPaste(desk, "Count");
        desk.document.edit("Delete",
                           [](Project& project) { removeActivities(project, {"1"}, Bridging::None); });
        QTRY_VERIFY_WITH_TIMEOUT(desk.advice().contains("Paste again"), 60'000);
        QCOMPARE(desk.cell(0, Column::Name), "Design");
    }

    void aPasteCanBeCancelled()
    {
        TableDesk desk;
        QVERIFY(desk.open());
        desk.click(0, Column::Name);
        beginPaste(desk, "Measure");
        desk.results.cancel();
        QTRY_VERIFY_WITH_TIMEOUT(desk.advice().contains("cancelled"), 60'000);
        QVERIFY(desk.document.project() == fourActivitiesInLine());
    }
};

} // namespace dynpert::test

TEST_SUITE(table_paste_test, dynpert::test::TablePasteTest, QApplication)
#include "table_paste_test.moc"
