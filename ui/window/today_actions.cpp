#include "ui/window/today_actions.h"

#include "ui/exchange/files/examples.h"
#include "ui/exchange/records/records_dialog.h"
#include "ui/views/records/records_view.h"
#include "ui/views/today/today_view.h"
#include "ui/window/main_window.h"

#include <QFileDialog>

namespace dynpert::ui {
namespace {

/// One for the life of the window, so that closing it never waits for a file that is still being read.
RecordsDialog& recordsDialogOf(MainWindow& window)
{
    auto* dialog = window.findChild<RecordsDialog*>();
    return dialog ? *dialog : *new RecordsDialog(window.document(), &window);
}

void chooseAndReadRecords(MainWindow& window)
{
    const QString filter = RecordsDialog::tr("Tables (%1)").arg("*.csv *.tsv *.txt *.xlsx *.xlsm") + ";;" +
                           RecordsDialog::tr("All files (*)");
    const QString path = QFileDialog::getOpenFileName(&window, RecordsDialog::tr("Read Records"),
                                                      window.files().folder(), filter);
    if (!path.isEmpty())
        recordsDialogOf(window).readFileAt(path);
}

} // namespace

void addTodayViews(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    const Document& document = window.document();
    auto* today = window.addView<TodayView>(Area::Results, "today", MainWindow::tr("Today"));
    auto* records = window.addView<RecordsView>(Area::Results, "records", MainWindow::tr("Records"));
    const auto offerTabs = [&workspace, &document, today, records] {
        workspace.setTabWanted(today, document.project().today != Today());
        workspace.setTabWanted(records, document.records() != nullptr);
    };
    QObject::connect(&document, &Document::changed, today, [&workspace, offerTabs, records](Changes changes) {
        // The records went with the project that was open before.
        if (changes.testFlag(Change::Replaced))
            workspace.showFirstResultInPlaceOf(records);
        offerTabs();
    });
    QObject::connect(&document, &Document::recordsChanged, records,
                     [&workspace, &document, offerTabs, today, records] {
                         offerTabs();
                         // A user who reads records from the Today view wants to stay there.
                         if (document.records() && !today->isVisible())
                             workspace.reveal(records);
                     });
    offerTabs();

    const auto read = [&window] { chooseAndReadRecords(window); };
    QObject::connect(today, &TodayView::recordsRequested, &window, read);
    QObject::connect(records, &RecordsView::recordsRequested, &window, read);
    Menus& menus = window.menus();
    menus.add(Group::FileExchange,
              {"readRecords", MainWindow::tr("Read Recor&ds…"), Qt::CTRL | Qt::SHIFT | Qt::Key_D}, read);
    menus.add(Group::PlanToday, {"addProjectUnderWay", MainWindow::tr("Add a Project Under &Way")},
              [&workspace, today] {
                  workspace.reveal(today);
                  today->addProject();
              });
    menus.add(Group::PlanToday, {"workingCalendar", MainWindow::tr("Working Calen&dar…")},
              [today] { today->editCalendar(); });
    menus
        .add(Group::ExampleRecords, {"exampleRecords", Example::tr("Repair Shop with &Generated Records")},
             [&window] {
                 if (window.files().openExample(exampleWithRecords()))
                     recordsDialogOf(window).readFileAt(exampleRecordsPath());
             })
        ->setStatusTip(
            Example::tr("Simulated records, not those of a real shop. Which entries do they correct?"));
}

} // namespace dynpert::ui
