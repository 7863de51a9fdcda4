#include "core/io/project_file.h"
#include "core/optimize/objective_ranges.h"
#include "stalls.h"
#include "support/projects.h"
#include "support/ui/window_driver.h"

#include <QSlider>

#include <benchmark/benchmark.h>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// Runs the event loop until `isDone`, and once more for the painting.
void paintWhen(const std::function<bool()>& isDone)
{
    while (!isDone())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents();
}

/// With goals that leave the sliders something to change.
void open(WindowDriver& window, const char* name)
{
    Project project = knownCase(name);
    project.goals = suggestGoals(objectiveRanges(Model(project)), false);
    window.document().reset(project);
    window.wait();
}

/// The first example on the queues, with its goals. Its loads are up to 87%.
Project exampleOnQueues(double cv)
{
    Project project = loadProject(":/examples/engine-overhaul.dynpert").project;
    project.timeModel = TimeModel::Queues;
    for (Activity& activity : project.activities)
        activity.cv = cv;
    return project;
}

/// From a key press on a goal's slider to the painted proposal.
void sliderMove(benchmark::State& state, const char* name, bool waitsForTheEnd)
{
    WindowDriver window;
    open(window, name);
    const ui::Job<Proposal>& job = window.results().proposal();
    auto& slider = window.find<QSlider>("meanGoal/targetSlider");
    for (int move = 0; state.KeepRunning(); ++move) {
        const std::shared_ptr<const Proposal> before = job.result();
        QTest::keyClick(&slider, move % 40 < 20 ? Qt::Key_Right : Qt::Key_Left);
        paintWhen([&] { return job.result() != before && !(waitsForTheEnd && job.isRunning()); });
    }
}

/// From a new allocation to the painted curve, sampled or exact.
void edit(benchmark::State& state, const char* name, bool waitsForTheEnd)
{
    WindowDriver window;
    open(window, name);
    const ui::Job<Forecast>& job = window.results().current();
    for (std::size_t a = 0; state.KeepRunning(); ++a) {
        window.document().edit({}, [&](Project& project) { *project.activities[a].terms.allocation += 1; });
        paintWhen([&] { return job.isCurrent() && !(waitsForTheEnd && job.isRunning()); });
    }
}

/// The same on the queues, to the first proposal, while the search that the last move started is still under
/// way.
void sliderMoveOnQueues(benchmark::State& state, const std::function<Project()>& project)
{
    WindowDriver window;
    window.document().reset(project());
    window.wait();
    const ui::Job<Proposal>& job = window.results().proposal();
    auto& slider = window.find<QSlider>("costGoal/targetSlider");
    for (int move = 0; state.KeepRunning(); ++move) {
        QTest::keyClick(&slider, move % 80 < 40 ? Qt::Key_Right : Qt::Key_Left);
        paintWhen([&] { return job.isCurrent(); });
    }
}

/// The example with its highest load at 90%.
Project busyExample(double cv, bool hasSingleServers)
{
    Project project = exampleOnQueues(cv);
    const Model model(project);
    const std::vector<Station> stations = model.stations(model.currentAllocation());
    project.arrivalRate *= 0.9 / std::ranges::max(stations, {}, &Station::load).load();
    for (std::size_t a = 0; a < stations.size() && hasSingleServers; ++a)
        project.activities[a].terms = {roundTripNumber(stations[a].meanTime / stations[a].servers),
                                       project.activities[a].terms.cost, 1};
    return project;
}

/// From a new arrival rate, which leaves nothing to remember, to the painted curve whose mean is known to the
/// share `precision`. All the window's other jobs run too.
void editOnQueues(benchmark::State& state, const std::function<Project()>& project, double precision)
{
    WindowDriver window;
    window.document().reset(project());
    const ui::Job<Forecast>& job = window.results().current();
    while (state.KeepRunning()) {
        state.PauseTiming();
        window.wait();
        state.ResumeTiming();
        window.document().edit({}, [](Project& edited) { edited.arrivalRate *= 0.9999; });
        paintWhen([&] {
            return job.isCurrent() && job.result()->errors[Objective::Mean] <=
                                          precision * job.result()->figures[Objective::Mean];
        });
    }
}

/// The longest that the whole window is deaf while a project opens, is edited, and all its jobs run.
void longestStall(benchmark::State& state, const char* name)
{
    WindowDriver window;
    const Project project = knownCase(name);
    Stalls stalls;
    const auto after = [&](const std::function<void()>& action) {
        stalls.time(action);
        for (const QDeadlineTimer over(3000); !over.hasExpired(); QTest::qSleep(1))
            stalls.time([] { QCoreApplication::processEvents(); });
    };
    while (state.KeepRunning()) {
        after([&] { window.document().reset(project); });
        after([&] { window.document().edit({}, [](Project& edited) { edited.arrivalRate *= 0.9; }); });
        after([&] { window.document().undoStack().undo(); });
        after([&] { window.results().cancel(); });
    }
    state.counters["longest_ms"] = stalls.longest();
}

} // namespace

BENCHMARK_CAPTURE(sliderMove, six_stations, "six-stations", true)->Iterations(80);
BENCHMARK_CAPTURE(sliderMove, speed_1, "speed-1", true)->Iterations(80);
BENCHMARK_CAPTURE(sliderMove, servers_12, "servers-12", true)->Iterations(80);
BENCHMARK_CAPTURE(sliderMove, thirty_unproven, "thirty", false)->Iterations(20);
BENCHMARK_CAPTURE(sliderMove, thirty_proven, "thirty", true)->Iterations(10);
BENCHMARK_CAPTURE(edit, thirty_sampled, "thirty", false)->Iterations(20);
BENCHMARK_CAPTURE(edit, thirty_exact, "thirty", true)->Iterations(20);
BENCHMARK_CAPTURE(sliderMoveOnQueues, steady, [] { return exampleOnQueues(0.3); })->Iterations(160);
BENCHMARK_CAPTURE(sliderMoveOnQueues, erratic, [] { return exampleOnQueues(1.5); })->Iterations(160);
BENCHMARK_CAPTURE(sliderMoveOnQueues, teams, [] { return knownCase("shop-first-come"); })->Iterations(160);
BENCHMARK_CAPTURE(
    editOnQueues, teams_to_1_percent, [] { return knownCase("shop-least-slack"); }, 0.01)
    ->Iterations(10);
BENCHMARK_CAPTURE(
    editOnQueues, steady_first_curve, [] { return busyExample(0.3, false); }, 1)
    ->Iterations(20);
BENCHMARK_CAPTURE(
    editOnQueues, steady_to_1_percent, [] { return busyExample(0.3, false); }, 0.01)
    ->Iterations(20);
BENCHMARK_CAPTURE(
    editOnQueues, exponential_to_1_percent, [] { return busyExample(1, false); }, 0.01)
    ->Iterations(20);
BENCHMARK_CAPTURE(
    editOnQueues, erratic_to_1_percent, [] { return busyExample(2, false); }, 0.01)
    ->Iterations(10);
BENCHMARK_CAPTURE(
    editOnQueues, single_servers_to_1_percent, [] { return busyExample(1, true); }, 0.01)
    ->Iterations(10);
BENCHMARK_CAPTURE(longestStall, thirty, "thirty")->Iterations(1);
BENCHMARK_CAPTURE(longestStall, large_120, "large-120")->Iterations(1);
BENCHMARK_CAPTURE(longestStall, large_1000, "large-1000")->Iterations(1);
