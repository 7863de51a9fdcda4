#include "ui/window/file_actions.h"

#include "ui/exchange/files/examples.h"
#include "ui/exchange/files/recent_files.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QMenu>

namespace dynpert::ui {
namespace {

QMenu* makeRecentMenu(MainWindow& window)
{
    auto* menu = new QMenu(MainWindow::tr("Open &Recent"), &window);
    menu->setObjectName("recentFiles");
    QObject::connect(menu, &QMenu::aboutToShow, &window, [menu, &window] {
        menu->clear();
        const QStringList paths = recentFiles();
        for (const QString& path : paths) {
            const QFileInfo file(path);
            const QString folder = menu->fontMetrics().elidedText(file.path(), Qt::ElideMiddle, 320);
            const QString label = QStringLiteral("%1  (%2)").arg(file.fileName(), folder).replace(u'&', "&&");
            menu->addAction(u'&' + QString::number(menu->actions().size() + 1) + "  " + label, &window,
                            [&window, path] { window.files().open(path); });
        }
        menu->addSeparator();
        menu->addAction(MainWindow::tr("&Clear the List"), clearRecentFiles)->setEnabled(!paths.isEmpty());
    });
    return menu;
}

} // namespace

void addFileActions(MainWindow& window)
{
    Menus& menus = window.menus();
    FileKeeper& files = window.files();
    QAction* create = menus.add(Group::FileOpen, {"new", MainWindow::tr("&New"), QKeySequence::New, "new"},
                                [&files] { files.startNew(); });
    menus.add(Group::FileOpen, {"newWindow", MainWindow::tr("New &Window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N},
              MainWindow::openAnother);
    QAction* open = menus.add(Group::FileOpen, {"open", MainWindow::tr("&Open…"), QKeySequence::Open, "open"},
                              [&files] { files.chooseAndOpen(); });
    menus.add(Group::FileOpen, makeRecentMenu(window)->menuAction());
    QAction* save = menus.add(Group::FileSave, {"save", MainWindow::tr("&Save"), QKeySequence::Save, "save"},
                              [&files] { files.save(); });
    menus.add(Group::FileSave, {"saveAs", MainWindow::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
              [&files] { files.saveAs(); });
    menus.add(Group::FileClose, {"close", MainWindow::tr("&Close Window"), Qt::CTRL | Qt::Key_W},
              [&window] { window.close(); });
    menus.add(Group::FileClose, {"quit", MainWindow::tr("&Quit"), Qt::CTRL | Qt::Key_Q},
              QApplication::closeAllWindows);
    menus.add(Group::ToolFile, {create, open, save});

    for (const Example& example : examples()) {
        menus
            .add(Group::Examples, {example.key, example.title},
                 [&files, example] { files.openExample(example); })
            ->setStatusTip(example.summary);
    }
}

} // namespace dynpert::ui
