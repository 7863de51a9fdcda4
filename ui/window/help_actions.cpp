#include "ui/window/help_actions.h"

#include "ui/window/help/help_window.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QMessageBox>

namespace dynpert::ui {
namespace {

void showAbout(QWidget* parent)
{
    const QStringList paragraphs{
        QStringLiteral("<big><b>DynPERT %1</b></big>").arg(QApplication::applicationVersion()),
        MainWindow::tr(
            "Shares resources among the activities of projects that keep arriving, and shows what to "
            "move when the network changes."),
        MainWindow::tr(
            "The model is that of Yaghoubi, Noori and Bagherpour, “Resource allocation in multi-server "
            "dynamic PERT networks using multi-objective programming and Markov process”."),
        MainWindow::tr(
            "Free software under the GNU General Public License, version 3 or later, with no warranty. "
            "Built with Qt %1, QCustomPlot, Eigen, NLopt and muParser.")
            .arg(qVersion()),
        MainWindow::tr(
            "The translations were made by a language model, and no native speaker has checked them.")};
    QMessageBox::about(parent, MainWindow::tr("About DynPERT"), "<p>" + paragraphs.join("</p><p>") + "</p>");
}

void showHelp(MainWindow& window, const QString& topic)
{
    auto* help = window.findChild<HelpWindow*>();
    if (!help)
        help = new HelpWindow(&window);
    help->showTopic(topic);
    help->show();
    help->raise();
    help->activateWindow();
}

} // namespace

void addHelpActions(MainWindow& window)
{
    window.menus().add(Group::Help, {"help", MainWindow::tr("&Getting Started")},
                       [&window] { showHelp(window, {}); });
    window.menus().add(
        Group::Help, {"helpOnView", MainWindow::tr("Help on This &View"), Qt::Key_F1},
        [&window] { showHelp(window, window.workspace().nameOfViewAt(window.focusWidget())); });
    window.menus().add(Group::Help, {"about", MainWindow::tr("&About DynPERT"), {}, "info"},
                       [&window] { showAbout(&window); });
}

} // namespace dynpert::ui
