#include "core/chain/sampling.h"

#include "core/chain/sample_summary.h"
#include "core/chain/sojourn_draws.h"
#include "core/support/parallel.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// Projects that are drawn side by side. A row of them for each of 1,000 activities fits the second-level
/// cache.
constexpr std::size_t rowLength = RandomStream::blockSize;
constexpr std::size_t drawUnit = 256;
using ProjectRow = std::array<float, rowLength>;

std::vector<SojournDraws> drawsOf(const WorkNetwork& network, const std::vector<Sojourn>& laws,
                                  std::uint64_t seed)
{
    const double unit = timeUnitOf(laws);
    std::vector<SojournDraws> draws;
    for (std::size_t a = 0; a < laws.size(); ++a)
        draws.emplace_back(seed, network.streams[a], laws[a], unit);
    return draws;
}

void keepLater(ProjectRow& latest, const ProjectRow& other)
{
    for (std::size_t i = 0; i < rowLength; ++i)
        latest[i] = std::max(latest[i], other[i]);
}

/// One activity in a row of projects.
struct Visits {
    ProjectRow start;
    ProjectRow finish;
    ProjectRow firstUnits;
    ProjectRow secondUnits;
    ProjectRow critical; ///< 1 or 0
};

DYNPERT_VECTORISED ProjectRow finishTimes(const Links& predecessors, const std::vector<SojournDraws>& draws,
                                          std::uint32_t project, std::vector<ProjectRow>& finish)
{
    ProjectRow end{};
    for (std::size_t a = 0; a < draws.size(); ++a) {
        ProjectRow time{};
        for (const int before : predecessors[a])
            keepLater(time, finish[before]);
        const SojournDraws own = draws[a];
        const SojournDraws::Numbers numbers = own.numbers(project / rowLength);
        for (std::uint32_t i = 0; i < rowLength; ++i)
            time[i] += own.time(numbers.first[i], numbers.second[i]);
        finish[a] = time;
        keepLater(end, time);
    }
    return end;
}

/// The sums over the projects in which an activity is critical. There is one of each for every figure,
/// weighted by how the figure changes with a project's time.
using Weights = std::array<ProjectRow, timeObjectives.size()>;
struct PathSums {
    static constexpr std::size_t lanes = 16;
    using Lanes = std::array<float, lanes>;
    std::array<Lanes, timeObjectives.size()> firstUnits{};
    std::array<Lanes, timeObjectives.size()> secondUnits{};
    std::array<Lanes, timeObjectives.size()> withSecond{};
    Lanes all{};

    void add(const Visits& visits, const Weights& weights)
    {
        for (std::size_t base = 0; base < rowLength; base += lanes) {
            for (std::size_t lane = 0, i = base; lane < lanes; ++lane, ++i) {
                all[lane] += visits.critical[i];
#pragma GCC unroll 3
                for (std::size_t j = 0; j < timeObjectives.size(); ++j) {
                    const float weight = visits.critical[i] * weights[j][i];
                    firstUnits[j][lane] += weight * visits.firstUnits[i];
                    secondUnits[j][lane] += weight * visits.secondUnits[i];
                    withSecond[j][lane] += visits.secondUnits[i] > 0 ? weight : 0;
                }
            }
        }
    }
};

DYNPERT_VECTORISED void addPaths(const Links& predecessors, const std::vector<SojournDraws>& draws,
                                 std::uint32_t project, const Weights& weights, std::vector<Visits>& visits,
                                 std::vector<PathSums>& sums)
{
    ProjectRow end{};
    for (std::size_t a = 0; a < draws.size(); ++a) {
        ProjectRow start{};
        for (const int before : predecessors[a])
            keepLater(start, visits[before].finish);
        const SojournDraws own = draws[a];
        const SojournDraws::Numbers numbers = own.numbers(project / rowLength);
        Visits& here = visits[a];
        for (std::uint32_t i = 0; i < rowLength; ++i) {
            here.firstUnits[i] = numbers.first[i];
            here.secondUnits[i] = own.secondUnits(numbers.second[i]);
            here.finish[i] = start[i] + own.time(numbers.first[i], numbers.second[i]);
        }
        here.start = start;
        keepLater(end, here.finish);
    }
    // Backwards, `end` is when the path's next activity must finish. Any that finishes just then is on it.
    for (std::size_t a = draws.size(); a-- > 0;) {
        Visits& here = visits[a];
        for (std::size_t i = 0; i < rowLength; ++i) {
            const bool isCritical = here.finish[i] == end[i];
            const float start = here.start[i];
            here.critical[i] = isCritical ? 1 : 0;
            end[i] = isCritical ? start : end[i];
        }
        PathSums sum = sums[a];
        sum.add(here, weights);
        sums[a] = sum;
    }
}

