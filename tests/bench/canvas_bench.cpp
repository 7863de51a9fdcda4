#include "stalls.h"
#include "support/ui/canvas_fixture.h"
#include "ui/editor/canvas/navigation.h"

#include <QApplication>
#include <QThread>

#include <benchmark/benchmark.h>

#include <cmath>

using namespace dynpert;
using namespace dynpert::test;

namespace {

constexpr QSize screenSize(1366, 768);

/// A canvas that fills a small screen, at rest. The arguments are the activities and the zoom in percent.
struct RestingCanvas : CanvasFixture {
    explicit RestingCanvas(const benchmark::State& state)
        : CanvasFixture(meshOf(static_cast<int>(state.range(0)), static_cast<int>(std::sqrt(state.range(0)))))
    {
        results.cancel();
        resize(screenSize);
        while (view.network().nodes().empty())
            QApplication::processEvents();
        view.fit(view.network().bounds());
        view.zoomTo(static_cast<double>(state.range(1)) / 100);
        QApplication::processEvents();
    }

    /// One frame is `input`, and then painting all of the canvas.
    template <typename Input>
    void runFrames(benchmark::State& state, Input input)
    {
        Stalls stalls;
        double phase = 0;
        while (state.KeepRunning()) {
            stalls.time([&] {
                input(phase += 0.1);
                view.viewport()->update();
                QApplication::processEvents();
            });
        }
        state.counters["longest_ms"] = stalls.longest();
    }

    void runDrag(benchmark::State& state)
    {
        const QPointF middle = view.visibleArea().center();
        const QPointF grip =
            user.centre(*ui::canvas::nearestTo(project(), ui::canvas::quickPlaces(project()), middle));
        user.hold(grip, grip + QPointF(40, 40));
        runFrames(state,
                  [&](double phase) { user.moveTo(grip + 60 * QPointF(std::cos(phase), std::sin(phase))); });
    }
};

void dragOne(benchmark::State& state)
{
    RestingCanvas(state).runDrag(state);
}

void dragAll(benchmark::State& state)
{
    RestingCanvas canvas(state);
    canvas.user.key(Qt::Key_A, Qt::ControlModifier);
    canvas.runDrag(state);
}

/// Every frame has a scale of its own, so no glyph is found in a cache.
void zoom(benchmark::State& state)
{
    RestingCanvas canvas(state);
    const double middle = canvas.view.zoom();
    canvas.runFrames(state, [&](double phase) {
        canvas.view.zoomTo(middle * (1 + 0.1 * std::sin(phase)), QPointF(400, 300));
    });
}

/// From handing the document a project until it is drawn, and then renaming and moving one activity. The
/// arguments are the activities and whether they have positions.
void openAndEdit(benchmark::State& state)
{
    const Project project = meshOf(static_cast<int>(state.range(0)),
                                   static_cast<int>(std::sqrt(state.range(0))), state.range(1) != 0);
    Stalls opening;
    Stalls editing;
    while (state.KeepRunning()) {
        CanvasFixture canvas;
        canvas.resize(screenSize);
        const auto await = [](Stalls& stalls, auto isDone) {
            do {
                QThread::msleep(1);
                stalls.time([] { QApplication::processEvents(); });
            } while (!isDone());
        };
        Project copy = project;
        opening.time([&] { canvas.document.reset(std::move(copy)); });
        canvas.results.cancel();
        await(opening, [&] { return !canvas.view.network().nodes().empty(); });
        canvas.user.key(Qt::Key_Right);
        editing.time([&] {
            canvas.user.key(Qt::Key_F2);
            canvas.user.key(Qt::Key_X);
        });
        await(editing, [&] { return canvas.user.look(*canvas.document.selection().begin()).label == u"x"; });
        canvas.user.key(Qt::Key_Return);
        editing.time([&] { canvas.user.key(Qt::Key_Down, Qt::ControlModifier); });
    }
    state.counters["opening_ms"] = opening.longest();
    state.counters["editing_ms"] = editing.longest();
}

} // namespace

// At 25% all 500 activities are in sight, and at 45% the most that are drawn in full.
BENCHMARK(dragOne)
    ->ArgsProduct({{500}, {25, 45, 100}})
    ->Args({10'000, 6})
    ->Args({10'000, 100})
    ->Unit(benchmark::kMillisecond);
BENCHMARK(dragAll)->ArgsProduct({{500}, {25, 45, 100}})->Unit(benchmark::kMillisecond);
BENCHMARK(zoom)
    ->ArgsProduct({{500}, {25, 45, 100}})
    ->Args({10'000, 6})
    ->Args({10'000, 100})
    ->Unit(benchmark::kMillisecond);
BENCHMARK(openAndEdit)
    ->ArgsProduct({{120, 1'000, 10'000}, {0, 1}})
    ->Iterations(3)
    ->Unit(benchmark::kMillisecond);
