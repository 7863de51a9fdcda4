#include "stalls.h"
#include "support/parallel_project.h"
#include "support/ui/desk.h"
#include "ui/views/states/states_view.h"

#include <QApplication>
#include <QLineEdit>
#include <QTableView>
#include <QThread>

#include <benchmark/benchmark.h>

namespace dynpert::test {
namespace {

/// Does `input`, and runs the event loop until all work is done. Returns the longest stretch for which that
/// held the window's thread, in milliseconds of its own processor time.
double longestHold(const Desk& desk, const std::function<void()>& input)
{
    Stalls stalls(threadMilliseconds);
    stalls.time([&] {
        input();
        QApplication::processEvents();
    });
    for (bool busy = true; busy; QThread::msleep(1)) {
        busy = desk.results.isBusy();
        stalls.time([] { QApplication::processEvents(); });
    }
    return stalls.longest();
}

/// The argument is the power of two that the states number.
void listStates(benchmark::State& state)
{
    Desk desk({});
    auto* view = desk.add<ui::StatesView>();
    auto* list = view->findChild<QTableView*>("stateList");
    if (!desk.open())
        return state.SkipWithError("The window did not open");
    const auto measure = [&](const char* name, const std::function<void()>& input) {
        double& longest = state.counters[name].value;
        longest = std::max(longest, longestHold(desk, input));
    };
    while (state.KeepRunning()) {
        measure("listing_ms", [&] { desk.document.reset(inParallel(static_cast<int>(state.range(0)))); });
        list->setFocus();
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_PageDown, Qt::Key_End, Qt::Key_PageUp, Qt::Key_Up})
            measure("scrolling_ms", [&] { pressKey(key); });
        measure("selecting_ms", [&] { desk.document.select({"3"}); });
        measure("filtering_ms", [] { typeText("3"); });
        measure("filtering_ms", [] { pressKey(Qt::Key_Backspace); });
    }
    state.counters["rows"] = list->model()->rowCount();
}

} // namespace

BENCHMARK(listStates)->Arg(20)->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace dynpert::test
