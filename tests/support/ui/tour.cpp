#include "support/ui/tour.h"

#include "support/projects.h"
#include "ui/exchange/files/examples.h"
#include "ui/exchange/import/import_dialog.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/notices/banners.h"

#include <QAbstractButton>
#include <QDialog>
#include <QTabBar>
#include <QTest>

namespace dynpert::test {
namespace {

/// Turns to every page within `holder` that a tab bar leads to.
void turnPages(QWidget& holder, std::set<QTabBar*>& done, const std::function<void()>& shown)
{
    for (QTabBar* bar : holder.findChildren<QTabBar*>()) {
        if (!bar->isVisible() || !done.insert(bar).second)
            continue;
        for (int tab = 0; tab < bar->count(); ++tab) {
            bar->setCurrentIndex(tab);
            shown();
            turnPages(holder, done, shown);
        }
    }
}

void visitDialog(WindowDriver& window, const std::function<void()>& open,
                 const std::function<void(QWidget&)>& visit)
{
    bool visited = false;
    QTimer poll;
    // The dialog may run an event loop of its own.
    QObject::connect(&poll, &QTimer::timeout, &poll, [&] {
        for (QDialog* dialog : window.findChildren<QDialog*>()) {
            const auto* importer = qobject_cast<ui::ImportDialog*>(dialog);
            if (!dialog->isVisible() || (importer && importer->isBusy()))
                continue;
            poll.stop();
            std::set<QTabBar*> done;
            visit(*dialog);
            turnPages(*dialog, done, [&] { visit(*dialog); });
            dialog->reject();
            visited = true;
            return;
        }
    });
    poll.start(10);
    open();
    if (!QTest::qWaitFor([&] { return visited; }, 60'000))
        throw std::runtime_error("A dialog did not open");
}

} // namespace

void tour(WindowDriver& window, const std::function<void(QWidget&)>& visit)
{
    window.findChild<ui::ModelComparison*>()->setPrecision(std::ranges::max(ui::ModelComparison::precisions));
    window.files().openExample(ui::examples().at(1));
    window.document().select({window.document().project().activities.front().id});
    window.workspace().banners().post("tour", "A banner");
    const auto shown = [&] {
        window.wait();
        visit(window);
    };
    std::set<QTabBar*> done;
    turnPages(window, done, shown);

    for (const char* action : {"eulerMethod", "help", "about"})
        visitDialog(
            window, [&] { window.find<QAction>(action).trigger(); }, visit);
    visitDialog(
        window, [&] { window.find<QAbstractButton>("estimate").click(); }, visit);
    visitDialog(
        window, [&] { window.files().open(dataPath("import/refit.csv")); }, visit);
}

} // namespace dynpert::test
