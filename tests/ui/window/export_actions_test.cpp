#include "core/io/files.h"
#include "support/exports.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/window_driver.h"
#include "ui/exchange/export/exporter.h"
#include "ui/exchange/export/print_dialog.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/diagram/diagram_view.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/plot/plot.h"
#include "ui/window/appearance.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPrinter>
#include <QRadioButton>
#include <QTextDocument>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

class ExportActionsTest : public QObject {
    Q_OBJECT

    QString news() { return m_window->workspace().banners().text(Exporter::topic); }

    /// Opens File > Export, and clicks the entries that start with `labels` in turn.
    void pick(const QStringList& labels)
    {
        m_window->find<QMenu>("export").popup(m_window->geometry().center());
        for (const QString& label : labels) {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            QVERIFY(menu);
            const QList<QAction*> actions = menu->actions();
            const auto entry = std::ranges::find_if(actions, [&](const QAction* action) {
                return action->text().remove(u'&').startsWith(label);
            });
            QVERIFY2(entry != actions.end(), qPrintable(label));
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*entry).center());
            if ((*entry)->menu())
                QTRY_VERIFY((*entry)->menu()->isVisible());
        }
    }

    /// The path of the file.
    QString exported(const QStringList& labels, const QString& name)
    {
        QString path = m_home->filePath(name);
        const Answers answers({path});
        pick(labels);
        m_window->wait();
        return path;
    }

    void reveal(const QString& view)
    {
        m_window->workspace().reveal(&m_window->find<QWidget>(view));
        QApplication::processEvents();
        m_window->wait();
    }

    std::unique_ptr<PrivateHome> m_home;
    std::unique_ptr<WindowDriver> m_window;

