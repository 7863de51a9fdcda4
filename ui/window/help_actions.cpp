#include "ui/window/help_actions.h"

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
            .arg(qVersion())};
    QMessageBox::about(parent, MainWindow::tr("About DynPERT"), "<p>" + paragraphs.join("</p><p>") + "</p>");
}

} // namespace

void addHelpActions(MainWindow& window)
{
    window.menus().add(Group::Help, {"about", MainWindow::tr("&About DynPERT"), {}, "info"},
                       [&window] { showAbout(&window); });
}

} // namespace dynpert::ui
