#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/desk.h"
#include "support/ui/settle.h"
#include "ui/editor/forms/activity_form.h"
#include "ui/editor/forms/project_form.h"
#include "ui/editor/problems/problems_list.h"
#include "ui/widgets/fields/entry_box.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>

namespace dynpert::test {
namespace {

Project threeInLine()
{
    return {.arrivalRate = 1,
            .deadline = 9,
            .activities = {{.id = "1", .name = "Survey", .terms = {"0.5", "x", 1}},
                           {.id = "2", .name = "Design", .after = {"1"}, .terms = {"1.5", "x", 2}},
                           {.id = "3", .name = "Build", .after = {"2"}, .terms = {"0.8", "x", 1}}}};
}

/// The left dock's three views, with Design selected.
struct FormsDesk : Desk {
    explicit FormsDesk(Project project = threeInLine()) : Desk(std::move(project))
    {
        connect(problems, &ui::ProblemsList::placeRequested, add<ui::ProjectForm>(),
                &ui::ProjectForm::showPlace);
        connect(problems, &ui::ProblemsList::placeRequested, add<ui::ActivityForm>(),
                &ui::ActivityForm::showPlace);
        document.select({"2"});
    }

    ui::EntryBox* box(const char* name) const { return findChild<ui::EntryBox*>(name); }
    void click(const char* name) const
    {
        QTest::mouseClick(findChild<QWidget*>(name), Qt::LeftButton, {}, {8, 8});
    }
    void choose(const char* name, Qt::Key key) const { QTest::keyClick(findChild<QComboBox*>(name), key); }
    ui::Callout::Content callout() const
    {
        const auto* shown = findChild<ui::Callout*>();
        return shown ? shown->content() : ui::Callout::Content();
    }

    ui::ProblemsList* problems = add<ui::ProblemsList>();
};

} // namespace

class FormsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void everyEntryReachesTheProjectAsOneUndoStep()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        desk.click("moreSettings");
        const std::vector<std::pair<const char*, QString>> typed{{"projectName", "Bridge works"},
                                                                 {"arrivalRate", "0.75"},
                                                                 {"deadline", "12"},
                                                                 {"budget", "15"},
                                                                 {"timeUnit", "week"},
                                                                 {"costUnit", "k€"},
                                                                 {"epsilon", "0.05"},
                                                                 {"leastLoad", "0.1"},
                                                                 {"name", "Draw plans"},
                                                                 {"id", "31"},
                                                                 {"after", ""},
                                                                 {"meanTime", "5/4"},
                                                                 {"cost", "2x + 1"},
                                                                 {"allocation", "4"},
                                                                 {"min", "2"},
                                                                 {"max", "10"},
                                                                 {"changeCost", "2.5"},
                                                                 {"cv", "0.25"}};
        for (const auto& [name, text] : typed)
            typeOver(desk.box(name), text);
        desk.choose("stationModel", Qt::Key_Down);