/// The projects are cut into shares by their number alone, so no sum depends on the threads.
struct Shares {
    std::size_t projects;
    std::size_t count;

    Shares(Draw draw, std::size_t activities, std::size_t most)
        : projects((draw.count + drawUnit - 1) / drawUnit * drawUnit),
          count(std::clamp<std::size_t>(projects * activities / 200'000, 1,
                                        std::min(most, projects / drawUnit)))
    {
    }
    std::size_t start(std::size_t share) const { return projects / rowLength * share / count * rowLength; }
};

double total(const PathSums::Lanes& lanes)
{
    double sum = 0;
    for (const float lane : lanes)
        sum += lane;
    return sum;
}

} // namespace

Sample sampleTimes(const WorkNetwork& network, const std::vector<Sojourn>& laws, Draw draw,
                   const Control& control)
{
    const std::vector<SojournDraws> draws = drawsOf(network, laws, draw.seed);
    const Shares shares(draw, laws.size(), 64);
    std::vector<float> times(shares.projects);
    parallelFor(shares.count, control, [&](std::size_t share) {
        std::vector<ProjectRow> finish(laws.size());
        for (std::size_t project = shares.start(share); project < shares.start(share + 1);
             project += rowLength)
            std::ranges::copy(finishTimes(network.predecessors, draws, project, finish),
                              times.begin() + project);
    });
    return {std::move(times), timeUnitOf(laws)};
}

SampleSlopes sampleSlopes(const WorkNetwork& network, const std::vector<Sojourn>& laws, Draw draw,
                          const Sample& sample, double deadline, const Control& control)
{
    // The paths are traced in the sample's unit of time.
    const std::vector<float>& times = sample.times;
    const double unit = sample.unit;
    const Figures figures = summarise(sample, deadline).figures;
    const auto n = static_cast<double>(times.size());
    // The on-time step is smoothed to a logistic curve, about as wide as a density estimate's kernel.
    const double width = std::sqrt(figures[Objective::Variance]) / unit * std::pow(n, -0.2);
    const std::vector<SojournDraws> draws = drawsOf(network, laws, draw.seed);
    const Shares shares(draw, laws.size(), 4);
    std::vector<std::vector<PathSums>> sums(shares.count, std::vector<PathSums>(laws.size()));
    parallelFor(shares.count, control, [&](std::size_t share) {
        std::vector<Visits> visits(laws.size());
        for (std::size_t project = shares.start(share); project < shares.start(share + 1);
             project += rowLength) {
            control.checkpoint();
            Weights weights;
            for (std::size_t i = 0; i < rowLength; ++i) {
                const double time = times[project + i];
                const double decay = std::exp(-std::min(50.0, std::abs(time - deadline / unit) / width));
                weights[0][i] = 1;
                weights[1][i] = static_cast<float>(2 * (time - figures[Objective::Mean] / unit));
                weights[2][i] = static_cast<float>(-decay / ((1 + decay) * (1 + decay) * width));
            }
            addPaths(network.predecessors, draws, project, weights, visits, sums[share]);
        }
    });

    const std::array scales{1.0, unit,
                            1 / unit}; // of the slopes of the mean, the variance and the share on time
    SampleSlopes result{.criticalityWithoutSecondPhase = std::vector<double>(laws.size())};
    for (const Objective objective : timeObjectives)
        result.slopes[objective].resize(laws.size());
    for (const std::vector<PathSums>& share : sums) {
        for (std::size_t a = 0; a < laws.size(); ++a) {
            const Sojourn& law = laws[a];
            for (std::size_t j = 0; j < timeObjectives.size(); ++j) {
                Slope& slope = result.slopes[timeObjectives[j]][a];
                const double scale = scales[j] / n;
                slope.first += total(share[a].firstUnits[j]) * scale;
                slope.second += total(share[a].secondUnits[j]) * scale;
                slope.onward += total(share[a].withSecond[j]) * scale * law.second /
                                std::max(law.onward, SojournDraws::leastOnward);
            }
            if (law.onward < 1)
                result.criticalityWithoutSecondPhase[a] +=
                    (total(share[a].all) - total(share[a].withSecond[0])) / n / (1 - law.onward);
        }
    }
    return result;
}

} // namespace dynpert
