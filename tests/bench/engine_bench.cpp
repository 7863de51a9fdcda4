#include "core/optimize/optimizer.h"
#include "core/optimize/proof/bounds.h"
#include "core/optimize/proof/search_space.h"
#include "support/projects.h"

#include <benchmark/benchmark.h>

#include <thread>

using namespace dynpert;
using namespace dynpert::test;

namespace {

/// Each run starts from the project as it was read, with nothing remembered.
void evaluation(benchmark::State& state, const char* name)
{
    const Project project = knownCase(name);
    while (state.KeepRunning()) {
        const Model model(project);
        benchmark::DoNotOptimize(evaluate(model, model.currentAllocation(), {.method = Method::Exact}));
    }
}

void optimisation(benchmark::State& state, const char* name)
{
    const Project project = knownCase(name);
    while (state.KeepRunning()) {
        const Proposal proposal = optimize(Model(project));
        state.counters["z"] = proposal.attainment.z;
        if (proposal.status == Status::BestFound)
            state.SkipWithError("neither proven nor converged");
    }
}

/// Marginal allocation, the usual heuristic. From the least staffing, one server at a time goes where it
/// shortens the mean most for its cost, by the criticalities of a sample that is taken anew after each. The
/// best allocation on the way is the answer.
Allocation greedyAllocation(const Model& model)
{
    const SearchSpace space(model, {});
    const Levels& levels = space.levels();
    const ObjectiveFunction function = objectiveFunctionOf(goalsInUse(model.project()));
    const Control control;
    TimeLimit timeLimit(unlimited, control);
    SearchMemory memory;
    ChoiceEvaluator choices(levels, space.sampledEvaluator(4), memory, timeLimit);
    LevelChoice choice = levels.lowest();
    ScoredChoice best;
    while (choices.isAffordable(choice)) {
        const SeparableBound mean =
            meanBound(levels, choice, choices.evaluate(choice, {.momentSlopes = true}));
        const ScoredChoice now = choices.score(choice, function);
        if (now.score.beats(best.score))
            best = now;
        std::optional<std::size_t> bestActivity;
        double bestGainPerCost = 0;
        for (std::size_t a = 0; a < choice.size(); ++a) {
            const int level = choice[a];
            if (level == levels.domain[a].high)
                continue;
            const double gainPerCost =
                (mean.terms[level] - mean.terms[level + 1]) / (levels.costs[level + 1] - levels.costs[level]);
            if (gainPerCost >= bestGainPerCost) {
                bestGainPerCost = gainPerCost;
                bestActivity = a;
            }
        }
        const bool costsTooMuch =
            now.figures[Objective::Cost] > function.worstAllowed(Objective::Cost, best.score.z);
        if (!bestActivity || costsTooMuch)
            break;
        ++choice[*bestActivity];
    }
    return allocationOf(model, space.network().activities, levels.amountsOf(best.choice));
}

/// Both allocations are judged on the same random numbers, which neither search has seen.
void againstGreedy(benchmark::State& state, const char* name, double seconds)
{
    const Model model(knownCase(name));
    Proposal proposal;
    while (state.KeepRunning())
        proposal = optimize(model, {.timeLimit = seconds});
    const auto zOf = [&](const Allocation& allocation) {
        return attainment(goalsInUse(model.project()), evaluate(model, allocation, {.seed = 99}).figures).z;
    };
    state.counters["z"] = zOf(proposal.forecast.allocation);
    state.counters["greedy_z"] = zOf(greedyAllocation(model));
    state.counters["bound"] = proposal.bound.value_or(NAN);
}

/// The longest time from a stop until the work has ended, with stops at every stage of it.
void cancelling(benchmark::State& state, const char* name)
{
    using Clock = std::chrono::steady_clock;
    const Model model(knownCase(name));
    Clock::duration longest{};
    for (int wait = 1; state.KeepRunning(); wait += wait / 2 + 1) {
        std::jthread worker([&](const std::stop_token& stop) {
            try {
                evaluate(model, model.currentAllocation(), {}, {stop});
                optimize(model, {}, {stop});
            } catch (const Cancelled&) {
            }
        });
        std::this_thread::sleep_for(std::chrono::milliseconds(wait));
        const Clock::time_point asked = Clock::now();
        worker.request_stop();
        worker.join();
        longest = std::max(longest, Clock::now() - asked);
    }
    state.counters["longest_ms"] = std::chrono::duration<double, std::milli>(longest).count();
}

} // namespace

BENCHMARK_CAPTURE(evaluation, thirty, "thirty");
BENCHMARK_CAPTURE(optimisation, six_stations, "six-stations");
BENCHMARK_CAPTURE(optimisation, speed_1, "speed-1");
BENCHMARK_CAPTURE(optimisation, servers_20, "servers-20");
BENCHMARK_CAPTURE(againstGreedy, large_120, "large-120", 2)->Iterations(1);
BENCHMARK_CAPTURE(againstGreedy, large_1000, "large-1000", 20)->Iterations(1);
BENCHMARK_CAPTURE(cancelling, large_120, "large-120")->Iterations(14);
BENCHMARK_CAPTURE(cancelling, large_1000, "large-1000")->Iterations(16);
