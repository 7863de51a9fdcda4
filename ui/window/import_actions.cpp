#include "ui/window/import_actions.h"

#include "ui/editor/canvas/network_view.h"
#include "ui/exchange/import/import_dialog.h"
#include "ui/window/main_window.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

namespace dynpert::ui {
namespace {

/// One for the life of the window, so that closing it never waits for a file that is still being read.
ImportDialog& importDialogOf(MainWindow& window)
{
    auto* dialog = window.findChild<ImportDialog*>();
    if (!dialog)
        dialog = new ImportDialog([&window](const Project& project) { return window.files().adopt(project); },
                                  &window);
    return *dialog;
}

void chooseAndImport(MainWindow& window)
{
    const QString filter = ImportDialog::tr("Tables, schedules and benchmarks (%1)")
                               .arg("*." + importing::importSuffixes().join(" *.")) +
                           ";;" + ImportDialog::tr("All files (*)");
    const QString path = QFileDialog::getOpenFileName(&window, ImportDialog::tr("Import a Plan"),
                                                      window.files().folder(), filter);
    if (!path.isEmpty())
        importDialogOf(window).importFile(path);
}

} // namespace

void addImportActions(MainWindow& window)
{
    const auto paste = [&window] { importDialogOf(window).importText(QGuiApplication::clipboard()->text()); };
    window.menus().add(Group::FileExchange,
                       {"import", ImportDialog::tr("&Import…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O},
                       [&window] { chooseAndImport(window); });
    window.menus().add(
        Group::FileExchange,
        {"importCells", ImportDialog::tr("Import Copied Ce&lls…"), Qt::CTRL | Qt::SHIFT | Qt::Key_V}, paste);
    QObject::connect(window.findChild<NetworkView*>(), &NetworkView::cellsPasted, &window, paste);
    window.files().setImporter([&window](const QString& path) {
        // The last three cannot be read, and the dialog says how to save them so that they can.
        const QStringList suffixes = importing::importSuffixes() + QStringList{"mpp", "xls", "ods"};
        const bool isPlan = suffixes.contains(QFileInfo(path).suffix().toLower());
        if (isPlan)
            importDialogOf(window).importFile(path);
        return isPlan;
    });
}

} // namespace dynpert::ui
