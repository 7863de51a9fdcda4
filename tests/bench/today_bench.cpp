#include "core/model/progress.h"
#include "core/outlook/outlook.h"
#include "support/projects.h"

#include <benchmark/benchmark.h>

namespace {

using namespace dynpert;

/// `plant` with 50 projects of both kinds, from one that has just arrived to one at its last activities. Each
/// has in hand the first of those that are ready, for half of its mean time.
Project busyPlant()
{
    constexpr std::size_t count = 50;
    Project plant = test::knownCase("plant");
    const ProgressRules rules(plant);
    for (std::size_t number = 0; number < count; ++number) {
        ProjectUnderWay each{std::to_string(number), plant.kinds[number % 2].id,
                             0.5 * static_cast<double>(number)};
        for (std::size_t place = 0; place < number * plant.activities.size() / count; ++place)
            each.done.insert(plant.activities[rules.order()[place]].id);
        if (const std::vector<std::size_t> ready = rules.progressOf(each).activitiesAt(Stage::Ready);
            !ready.empty())
            each.working[plant.activities[ready.front()].id] =
                std::stod(plant.activities[ready.front()].terms.meanTime) / 2;
        plant.today.underWay.push_back(std::move(each));
    }
    return plant;
}

/// The counters give the time until the first preview, and until the means are precise. The wall time runs on
/// until the chances and the P80s are precise too.
void fiftyUnderWay(benchmark::State& state)
{
    const Project plant = busyPlant();
    for ([[maybe_unused]] auto iteration : state) {
        const auto start = std::chrono::steady_clock::now();
        const auto note = [&](const char* moment) {
            state.counters.try_emplace(
                moment,
                std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        };
        const Model model(plant);
        outlookOf(model, model.currentAllocation(), {}, {}, [&](const Outlook& preview) {
            note("ms_to_first");
            if (preview.hasPreciseMeans)
                note("ms_to_means");
        });
    }
}

} // namespace

BENCHMARK(fiftyUnderWay)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
