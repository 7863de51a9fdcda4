// Drives the real window with mouse and key events, and writes the pictures of the README and of
// the docs into the folder that is its argument.

#include "core/io/project_file.h"
#include "support/ui/canvas_driver.h"
#include "support/ui/window_driver.h"
#include "ui/widgets/diagram/diagram_view.h"
#include "ui/exchange/files/examples.h"
#include "ui/exchange/import/import_dialog.h"
#include "ui/window/language/language.h"
#include "ui/editor/problems/problems_list.h"
#include "ui/window/appearance.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QTest>

using namespace dynpert;
using namespace dynpert::test;

namespace {

void fillScreen(WindowDriver& window)
{
    window.resize(1366, 768);
    window.workspace().resetLayout();
    window.wait();
}

void shoot(WindowDriver& window, const QString& name)
{
    window.wait();
    // Views lay themselves out, and start their own jobs, only once they are seen.
    QTest::qWait(400);
    window.wait();
    if (!window.grab().save(name + ".png"))
        throw std::runtime_error("Cannot write " + name.toStdString() + ".png");
}

void showExample()
{
    WindowDriver window;
    fillScreen(window);
    window.files().openExample(ui::examples().front());
    window.document().select({"4"});
    shoot(window, "window");

    window.document().edit({}, [](Project& project) {
        for (Activity& activity : project.activities)
            activity.cv = 0.3;
    });
    window.key(Qt::Key_R, Qt::ControlModifier);
    shoot(window, "queues");
}

void showTeams()
{
    WindowDriver window;
    fillScreen(window);
    window.document().reset(loadProject(":/examples/repair-shop.dynpert").project);
    window.document().select({"5"});
    window.find<QAction>("stationsTab").trigger();
    shoot(window, "teams");
}

void showToday()
{
    WindowDriver window;
    fillScreen(window);
    window.files().openExample(ui::exampleWithRecords());
    window.find<QAction>("todayTab").trigger();
    window.wait();
    window.document().markProject(0);
    shoot(window, "today");
}

void showImport()
{
    WindowDriver window;
    fillScreen(window);
    QApplication::clipboard()->setText("ID\tTask\tDuration\tPredecessors\tResource\t% Complete\n"
                                       "1\tSurvey\t2 days\t\tSurveyor\t100%\n"
                                       "2\tHull\t9 days\t1\n"
                                       "3\t   Strip\t3 days\t\tWelders\t50%\n"
                                       "4\t   Weld\t6 days\t3\tWelders\n"
                                       "5\tEngine\t1 week\t1\tFitters\n"
                                       "6\tPaint\t2 days\t2\tPainters\n"
                                       "7\tSea trial\t1 day\t5, 6FS+2d\tSurveyor\n");
    window.find<QAction>("importCells").trigger();
    auto& dialog = window.find<ui::ImportDialog>("importDialog");
    const auto& network = window.find<ui::DiagramView>("importDialog/importedNetwork");
    if (!QTest::qWaitFor([&] { return !dialog.isBusy() && network.diagram(); }) ||
        !dialog.grab().save("import.png"))
        throw std::runtime_error("Cannot write import.png");
    dialog.reject();
}

void walk()
{
    WindowDriver window;
    fillScreen(window);
    CanvasDriver canvas(*window.findChild<ui::NetworkView*>());
    window.type("projectForm/projectName", "Boat refit");
    window.type("projectForm/deadline", "1.2");
    window.type("projectForm/budget", "15");

    const auto add = [&](QPointF place, const QString& name, const QString& meanTime, const QString& cost) {
        std::string id = canvas.add(place, name);
        window.type("activityForm/meanTime", meanTime);
        window.type("activityForm/cost", cost);
        return id;
    };
    const std::string survey = add({0, 60}, "Survey", "0.15", "2x");
    const std::string hull = add({200, 0}, "Hull", "0.35", "5x");
    const std::string engine = add({200, 120}, "Engine", "0.16", "4x");
    const std::string trial = add({600, 60}, "Sea trial", "0.07", "3x");
    for (const std::string& repair : {hull, engine}) {
        canvas.link(survey, repair);
        canvas.link(repair, trial);
    }
    canvas.click(canvas.centre(hull));
    canvas.key(Qt::Key_Home);
    shoot(window, "walk-network");

    auto* problems = window.findChild<ui::ProblemsList*>();
    QTest::mouseClick(problems->viewport(), Qt::LeftButton, {}, problems->mendRect(0).center());
    window.click("suggestGoalsButton");
    window.wait();
    window.drag("costGoal/targetSlider", 0.4);
    shoot(window, "walk-goals");

    window.click("applyProposalButton");
    window.wait();
    window.key(Qt::Key_B, Qt::ControlModifier);
    canvas.click(canvas.along({hull, trial}));
    canvas.key(Qt::Key_I);
    canvas.enter("Paint");
    window.type("activityForm/meanTime", "0.18");
    window.type("activityForm/cost", "2x");
    window.find<QAction>("fitNetwork").trigger();
    window.find<QAction>("reallocationTab").trigger();
    shoot(window, "walk-reallocation");
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QString folder = QApplication::arguments().value(1);
    if (folder.isEmpty() || !QDir().mkpath(folder) || !QDir::setCurrent(folder)) {
        qCritical("Usage: take_screenshots FOLDER");
        return 2;
    }
    const PrivateHome home;
    ui::prepareApplication();
    ui::applyLanguage("en");
    ui::applyAppearance(ui::Appearance::Light);
    try {
        showExample();
        showTeams();
        showToday();
        showImport();
        walk();
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
    return 0;
}