        Project expected{.name = "Bridge works",
                         .timeModel = TimeModel::Queues,
                         .stationModel = StationModel::TwoPhase,
                         .arrivalRate = 0.75,
                         .deadline = 12,
                         .budget = 15,
                         .epsilon = 0.05,
                         .minUtilization = 0.1,
                         .units = {"week", "k€"},
                         .activities = threeInLine().activities};
        expected.activities[1] = {.id = "31",
                                  .name = "Draw plans",
                                  .terms = {"5/4", "2x + 1", 4, 2, 10},
                                  .changeCost = 2.5,
                                  .cv = 0.25};
        expected.activities[2].after = {"31"};
        QVERIFY(desk.document.project() == expected);
        QCOMPARE(desk.document.undoStack().count(), std::ssize(typed) + 1);
        desk.document.undoStack().setIndex(0);
        QVERIFY(desk.document.project() == threeInLine());
        QCOMPARE(desk.box("meanTime")->text(), "1.5");
        QCOMPARE(desk.box("budget")->text(), "");
    }

    void tabVisitsTheFieldsInReadingOrder()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        desk.box("projectName")->setFocus();
        QStringList visited;
        while (visited.size() < 30 && !visited.contains("cv")) {
            pressKey(Qt::Key_Tab);
            visited.append(QApplication::focusWidget()->objectName());
            QVERIFY2(!QApplication::focusWidget()->accessibleName().isEmpty(), qPrintable(visited.back()));
        }
        QCOMPARE(visited.join(u' '),
                 "arrivalRate deadline budget mode stationModel timeUnit costUnit moreSettings "
                 "name id milestone after team wait meanTime estimate cost moreEntries allocation min max "
                 "changeCost cv");
    }

    void refusedTextLeavesNoFragment()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        const std::vector<std::array<const char*, 3>> refused{
            {"deadline", "12o", "not a number"}, {"arrivalRate", "1,500", "two ways"},
            {"allocation", "3.5", "whole"},      {"id", "3", "“3”"},
            {"after", "1, Build", "cycle"},      {"after", "Survye", "“Survey”"}};
        for (const auto& [name, text, cause] : refused) {
            typeOver(desk.box(name), text);
            QVERIFY2(desk.callout().text.contains(cause), qPrintable(desk.callout().text));
            QVERIFY2(desk.document.project() == threeInLine(), text);
            pressKey(Qt::Key_Escape);
            QCOMPARE(desk.box(name)->refusal(), "");
        }
        QCOMPARE(desk.document.undoStack().count(), 0);
    }

    void refusedTextWaitsWithItsActivity()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        typeOver(desk.box("after"), "1, Permit");
        desk.document.select({"3"});
        QCOMPARE(desk.box("after")->text(), "2");
        desk.document.select({"2"});
        QCOMPARE(desk.box("after")->text(), "1, Permit");
    }

    void aFormulaIsCheckedAndSketchedAsItIsTyped()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        typeOver(desk.box("cost"), "3(x^2");
        QVERIFY(desk.callout().isError && desk.callout().text.contains("not closed"));
        typeText(" + 1)");
        // 3 × (2² + 1) = 15.
        QCOMPARE(desk.callout().text, "This comes to 15 at x = 2.");
        QVERIFY(desk.callout().picture);
        typeOver(desk.box("meanTime"), "3/x");
        QVERIFY(desk.callout().isError && desk.callout().text.contains("uses x"));
    }

    void numbersFollowTheLocale_data()
    {
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("number");
        QTest::addColumn<QString>("formula");
        QTest::newRow("de_DE") << "0,8"
                               << "2,25"
                               << "max(1,5; 0,5x)";
        QTest::newRow("fa_IR") << "0.8"
                               << "۲٫۲۵"
                               << "max(۱٫۵، ۰٫۵x)";
        QTest::newRow("en_US") << "0.8"
                               << "2,25"
                               << "max(1.5, 0.5x)";
    }

    void numbersFollowTheLocale()
    {
        QFETCH(QString, shown);
        QFETCH(QString, number);
        QFETCH(QString, formula);
        QLocale::setDefault(QLocale(QTest::currentDataTag()));
        FormsDesk desk;
        desk.document.select({"3"});
        QVERIFY(desk.open());
        QCOMPARE(desk.box("meanTime")->text(), shown);
        typeOver(desk.box("deadline"), number);
        typeOver(desk.box("cost"), formula);
        QCOMPARE(desk.document.project().deadline, 2.25);
        QCOMPARE(desk.activity("3").terms.cost, "max(1.5, 0.5x)");
    }

    void switchingModeKeepsWhatWasEntered()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        QVERIFY(!desk.box("servers")->isVisible());
        desk.choose("mode", Qt::Key_Down);
        QCOMPARE(desk.box("servers")->text(), "2");
        typeOver(desk.box("meanTime"), "2/sqrt(x)");
        typeOver(desk.box("allocation"), "4.5");
        desk.choose("mode", Qt::Key_Up);
        QCOMPARE(desk.box("meanTime")->text(), "1.5");
        QCOMPARE(desk.box("allocation")->text(), "2");
        desk.choose("mode", Qt::Key_Down);
        QCOMPARE(desk.box("meanTime")->text(), "2/sqrt(x)");
        QCOMPARE(desk.box("allocation")->text(), "4.5");
    }

    void removingATickGivesBackWhatItReplaced()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        desk.choose("mode", Qt::Key_Down);
        const Activity before = desk.activity("2");
        desk.click("unlimited");
        QCOMPARE(desk.activity("2").servers, unlimited);
        desk.click("milestone");
        QCOMPARE(desk.activity("2").terms.meanTime, "0");
        QVERIFY(!desk.box("allocation")->isEnabled());
        desk.click("milestone");
        desk.click("unlimited");
        QVERIFY(desk.activity("2") == before);
    }

    void anEstimateSetsMeanTimeAndCv()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        desk.click("estimate");
        const QPointer dialog = desk.findChild<QDialog*>();
        QTRY_COMPARE_WITH_TIMEOUT(QApplication::focusWidget(), desk.box("optimistic"), 60'000);
        QCOMPARE(desk.box("likely")->text(), "1.5");
        typeText("1\t1.25\t1.2");
        pressKey(Qt::Key_Return);
        QVERIFY(dialog->isVisible());
        typeOver(desk.box("pessimistic"), "3");
        QCOMPARE(desk.findChild<QLabel*>("estimateOutcome")->text().left(14), "Mean time 1.5,");
        pressKey(Qt::Key_Return);
        QCOMPARE(desk.box("meanTime")->text(), "(1 + 4*1.25 + 3)/6");
        // The standard deviation (3 − 1)/6 over the mean 1.5 is 2/9, which is stored to four digits.
        QCOMPARE(desk.activity("2").cv, 0.2222);
        QTRY_VERIFY_WITH_TIMEOUT(!dialog, 60'000);
        desk.click("estimate");
        QCOMPARE(desk.box("pessimistic")->text(), "3");
    }

    void aProblemLeadsToItsFieldAndIsMendedByOneClick()
    {
        FormsDesk desk;
        const QAbstractItemModelTester tester(desk.problems->model());
        QVERIFY(desk.open());
        desk.document.select({});
        typeOver(desk.box("arrivalRate"), "1.3");
        QVERIFY(settle(desk.results));
        // Only Build has more work than servers: 1.3 × 0.8 = 1.04 for its one. Design has 1.95 for its two.
        QCOMPARE(desk.problems->count(), 1);
        QVERIFY(desk.problems->item(0)->text().contains("“Build” is overloaded"));

        QTest::mouseClick(desk.problems->viewport(), Qt::LeftButton, {}, {40, 10});
        QCOMPARE(desk.document.selection(), ui::Selection{"3"});
        QCOMPARE(QApplication::focusWidget(), desk.box("allocation"));
        QCOMPARE(desk.box("allocation")->problem(), desk.problems->item(0)->text());

        QTest::mouseClick(desk.problems->viewport(), Qt::LeftButton, {}, desk.problems->mendRect(0).center());
        QCOMPARE(desk.box("allocation")->text(), "2");
        QVERIFY(settle(desk.results));
        QCOMPARE(desk.problems->count(), 0);
        QCOMPARE(desk.box("allocation")->problem(), "");
    }

    void allProblemsAreMendedInOneStep()
    {
        FormsDesk desk;
        QVERIFY(desk.open());
        typeOver(desk.box("arrivalRate"), "3");
        QVERIFY(settle(desk.results));
        QCOMPARE(desk.problems->count(), 3);
        desk.problems->setFocus();
        pressKey(Qt::Key_Space, Qt::ShiftModifier);
        QVERIFY(settle(desk.results));
        QCOMPARE(desk.problems->count(), 0);
        // Design keeps 3 × 1.5 = 4.5 servers busy, so 5 is the least that is stable.
        QCOMPARE(desk.activity("2").terms.allocation, 5.0);
        QCOMPARE(desk.document.undoStack().count(), 2);
    }

    void theProblemsListAsksForTheRoomOfItsRows()
    {
        Project project = threeInLine();
        for (const char* id : {"4", "5", "6"})
            project.activities.push_back({.id = id, .terms = {"0.5", "x", 1}});
        FormsDesk desk(project);
        QVERIFY(desk.open() && settle(desk.results));
        QVERIFY(desk.problems->sizeHint().height() < 2 * desk.problems->fontMetrics().height());
        // 1.3 arrivals overload one activity, and 3 overload all six, of which four rows get room.
        for (const auto& [rate, rows] : {std::pair("1.3", 1), std::pair("3", 4)}) {
            typeOver(desk.box("arrivalRate"), rate);
            QVERIFY(settle(desk.results));
            const QRect first = desk.problems->visualItemRect(desk.problems->item(0));
            const QRect last = desk.problems->visualItemRect(desk.problems->item(rows - 1));
            QCOMPARE(desk.problems->sizeHint().height(),
                     first.united(last).height() + 2 * desk.problems->frameWidth());
        }
    }

    void anOutdatedMendDoesNothing()
    {
        FormsDesk desk(knownCase("bad-budget"));
        QVERIFY(desk.open() && settle(desk.results));
        desk.problems->setFocus();
        desk.problems->setCurrentRow(0);
        desk.document.edit("Edit", [](Project& project) { project.budget = 2; });
        // Sent directly, so that no event loop delivers the new problems first.
        QKeyEvent space(QEvent::KeyPress, Qt::Key_Space, {});
        QApplication::sendEvent(desk.problems, &space);
        QCOMPARE(desk.document.project().budget, 2.0);
        QVERIFY(settle(desk.results));
        pressKey(Qt::Key_Space);
        // The least stable allocation for mean times of 0.5, 1.5 and 0.8 is 1 + 2 + 1 servers.
        QCOMPARE(desk.document.project().budget, 4.0);
    }
};

} // namespace dynpert::test

TEST_SUITE(forms_test, dynpert::test::FormsTest, QApplication)
#include "forms_test.moc"
