// Does the tasks of docs/guide in the real window, step by step, and writes the pictures of docs/images.
// It fails where a step cannot be done, or where a page quotes words that the window does not show.

#include "guide_reader.h"
#include "support/ui/input.h"
#include "support/ui/tables.h"
#include "ui/exchange/import/import_dialog.h"
#include "ui/exchange/records/records_dialog.h"
#include "ui/window/appearance.h"
#include "ui/window/language/language.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QTest>

using namespace dynpert;
using namespace dynpert::test;

namespace {

template <typename Dialog>
void waitUntilRead(Dialog& dialog)
{
    constexpr int patienceMilliseconds = 60'000;
    if (!QTest::qWaitFor([&] { return !dialog.isBusy(); }, patienceMilliseconds) || !takeKeyboard(dialog))
        throw std::runtime_error("The dialog did not finish reading");
}

void enterWork(GuideReader& window, const QString& meanTime, const QString& cost)
{
    window.type("activityForm/meanTime", meanTime);
    window.type("activityForm/cost", cost);
}

void drawBoatyard(GuideReader& window)
{
    window.command("new");
    window.type("projectForm/projectName", "Boat refit");
    window.type("projectForm/timeUnit", "week");
    window.type("projectForm/costUnit", "k$");
    window.type("projectForm/arrivalRate", "2");
    window.type("projectForm/deadline", "8");

    CanvasDriver canvas = window.canvas();
    const std::string survey = canvas.add({0, 60}, "Survey");
    const std::string hull = canvas.add({220, 0}, "Hull");
    const std::string engine = canvas.add({220, 120}, "Engine");
    const std::string seaTrial = canvas.add({440, 60}, "Sea trial");
    for (const std::string& repair : {hull, engine}) {
        canvas.link(survey, repair);
        canvas.link(repair, seaTrial);
    }

    const auto enter = [&](const std::string& id, const char* meanTime, const char* cost, const char* crews) {
        canvas.click(canvas.centre(id));
        enterWork(window, meanTime, cost);
        window.type("activityForm/allocation", crews);
    };
    enter(survey, "0.4", "2x", "1");
    enter(hull, "2.2", "5x", "5");
    enter(engine, "1.3", "4x", "3");
    enter(seaTrial, "0.3", "3x", "1");
    window.command("fitNetwork");
}

void tryTheIdeas(GuideReader& window)
{
    drawBoatyard(window);
    const auto setGoal = [&](const QString& row, const char* goal, const char* weight) {
        window.click(row + "/pursued");
        window.wait();
        window.type(row + "/targetBox", goal);
        window.type(row + "/weightBox", weight);
    };
    setGoal("costGoal", "50", "4");
    setGoal("meanGoal", "4", "1");
    window.expectQuoted("proposalHeadline");
    window.photograph("ideas-goals");
}

void drawAndImport(GuideReader& window)
{
    drawBoatyard(window);
    window.photograph("draw-network");
    const QTemporaryDir folder;
    {
        const Answers fileName({folder.filePath("boats.dynpert")});
        window.command("save");
    }

    QApplication::clipboard()->setText(window.printedTable());
    window.command("importCells");
    auto& dialog = window.find<ui::ImportDialog>("importDialog");
    waitUntilRead(dialog);
    typeOver(&window.find<QWidget>("importDialog/rate"), "0.4");
    waitUntilRead(dialog);
    window.photograph("import-dialog", dialog);

    window.click("importDialog/accept");
    if (!QTest::qWaitFor([&] { return !window.document().project().teams.empty(); }))
        throw std::runtime_error("The table's teams were not imported");
    window.turnTo("editors", "Teams");
    window.photograph("import-teams", window.find<QWidget>("editors"));
}

void staffToAPromise(GuideReader& window)
{
    window.openExample("repair-shop");
    window.turnTo("results", "Stations");
    window.photograph("staff-stations");

    window.commandWithAnswer("cheapestOnTime", "90");
    window.turnTo("results", "Completion time");
    window.expectQuoted("proposalAdvice");
    window.photograph("staff-proposal");

    window.click("applyProposalButton");
    window.expectQuoted("proposalAdvice");
}

void reactToAChange(GuideReader& window)
{
    window.openExample("engine-overhaul");
    window.click("applyProposalButton");
    window.wait();
    window.command("pinBaseline");

    const Link compressorToReassembly{"3", "6"};
    CanvasDriver canvas = window.canvas();
    canvas.click(canvas.along(compressorToReassembly));
    canvas.key(Qt::Key_I);
    canvas.enter("Coat blades");
    enterWork(window, "0.9", "2x");
    window.command("fitNetwork");

    window.turnTo("results", "Reallocation");
    window.expectQuoted("proposalAdvice");
    window.photograph("react-moves");
    window.turnTo("reallocationPages", "Four plans");
    window.photograph("react-plans", window.find<QWidget>("results"));

    window.click("acceptPlan");
    window.expectQuoted("proposalAdvice");
}

void forecastTodaysJobs(GuideReader& window)
{
    window.openExample("repair-shop");
    window.turnTo("results", "Today");
    window.photograph("today-list");

    window.turnTo("todayPages", "One more");
    window.photograph("today-one-more", window.find<QWidget>("results"));

    window.turnTo("todayPages", "Under way");
    clickCell(window.find<QTableView>("underWay"), 0);
    const std::string repair = "4";
    CanvasDriver canvas = window.canvas();
    canvas.click(canvas.centre(repair));
    window.photograph("today-progress");

    canvas.key(Qt::Key_Escape);
    window.click("addUnderWay");
    typeText("Job 372");
    window.wait();
}

void checkAgainstRecords(GuideReader& window)
{
    window.command("exampleRecords");
    auto& dialog = window.find<ui::RecordsDialog>("recordsDialog");
    waitUntilRead(dialog);
    window.expectQuoted("recordsDialog/counts");
    window.photograph("records-dialog", dialog);
    window.click("recordsDialog/accept");

    auto& results = window.find<QWidget>("results");
    window.turnTo("results", "Records");
    window.photograph("records-curve", results);

    window.turnTo("recordsPages", "Inputs");
    window.click("tickAll");
    window.click("takeOver");
    window.turnTo("recordsPages", "Waits");
    window.photograph("records-waits", results);

    window.click("addWait");
    window.expectQuoted("proposalAdvice");
}

/// Returns the faults that the page has.
QStringList followPage(const QString& page, void (*steps)(GuideReader&))
{
    try {
        GuideReader window(page);
        steps(window);
        return window.faults();
    } catch (const std::exception& error) {
        return {QStringLiteral("guide/%1.md: %2").arg(page, QString::fromUtf8(error.what()))};
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QString folder = QApplication::arguments().value(1);
    if (folder.isEmpty() || !QDir::setCurrent(folder) || !QDir().mkpath("images")) {
        qCritical("Usage: take_screenshots DOCS_FOLDER");
        return 2;
    }
    const PrivateHome home;
    ui::prepareApplication();
    ui::applyLanguage("en");
    ui::applyAppearance(ui::Appearance::Light);

    QStringList faults = followPage("ideas", tryTheIdeas);
    faults += followPage("draw-or-import", drawAndImport);
    faults += followPage("staff-to-a-promise", staffToAPromise);
    faults += followPage("react-to-a-change", reactToAChange);
    faults += followPage("forecast-todays-jobs", forecastTodaysJobs);
    faults += followPage("check-against-records", checkAgainstRecords);
    for (const QString& fault : std::as_const(faults))
        qCritical("%s", qUtf8Printable(fault));
    return faults.isEmpty() ? 0 : 1;
}
