#include "core/chain/sampling.h"

#include "core/chain/sample_summary.h"
#include "core/support/parallel.h"
#include "core/support/random.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// Projects that are drawn side by side. A row of them for each of 1,000 activities fits the second-level
/// cache.
constexpr std::size_t rowLength = 64;
constexpr std::size_t drawUnit = 256;
using ProjectRow = std::array<float, rowLength>;

/// With E and F exponential, a sojourn is first · E + second · max(0, F + log onward). That is continuous in
/// all three, so each path has derivatives.
struct Drawer {
    RandomStream firstStream;
    RandomStream secondStream;
    float first;
    float second;
    float logOnward;

    float firstUnits(std::uint32_t project) const { return -quickLog(firstStream.uniform(project)); }
    float secondUnits(std::uint32_t project) const
    {
        return std::max(0.0F, logOnward - quickLog(secondStream.uniform(project)));
    }
};

std::vector<Drawer> drawersOf(const std::vector<Sojourn>& laws, std::uint64_t seed)
{
    std::vector<Drawer> drawers;
    for (const Sojourn& law : laws) {
        const std::uint64_t name = 2 * drawers.size();
        drawers.push_back({{seed, name},
                           {seed, name + 1},
                           static_cast<float>(law.first),
                           static_cast<float>(law.second),
                           static_cast<float>(std::log(std::max(law.onward, 1e-30)))});
    }
    return drawers;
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

DYNPERT_VECTORISED ProjectRow finishTimes(const Links& predecessors, const std::vector<Drawer>& drawers,
                                          std::uint32_t project, std::vector<ProjectRow>& finish)
{
    ProjectRow end{};
    for (std::size_t a = 0; a < drawers.size(); ++a) {
        ProjectRow time{};
        for (const int before : predecessors[a])
            keepLater(time, finish[before]);
        const Drawer drawer = drawers[a];
        for (std::uint32_t i = 0; i < rowLength; ++i)
            time[i] += drawer.first * drawer.firstUnits(project + i) +
                       drawer.second * drawer.secondUnits(project + i);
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

DYNPERT_VECTORISED void addPaths(const Links& predecessors, const std::vector<Drawer>& drawers,
                                 std::uint32_t project, const Weights& weights, std::vector<Visits>& visits,
                                 std::vector<PathSums>& sums)
{
    ProjectRow end{};
    for (std::size_t a = 0; a < drawers.size(); ++a) {
        ProjectRow start{};
        for (const int before : predecessors[a])
            keepLater(start, visits[before].finish);
        const Drawer drawer = drawers[a];
        Visits& here = visits[a];
        for (std::uint32_t i = 0; i < rowLength; ++i) {
            here.firstUnits[i] = drawer.firstUnits(project + i);
            here.secondUnits[i] = drawer.secondUnits(project + i);
            here.finish[i] =
                start[i] + (drawer.first * here.firstUnits[i] + drawer.second * here.secondUnits[i]);
        }
        here.start = start;
        keepLater(end, here.finish);
    }
    // Backwards, `end` is when the path's next activity must finish. Any that finishes just then is on it.
    for (std::size_t a = drawers.size(); a-- > 0;) {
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

std::vector<float> sampleTimes(const Links& predecessors, const std::vector<Sojourn>& laws, Draw draw,
                               const Control& control)
{
    const std::vector<Drawer> drawers = drawersOf(laws, draw.seed);
    const Shares shares(draw, laws.size(), 64);
    std::vector<float> times(shares.projects);
    parallelFor(shares.count, control, [&](std::size_t share) {
        std::vector<ProjectRow> finish(laws.size());
        for (std::size_t project = shares.start(share); project < shares.start(share + 1);
             project += rowLength)
            std::ranges::copy(finishTimes(predecessors, drawers, project, finish), times.begin() + project);
    });
    return times;
}

SampleSlopes sampleSlopes(const Links& predecessors, const std::vector<Sojourn>& laws, Draw draw,
                          const std::vector<float>& times, double deadline, const Control& control)
{
    const Figures figures = summarise(times, deadline).figures;
    const auto n = static_cast<double>(times.size());
    // The on-time step is smoothed to a logistic curve, about as wide as a density estimate's kernel.
    const double width = std::sqrt(figures[Objective::Variance]) * std::pow(n, -0.2);
    const std::vector<Drawer> drawers = drawersOf(laws, draw.seed);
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
                const double decay = std::exp(-std::min(50.0, std::abs(time - deadline) / width));
                weights[0][i] = 1;
                weights[1][i] = static_cast<float>(2 * (time - figures[Objective::Mean]));
                weights[2][i] = static_cast<float>(-decay / ((1 + decay) * (1 + decay) * width));
            }
            addPaths(predecessors, drawers, project, weights, visits, sums[share]);
        }
    });

    SampleSlopes result{.criticalityWithoutSecondPhase = std::vector<double>(laws.size())};
    for (const Objective objective : timeObjectives)
        result.slopes[objective].resize(laws.size());
    for (const std::vector<PathSums>& share : sums) {
        for (std::size_t a = 0; a < laws.size(); ++a) {
            const Sojourn& law = laws[a];
            for (std::size_t j = 0; j < timeObjectives.size(); ++j) {
                Slope& slope = result.slopes[timeObjectives[j]][a];
                slope.first += total(share[a].firstUnits[j]) / n;
                slope.second += total(share[a].secondUnits[j]) / n;
                slope.onward += total(share[a].withSecond[j]) / n * law.second / std::max(law.onward, 1e-30);
            }
            if (law.onward < 1)
                result.criticalityWithoutSecondPhase[a] +=
                    (total(share[a].all) - total(share[a].withSecond[0])) / n / (1 - law.onward);
        }
    }
    return result;
}

} // namespace dynpert
