#include "core/model/diagnosis.h"
#include "support/imports.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/window_suite.h"
#include "ui/exchange/import/import_dialog.h"
#include "ui/widgets/diagram/diagram_view.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QTextBrowser>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

/// tests/data/import/README.md describes the files, and the network that they hold.
class ImportDialogTest : public WindowSuite {
    Q_OBJECT

    static constexpr int patience = 60'000; // milliseconds

    ImportDialog* dialog() { return m_window->findChild<ImportDialog*>(); }
    bool settled()
    {
        return QTest::qWaitFor([&] { return dialog() && dialog()->isVisible() && !dialog()->isBusy(); },
                               patience);
    }
    QString listed() { return m_window->find<QTextBrowser>("importDialog/notes").toPlainText(); }
    QPushButton& importButton() { return m_window->find<QPushButton>("importDialog/accept"); }
    const Project& project() { return m_window->document().project(); }

    /// Opens the box with the mouse, and picks the entry by keys: for a while the open list ignores clicks.
    void choose(const QString& name, const QString& entry)
    {
        auto& box = m_window->find<QComboBox>("importDialog/" + name);
        QTest::mouseClick(&box, Qt::LeftButton);
        QTest::keyClick(box.view(), Qt::Key_Home);
        for (int step = box.findText(entry, Qt::MatchStartsWith); step > 0; --step)
            QTest::keyClick(box.view(), Qt::Key_Down);
        QTest::keyClick(box.view(), Qt::Key_Return);
        QVERIFY(box.currentText().startsWith(entry));
        QVERIFY(settled());
    }

