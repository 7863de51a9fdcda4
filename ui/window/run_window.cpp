#include "ui/window/run_window.h"

#include "ui/exchange/files/examples.h"
#include "ui/window/appearance.h"
#include "ui/window/flat_style.h"
#include "ui/window/language/language.h"
#include "ui/window/language/language_menu.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDBusConnection>

#include <csignal>

namespace dynpert::ui {

void prepareApplication()
{
    // A write beyond the limit on file sizes then fails with a message, and does not end the process.
    std::signal(SIGXFSZ, SIG_IGN);
    QApplication::setOrganizationName("dynpert");
    QApplication::setApplicationName("dynpert");
    QApplication::setApplicationDisplayName("DynPERT");
    QApplication::setApplicationVersion(DYNPERT_WINDOW_VERSION);
    QApplication::setWindowIcon(QIcon(":/icons/dynpert.svg"));
    QApplication::setStyle(makeFlatStyle());
}

int runWindow(int argc, char** argv)
{
    const QApplication application(argc, argv);
    prepareApplication();
    followDesktop(QDBusConnection::sessionBus());
    applyLanguage(LanguageMenu::chosen());
    MainWindow* window = MainWindow::openAnother();
    const QStringList paths = QApplication::arguments().mid(1);
    if (paths.isEmpty())
        window->files().openExample(examples().front());
    else
        window->openFiles(paths);
    window->files().offerRecovery();
    return QApplication::exec();
}

} // namespace dynpert::ui
