#include "core/simulate/simulation.h"
#include "support/projects.h"

#include <benchmark/benchmark.h>

namespace {

using namespace dynpert;

/// The rates count only the measured projects, so the time of the warm-ups counts against them.
void simulation(benchmark::State& state, const char* name, std::uint64_t projects, std::optional<double> cv)
{
    Project project = test::knownCase(name);
    for (Activity& activity : project.activities)
        activity.cv = cv.value_or(activity.cv);
    const Model model(project);
    const Control control{.threads = static_cast<unsigned>(state.range(0))};
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(simulate(model, model.currentAllocation(), {.projects = projects}, control));
    state.counters["visits"] = {static_cast<double>(projects * model.size()),
                                benchmark::Counter::kIsIterationInvariantRate};
    state.counters["projects"] = {static_cast<double>(projects),
                                  benchmark::Counter::kIsIterationInvariantRate};
}

/// On one thread, and on all.
void onThreads(benchmark::internal::Benchmark* run)
{
    run->ArgName("threads")->Arg(1)->Arg(0)->UseRealTime()->MeasureProcessCPUTime()->Unit(
        benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(simulation, six_stations, "six-stations", 10'000'000, 1)->Apply(onThreads);
BENCHMARK_CAPTURE(simulation, six_stations_steady, "six-stations", 10'000'000, 0.5)->Apply(onThreads);
BENCHMARK_CAPTURE(simulation, six_stations_erratic, "six-stations", 10'000'000, 1.5)->Apply(onThreads);
BENCHMARK_CAPTURE(simulation, fork_join, "fork-join", 30'000'000, 1)->Apply(onThreads);
BENCHMARK_CAPTURE(simulation, many_servers, "many-servers", 10'000'000, 1)->Apply(onThreads);
BENCHMARK_CAPTURE(simulation, large_120, "large-120", 1'000'000, 1)->Apply(onThreads);
BENCHMARK_CAPTURE(simulation, shop_least_slack, "shop-least-slack", 2'000'000, std::nullopt)
    ->Apply(onThreads);