    void drop(const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(m_window.get(), &enter);
        QDropEvent release({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(m_window.get(), &release);
    }

    QString fileOf(const QString& name, const QByteArray& bytes)
    {
        QFile file(m_home->filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(bytes) >= 0 ? file.fileName() : QString();
    }

private slots:
    void importsAScheduleThatOptimisesAtOnce()
    {
        {
            const Answers answers({dataPath("import/refit.xml")});
            m_window->key(Qt::Key_O, Qt::ControlModifier | Qt::ShiftModifier);
        }
        QVERIFY(settled());
        QVERIFY(listed().contains("Survey [2] → Hull [4] (+1 d)"));
        QVERIFY(project().activities.empty());
        QWidget* rate = dialog()->focusWidget();
        choose("model", "Markov chain");
        QVERIFY(listed().contains("On the real queues the project would keep the resources as teams"));

        // Return does not wait for the preview of the new rate.
        QTest::keyClick(rate, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(rate, "0.8");
        QTest::keyClick(rate, Qt::Key_Return);
        QTRY_VERIFY_WITH_TIMEOUT(!dialog()->isVisible(), patience);
        QCOMPARE(networkOf(project()), "2=2 3=5<2 5=3<2 6=4.5<5 7=0<3,6 8=2<7");
        QCOMPARE(project().arrivalRate, 0.8);
        QVERIFY(m_window->files().isModified());
        QVERIFY(findProblems(project()).empty());
        m_window->wait();
        const Forecast& now = *m_window->results().current().result();
        // At the rate 0.8, a load of 0.8 takes as many servers as an activity has days, rounded up.
        QCOMPARE(now.allocation, (Allocation{2, 5, 3, 5, 0, 2}));
        // The deadline is the 90th percentile, rounded up to two digits. The upper bound leaves room for that
        // rounding.
        QVERIFY(now.figures[Objective::OnTime] >= 0.9 && now.figures[Objective::OnTime] < 0.93);
        QVERIFY(m_window->results().proposal().result()->forecast.figures[Objective::Mean] <
                now.figures[Objective::Mean]);
    }

    void showsTheNetworkAndKeepsTheShop()
    {
        drop(dataPath("import/refit.xer"));
        QVERIFY(settled());
        const auto& length = m_window->find<QLabel>("importDialog/longestPath");
        QVERIFY2(length.text().contains("12.5 days"), qPrintable(length.text()));
        const auto& view = m_window->find<DiagramView>("importDialog/importedNetwork");
        QTRY_VERIFY_WITH_TIMEOUT(view.diagram(), patience);
        QCOMPARE(view.diagram()->nodes.size(), 7); // six activities and the lag
        QCOMPARE(view.lights().nodes.size(), 6);   // all but Order parts
        QVERIFY(!view.lights().nodes.contains(1));

        choose("project", "Old baseline");
        QVERIFY2(length.text().contains("2 days"), qPrintable(length.text()));
        choose("project", "Boat refit");
        auto& cv = m_window->find<QLineEdit>("importDialog/cv");
        QCOMPARE(cv.text(), "0.3");
        QTest::keyClick(&cv, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&cv, "0.5");
        QTest::mouseClick(&importButton(), Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(!dialog()->isVisible(), patience);
        QCOMPARE(project().timeModel, TimeModel::Queues);
        QCOMPARE(project().teams.size(), 2);
        QCOMPARE(project().today.underWay.size(), 1);
        QCOMPARE(project().activities.front().cv, 0.5);
    }

    void correctsTheMappingOfPastedCells()
    {
        QApplication::clipboard()->setText("<b>Dig</b>\t1,500\t\t3\nFill\t2\t<b>Dig</b>\t1,200\n");
        m_window->key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(settled());
        QVERIFY(listed().contains("Several columns may hold the durations: “B”, “D”"));
        QVERIFY(!importButton().isEnabled());

        choose("columnB", "Duration");
        QVERIFY(listed().contains("Row 1: column “B”: “1,500” can be read"));
        choose("decimalMark", "Comma");
        QVERIFY(listed().contains("Some columns are not used"));
        choose("unit", "Weeks");
        QTest::mouseClick(&importButton(), Qt::LeftButton);
        QCOMPARE(networkOf(project()), "1=1.5 2=2<1");
        QCOMPARE(project().activities[0].name, "<b>Dig</b>");
        QCOMPARE(project().units.time, "week");
    }

    void choosesAnotherSheetAndHeader()
    {
        drop(dataPath("import/refit.xlsx"));
        QVERIFY(settled());
        QVERIFY(importButton().isEnabled());
        choose("sheet", "Cover");
        choose("headerRow", "Row 2");
        QVERIFY(listed().contains("Row 2: no column holds the durations"));
        QVERIFY(!importButton().isEnabled());
    }

    void readsAgainInAnotherEncoding()
    {
        drop(fileOf("plan.csv", "ID;Name;Takes;Cost\n1;Pe\xE8 <i>;2;7"));
        QVERIFY(settled());
        choose("columnC", "Duration");
        choose("encoding", "Central European");
        QTest::mouseClick(&importButton(), Qt::LeftButton);
        QCOMPARE(project().activities.at(0).name, "Peč <i>");
        QVERIFY(project().budget && !project().goals[Objective::Cost]);
    }

    void aProjectOpenedOverAnImportIsUnchanged()
    {
        drop(dataPath("import/refit.csv"));
        QVERIFY(settled());
        QTest::mouseClick(&importButton(), Qt::LeftButton);
        QVERIFY(m_window->isWindowModified());
        const Answers answers({"Don't Save"});
        drop(dataPath("cases/line.dynpert"));
        QTRY_VERIFY_WITH_TIMEOUT(networkOf(project()) == networkOf(knownCase("line")), patience);
        QVERIFY(!m_window->isWindowModified());
    }

    void neverHarmsTheOpenProject()
    {
        const Project open = knownCase("line");
        m_window->files().adopt(open);
        drop(fileOf("cut.gan", importFixture("refit.gan").left(700)));
        QVERIFY(settled());
        QVERIFY(listed().contains("cut short"));
        QTest::keyClick(dialog(), Qt::Key_Return);
        QVERIFY(dialog()->isVisible());
        QTest::keyClick(dialog(), Qt::Key_Escape);
        QVERIFY(!dialog()->isVisible());

        drop(dataPath("import/small.sm"));
        QVERIFY(settled());
        QTest::keyClicks(&m_window->find<QLineEdit>("importDialog/rate"), "x");
        QTRY_VERIFY_WITH_TIMEOUT(!importButton().isEnabled(), patience);
        QTest::keyClicks(&m_window->find<QLineEdit>("importDialog/rate"), "\b2");
        QVERIFY(settled());
        const Answers answers({"Cancel"});
        QTest::mouseClick(&importButton(), Qt::LeftButton);
        QCOMPARE(answers.asked().size(), 1);
        QVERIFY(dialog()->isVisible());
        QVERIFY(project() == open);
    }
};

TEST_SUITE(import_dialog_test, ImportDialogTest, QApplication)
#include "import_dialog_test.moc"
