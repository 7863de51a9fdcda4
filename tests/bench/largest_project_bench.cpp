#include "core/io/project_file.h"
#include "stalls.h"
#include "support/ui/canvas_fixture.h"
#include "support/ui/window_driver.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QTest>

#include <benchmark/benchmark.h>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// Does `act` in a window of 10,000 activities. The counters are the most processor time that the window's
/// thread spends at a stretch, in the action and in the second after it, when the jobs deliver.
void stall(benchmark::State& state, const std::function<void(WindowDriver&, const QString& path)>& act)
{
    const PrivateHome home;
    const QString path = home.filePath("large.dynpert");
    saveProject(meshOf(10'000, 20), path);
    WindowDriver window;
    window.files().open(path);
    // On a slow machine, opening shows a progress dialog.
    if (!takeKeyboard(window)) {
        state.SkipWithError("The window did not become active");
        return;
    }
    window.document().select({"5000"});
    QTest::qWait(2000);
    Stalls inAction(threadMilliseconds);
    Stalls afterwards(threadMilliseconds);
    for ([[maybe_unused]] const auto step : state) {
        inAction.time([&] { act(window, path); });
        for (const QDeadlineTimer end(1000); !end.hasExpired(); QTest::qSleep(2))
            afterwards.time([] { QApplication::processEvents(); });
    }
    state.counters = {{"action_ms", inAction.longest()}, {"afterwards_ms", afterwards.longest()}};
}

auto typingIn(const QString& field)
{
    return [field](WindowDriver& window, const QString& /*path*/) {
        window.find<QWidget>(field).setFocus();
        typeText("1");
    };
}

void reopen(WindowDriver& window, const QString& path)
{
    window.files().open(path);
}

void saveAgain(WindowDriver& window, const QString& /*path*/)
{
    window.files().save();
}

} // namespace

BENCHMARK_CAPTURE(stall, name, typingIn("activityForm/name"))->Iterations(4);
BENCHMARK_CAPTURE(stall, number, typingIn("activityForm/max"))->Iterations(4);
BENCHMARK_CAPTURE(stall, open, reopen)->Iterations(2);
BENCHMARK_CAPTURE(stall, save, saveAgain)->Iterations(2);