private slots:
    void initTestCase()
    {
        prepareApplication();
        applyAppearance(Appearance::Dark);
    }

    void init()
    {
        m_home = std::make_unique<PrivateHome>();
        m_window = std::make_unique<WindowDriver>();
        m_window->findChild<ModelComparison*>()->setPrecision(0);
        m_window->document().reset(hostileProject());
        m_window->wait();
    }

    void cleanup() { m_window.reset(); }

    void theReportIsOfTheProjectAsItWasAtTheStart()
    {
        const QString path = m_home->filePath("report.pdf");
        const Answers answers({path});
        m_window->key(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(!m_window->find<QAction>("print").isEnabled());
        m_window->document().reset({});
        m_window->wait();
        QCOMPARE(news(), "Exported to " + path + '.');
        QVERIFY(textInPdf(path).contains("<b>x</b>"));
        QVERIFY(m_window->find<QAction>("print").isEnabled());
    }

    void theNewsGoesWithItsProject()
    {
        exported({"Allocation"}, "table.csv");
        QVERIFY(news().startsWith("Exported"));
        m_window->document().reset({});
        QCOMPARE(news(), "");
    }

    void cancellingLeavesTheFileAlone()
    {
        const QString path = m_home->filePath("report.pdf");
        writeFile(path, "old");
        m_window->findChild<Exporter*>()->save(Subject::Report, ExportFormat::Pdf, path);
        m_window->choose(Exporter::topic, "Cancel");
        m_window->wait();
        QVERIFY(!m_window->findChild<Exporter*>()->isBusy());
        QCOMPARE(news(), "");
        m_window.reset();
        QCOMPARE(readFile(path), "old");
    }

    void aFailureNamesItsCause()
    {
        QVERIFY(!QFile::exists(exported({"Allocation"}, "table.docx")));
        QVERIFY2(news().contains("xlsx, csv"), qPrintable(news()));
        m_window->document().edit("Overload", [](Project& project) { project.arrivalRate = 1000; });
        QVERIFY(!QFile::exists(exported({"Generator"}, "q.mtx")));
        QVERIFY2(news().startsWith("Nothing was exported. “"), qPrintable(news()));
    }

    void theChosenViewIsExportedWhole()
    {
        auto& plot = m_window->find<Plot>("completionPlot");
        const QByteArray whole = readFile(exported({"Picture", plot.accessibleName()}, "whole.svg"));
        QVERIFY(textInSvg(whole).contains("Deadline"));
        QVERIFY(textInSvg(whole).contains("Exact for the Markov chain."));
        const Range before = plot.shown();
        plot.actions().constFirst()->trigger();
        QVERIFY(plot.shown() != before);
        QCOMPARE(readFile(exported({"Picture", plot.accessibleName()}, "zoomed.svg")), whole);

        reveal("arcView");
        const QString arcs = m_window->find<DiagramView>("arcDiagram").accessibleName();
        QVERIFY(!textInSvg(readFile(exported({"Picture", arcs}, "arcs.svg"))).contains("A1:2"));
        m_window->click("arcView/phases");
        m_window->wait();
        QVERIFY(textInSvg(readFile(exported({"Picture", arcs}, "phases.svg"))).contains("A1:2"));
    }

    void theClipboardGetsALightPicture()
    {
        pick({"Copy Picture", "Network"});
        m_window->wait();
        const QImage image = QApplication::clipboard()->image();
        QVERIFY(image.width() > 1000);
        QVERIFY(
            image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0).lightness() >
            220);
        const QString text = textInSvg(QApplication::clipboard()->mimeData()->data("image/svg+xml"));
        for (const QString& name : hostileNames())
            QVERIFY2(text.contains(name), qPrintable(name));
    }

    void printingGivesTheChosenPagesOfTheReport()
    {
        const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
        printer->setOutputFileName(m_home->filePath("printed.pdf"));
        PrintDialog dialog(printer.get());
        dialog.show();
        // Qt offers the list of pages only for a printer, and a test has none.
        auto* typed = dialog.findChild<QRadioButton*>("pagesRadioButton");
        auto* list = dialog.findChild<QLineEdit*>("pagesLineEdit");
        QVERIFY(typed && list);
        typed->setEnabled(true);
        QTest::keyClick(typed, Qt::Key_Space);
        QTest::keyClicks(list, "2-3");
        const Answers noComplaint({"OK"});
        QTest::keyClick(&dialog, Qt::Key_Return);
        QCOMPARE(noComplaint.asked(), QStringList());
        QCOMPARE(dialog.result(), QDialog::Accepted);
        // With the list itself chosen, Qt would have CUPS pick the pages a second time.
        QVERIFY(!typed->isChecked());
        m_window->findChild<Exporter*>()->print(printer);
        m_window->wait();
        const QString text = textInPdf(m_home->filePath("printed.pdf"));
        QVERIFY2(text.contains("Page 2 of") && text.contains("Page 3 of"), qPrintable(news() + text));
        QCOMPARE(text.count("Page "), 2);
    }

    void namesStayTextInEveryView()
    {
        m_window->document().edit("Pin", [](Project& project) { project.baseline = {project.activities}; });
        m_window->document().select({m_window->document().project().activities[1].id});
        int seen = 0;
        for (const bool overloaded : {false, true}) {
            if (overloaded)
                m_window->document().edit("Overload", [](Project& project) { project.arrivalRate = 1000; });
            for (const char* view : {"completionView", "arcView", "statesView", "stationsView"})
                reveal(view);
            const auto isMarkup = [](const QString& text) {
                return text.contains("<b>x") || text.contains("<i>d");
            };
            for (const QWidget* widget : m_window->findChildren<QWidget*>()) {
                QVERIFY2(!isMarkup(widget->toolTip()) || !Qt::mightBeRichText(widget->toolTip()),
                         qPrintable(widget->toolTip()));
                if (const auto* label = qobject_cast<const QLabel*>(widget);
                    label && isMarkup(label->text())) {
                    QVERIFY2(label->textFormat() == Qt::PlainText, qPrintable(label->text()));
                    ++seen;
                }
            }
        }
        QVERIFY(seen > 0);
    }
};

TEST_SUITE(export_actions_test, ExportActionsTest, QApplication)
#include "export_actions_test.moc"
