// Prints the figures of docs/reference/accuracy.md on the search and the intervals, as Markdown tables.

#include "core/chain/sojourn.h"
#include "core/simulate/simulation.h"
#include "support/enumeration.h"
#include "support/projects.h"

#include <chrono>
#include <cmath>
#include <cstdio>

using namespace dynpert;
using namespace dynpert::test;

namespace {

void studySearch(const char* name, const std::function<Project(unsigned)>& projectOf, unsigned projects,
                 int judgeEffort)
{
    int within = 0;
    int broken = 0;
    int refused = 0;
    std::vector<double> seconds;
    for (unsigned seed = 1; seed <= projects; ++seed) {
        const Project project = projectOf(seed);
        const auto start = std::chrono::steady_clock::now();
        const std::optional<Allocation> proposed = proposedFor(project);
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        const Judgement judgement = judgeByEnumeration(project, proposed, judgeEffort);
        if (!judgement.keepsLimits)
            ++broken;
        if (!proposed)
            ++refused;
        if (judgement.isWithinTolerance)
            ++within;
        else
            std::fprintf(stderr, "%s, seed %u: beyond the tolerance\n", name, seed);
    }
    std::ranges::sort(seconds);
    std::printf("| %s | %u | %d | %d | %d | %.2f s | %.2f s | %.2f s |\n", name, projects, within, broken,
                refused, seconds[projects / 2], seconds[projects * 9 / 10], seconds.back());
    std::fflush(stdout);
}

/// A system whose true figures are known, at one arrival a unit of time. A figure that is not known is NaN.
struct KnownSystem {
    const char* name;
    Project project;
    std::array<double, timeObjectives.size()> truth;
    std::optional<std::uint64_t> projects; ///< of each run; without it, a run ends at the usual precision
};

Activity stationOf(const char* id, double servers, double meanTime, double cv = 1)
{
    return {.id = id, .terms = {.meanTime = roundTripNumber(meanTime), .allocation = servers}, .cv = cv};
}

/// M/M/m, whose sojourn time has a closed form.
KnownSystem markovian(const char* name, double servers, double load, double deadline,
                      std::optional<std::uint64_t> projects = {})
{
    const Sojourn law = sojourn({1, servers, load * servers}, StationModel::Exact);
    return {name,
            {.deadline = deadline, .activities = {stationOf("a", servers, load * servers)}},
            {law.mean(), law.variance(), law.cdf(deadline)},
            projects};
}

/// M/G/1 with gamma work times, by the formulas of Pollaczek and Khinchine, and of Takács.
KnownSystem general(const char* name, double load, double cv)
{
    const double secondMoment = load * load * (1 + cv * cv);
    const double wait = secondMoment / (2 * (1 - load));
    const double variance =
        wait * wait + secondMoment * load * (1 + 2 * cv * cv) / (3 * (1 - load)) + std::pow(load * cv, 2);
    return {name,
            {.deadline = 2 * (wait + load), .activities = {stationOf("a", 1, load, cv)}},
            {wait + load, variance, NAN}};
}

std::vector<KnownSystem> knownSystems()
{
    // Sojourns in a line of M/M/1 stations are independent (Reich), so three alike take an Erlang time. Each
    // has the mean 4, which gives the mean 12, the variance 48 and P(T ≤ 16) = 1 − (1 + 4 + 8) e^−4.
    Project line{.deadline = 16,
                 .activities = {stationOf("a", 1, 0.8), stationOf("b", 1, 0.8), stationOf("c", 1, 0.8)}};
    line.activities[1].after = {"a"};
    line.activities[2].after = {"b"};
    // The mean of a fork and join is Nelson and Tantawi's: (12 − ρ)/8 times that of one station, or 1.4 × 4.
    const Project fork{.deadline = 8, .activities = {stationOf("a", 1, 0.8), stationOf("b", 1, 0.8)}};
    return {markovian("M/M/4, load 60%", 4, 0.6, 5),
            markovian("M/M/4, load 90%", 4, 0.9, 20),
            markovian("M/M/1, load 90%, 20,000 projects", 1, 0.9, 20, 20'000),
            markovian("M/M/1, load 90%, 0.1% late, 100,000 projects", 1, 0.9, 62, 100'000),
            markovian("M/M/1, load 50%, 0.002% late, 100,000 projects", 1, 0.5, 10.8, 100'000),
            general("M/G/1, load 85%, cv 0.3", 0.85, 0.3),
            general("M/G/1, load 70%, cv 2", 0.7, 2),
            {"three M/M/1 in line, load 80%", line, {12, 48, 1 - 13 * std::exp(-4)}},
            {"two M/M/1 in parallel, load 80%", fork, {5.6, NAN, NAN}}};
}

/// The systems that need the event simulator.
std::vector<KnownSystem> knownShops()
{
    // The oldest project is the one that came first, so the rule changes nothing but the simulator.
    const auto byEvents = [](KnownSystem system, std::uint64_t projects) {
        system.project.rule = Rule::OldestProject;
        system.projects = projects;
        return system;
    };
    // The places under a cap are the servers of a wait.
    KnownSystem capped =
        markovian("a wait under a cap of 4, 90% full, 100,000 projects", 4, 0.9, 20, 100'000);
    capped.project.cap = 4;
    capped.project.activities.front() = {.id = "a", .terms = {"3.6"}, .isWait = true};
    // The project rework-line is a Jackson network. Its first two stations are visited again with the chance
    // 0.28, and its third by the share 0.43.
    const double passes = 1 / 0.72;
    const auto timeAt = [](const Station& station) { return sojourn(station, StationModel::Exact).mean(); };
    const double jackson =
        passes * (timeAt({passes, 1, 0.31}) + timeAt({passes, 2, 1})) + 0.43 * timeAt({0.43, 1, 0.9});
    // The project rush-first has two priorities without preemption, whose waits are Cobham's. Its kinds have
    // the shares 0.3 and 0.7, the mean times 0.45 and 0.93, and cv 0.5. So the urgent kind has the load
    // 0.135, and both together 0.786.
    const double residual = (0.3 * 0.45 * 0.45 + 0.7 * 0.93 * 0.93) * 1.25 / 2;
    const double cobham = 0.786 + residual / (1 - 0.135) * (0.3 + 0.7 / (1 - 0.786));
    // The first two are just long enough for the control variates.
    return {byEvents(markovian("M/M/1 by events, load 90%, 420,000 projects", 1, 0.9, 20), 420'000),
            byEvents(general("M/G/1 by events, load 70%, cv 2, 85,000 projects", 0.7, 2), 85'000),
            {"a line with rework and a chance, 100,000 projects",
             knownCase("rework-line"),
             {jackson, NAN, NAN},
             100'000},
            {"two priorities, 100,000 projects", knownCase("rush-first"), {cobham, NAN, NAN}, 100'000},
            capped};
}

/// Prints how often the 95% interval of each figure covers the truth.
void studyIntervals(const KnownSystem& system)
{
    constexpr int runs = 400;
    const Model model(system.project);
    std::array<int, timeObjectives.size()> covered{};
    for (int seed = 1; seed <= runs; ++seed) {
        const Forecast found =
            simulate(model, model.currentAllocation(),
                     {.seed = static_cast<std::uint64_t>(seed), .projects = system.projects});
        for (std::size_t j = 0; j < covered.size(); ++j) {
            const Objective objective = timeObjectives[j];
            if (std::abs(found.figures[objective] - system.truth[j]) <= found.errors[objective])
                ++covered[j];
        }
    }
    std::printf("| %s |", system.name);
    for (std::size_t j = 0; j < covered.size(); ++j) {
        if (std::isnan(system.truth[j]))
            std::printf(" |");
        else
            std::printf(" %.1f%% |", 100.0 * covered[j] / runs);
    }
    std::printf("\n");
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv)
{
    const std::string_view only = argc > 1 ? argv[1] : "";
    if (only.empty() || only == "search") {
        std::printf("| Mode | Projects | Within the tolerance | Break a limit | Refused | Median time | 9 in "
                    "10 within | Longest |\n|---|---:|---:|---:|---:|---:|---:|---:|\n");
        studySearch(
            "servers", [](unsigned seed) { return smallQueueProject(seed, Mode::Servers); }, 200, 7);
        studySearch(
            "speed", [](unsigned seed) { return smallQueueProject(seed, Mode::Speed); }, 50, 7);
        studySearch("teams", smallShopProject, 50, 6);
    }
    if (only != "search") {
        std::printf("\n| System | Mean | Variance | On time |\n|---|---:|---:|---:|\n");
        if (only != "events") {
            for (const KnownSystem& system : knownSystems())
                studyIntervals(system);
        }
        for (const KnownSystem& system : knownShops())
            studyIntervals(system);
    }
}
