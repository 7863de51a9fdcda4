#include "core/chain/sampling.h"

#include "core/chain/sample_summary.h"
#include "core/chain/sojourn_draws.h"
#include "core/support/parallel.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// The projects that are drawn side by side, in vector registers. A row of them for each of 1,000 activities
/// fits into the second-level cache.
constexpr std::size_t rowLength = RandomStream::blockSize;
/// A sample's size is rounded up to a multiple of this, which is a whole number of rows.
constexpr std::size_t sampleSizeUnit = 256;
using ProjectRow = std::array<float, rowLength>;

void keepLater(ProjectRow& latest, const ProjectRow& other)
{
    for (std::size_t i = 0; i < rowLength; ++i)
        latest[i] = std::max(latest[i], other[i]);
}

/// One activity in each of a row of projects.
struct VisitRow {
    ProjectRow start;
    ProjectRow finish;
    ProjectRow firstUnits;  ///< the first phase in multiples of its mean: the time's derivative by that mean
    ProjectRow secondUnits; ///< likewise for the second phase; 0 where it is skipped
    ProjectRow critical;    ///< 1 where the activity is on the longest path, and else 0
};

/// The completion times of the row of projects that starts at `project`. `finish` is scratch space.
DYNPERT_VECTORISED ProjectRow finishTimes(const AdjacencyLists& predecessors,
                                          const std::vector<SojournDraws>& draws, std::uint32_t project,
                                          std::vector<ProjectRow>& finish)
{
    ProjectRow end{};
    for (std::size_t a = 0; a < draws.size(); ++a) {
        ProjectRow time{};
        for (const int before : predecessors[a])
            keepLater(time, finish[before]);
        const SojournDraws own = draws[a];
        const SojournDraws::Exponentials exponentials = own.exponentials(project / rowLength);
        for (std::uint32_t i = 0; i < rowLength; ++i)
            time[i] += own.time(exponentials.first[i], exponentials.second[i]);
        finish[a] = time;
        keepLater(end, time);
    }
    return end;
}

/// For each of the timeObjectives, its derivative with respect to each project's completion time.
using ObjectiveWeights = std::array<ProjectRow, timeObjectives.size()>;
// The places of the objectives in Weights and in PathSums.
constexpr std::size_t meanPlace = 0;
constexpr std::size_t variancePlace = 1;
constexpr std::size_t onTimePlace = 2;
static_assert(timeObjectives[meanPlace] == Objective::Mean &&
              timeObjectives[variancePlace] == Objective::Variance &&
              timeObjectives[onTimePlace] == Objective::OnTime);

/// Weighted sums over the projects in which one activity is critical. Each is kept as 16 partial sums, so
/// that every width of vector instructions adds in the same order, and gives the same digits.
struct PathSums {
    static constexpr std::size_t lanes = 16;
    using PartialSums = std::array<float, lanes>;
    std::array<PartialSums, timeObjectives.size()> firstUnits{};
    std::array<PartialSums, timeObjectives.size()> secondUnits{};
    std::array<PartialSums, timeObjectives.size()>
        withSecond{};  ///< the weights where a second phase occurred
    PartialSums all{}; ///< the plain count

    void add(const VisitRow& visits, const ObjectiveWeights& weights)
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

/// Draws a row of projects again, traces their longest paths, and adds them to `sums`.
DYNPERT_VECTORISED void addPaths(const AdjacencyLists& predecessors, const std::vector<SojournDraws>& draws,
                                 std::uint32_t project, const ObjectiveWeights& weights,
                                 std::vector<VisitRow>& visits, std::vector<PathSums>& sums)
{
    ProjectRow end{};
    for (std::size_t a = 0; a < draws.size(); ++a) {
        ProjectRow start{};
        for (const int before : predecessors[a])
            keepLater(start, visits[before].finish);
        const SojournDraws own = draws[a];
        const SojournDraws::Exponentials exponentials = own.exponentials(project / rowLength);
        VisitRow& here = visits[a];
        for (std::uint32_t i = 0; i < rowLength; ++i) {
            here.firstUnits[i] = exponentials.first[i];
            here.secondUnits[i] = own.secondUnits(exponentials.second[i]);
            here.finish[i] = start[i] + own.time(exponentials.first[i], exponentials.second[i]);
        }
        here.start = start;
        keepLater(end, here.finish);
    }
    // Walking backwards, `end` is the time up to which the longest path is still to be traced. An activity
    // that finishes exactly then is on that path.
    for (std::size_t a = draws.size(); a-- > 0;) {
        VisitRow& here = visits[a];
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

/// Splits a sample into chunks for the threads. The chunks depend only on the amount of work, and not on the
/// number of threads, so the rounding of the sums does not either.
struct SampleChunks {
    /// Projects times activities. A smaller chunk is not worth a thread.
    static constexpr std::size_t leastVisits = 200'000;

    std::size_t projects;
    std::size_t count;

    SampleChunks(SampleSpec draw, std::size_t activities, std::size_t most)
        : projects((draw.count + sampleSizeUnit - 1) / sampleSizeUnit * sampleSizeUnit),
          count(std::clamp<std::size_t>(projects * activities / leastVisits, 1,
                                        std::min(most, projects / sampleSizeUnit)))
    {
    }
    /// The first project of `chunk`, which starts a row.
    std::size_t start(std::size_t chunk) const { return projects / rowLength * chunk / count * rowLength; }
};

double totalOfLanes(const PathSums::PartialSums& lanes)
{
    double sum = 0;
    for (const float lane : lanes)
        sum += lane;
    return sum;
}

} // namespace

SampledTimes sampleTimes(const WorkNetwork& network, const std::vector<Sojourn>& laws, SampleSpec draw,
                         const Control& control)
{
    const std::vector<SojournDraws> draws = sojournDrawsOf(network, laws, draw.seed);
    constexpr std::size_t mostChunks = 64;
    const SampleChunks chunks(draw, laws.size(), mostChunks);
    std::vector<float> times(chunks.projects);
    parallelFor(chunks.count, control, [&](std::size_t chunk) {
        std::vector<ProjectRow> finish(laws.size());
        for (std::size_t project = chunks.start(chunk); project < chunks.start(chunk + 1);
             project += rowLength)
            std::ranges::copy(finishTimes(network.predecessors, draws, project, finish),
                              times.begin() + project);
    });
    return {std::move(times), timeUnitOf(laws)};
}

SampleSlopes sampleSlopes(const WorkNetwork& network, const std::vector<Sojourn>& laws, SampleSpec draw,
                          const SampledTimes& sample, double deadline, const Control& control)
{
    // The paths are traced in the sample's unit of time.
    const std::vector<float>& times = sample.times;
    const double unit = sample.unit;
    const Figures figures = summarise(sample, deadline).figures;
    const auto n = static_cast<double>(times.size());
    // The kernel's bandwidth is σ n^(−1/5), the usual rate for estimating a density.
    const double width = std::sqrt(figures[Objective::Variance]) / unit * std::pow(n, -0.2);
    // Further from the deadline the kernel is as good as 0, and its floats would soon be slow subnormals.
    constexpr double mostWidths = 50;
    const std::vector<SojournDraws> draws = sojournDrawsOf(network, laws, draw.seed);
    constexpr std::size_t mostChunks = 4; // few, since each has its own sums for every activity
    const SampleChunks chunks(draw, laws.size(), mostChunks);
    std::vector<std::vector<PathSums>> sums(chunks.count, std::vector<PathSums>(laws.size()));
    parallelFor(chunks.count, control, [&](std::size_t chunk) {
        std::vector<VisitRow> visits(laws.size());
        for (std::size_t project = chunks.start(chunk); project < chunks.start(chunk + 1);
             project += rowLength) {
            control.checkpoint();
            ObjectiveWeights weights;
            for (std::size_t i = 0; i < rowLength; ++i) {
                const double time = times[project + i];
                const double widthsAway = std::min(mostWidths, std::abs(time - deadline / unit) / width);
                const double decay = std::exp(-widthsAway);
                weights[meanPlace][i] = 1;
                weights[variancePlace][i] = static_cast<float>(2 * (time - figures[Objective::Mean] / unit));
                weights[onTimePlace][i] = static_cast<float>(-decay / ((1 + decay) * (1 + decay) * width));
            }
            addPaths(network.predecessors, draws, project, weights, visits, sums[chunk]);
        }
    });

    // Back to the project's unit of time, for the slopes of the mean, the variance and the on-time
    // probability.
    const std::array scales{1.0, unit, 1 / unit};
    SampleSlopes result{.criticalityWithoutSecondPhase = std::vector<double>(laws.size())};
    for (const Objective objective : timeObjectives)
        result.slopes[objective].resize(laws.size());
    for (const std::vector<PathSums>& chunk : sums) {
        for (std::size_t a = 0; a < laws.size(); ++a) {
            const Sojourn& law = laws[a];
            for (std::size_t j = 0; j < timeObjectives.size(); ++j) {
                Slope& slope = result.slopes[timeObjectives[j]][a];
                const double scale = scales[j] / n;
                slope.first += totalOfLanes(chunk[a].firstUnits[j]) * scale;
                slope.second += totalOfLanes(chunk[a].secondUnits[j]) * scale;
                slope.continuation += totalOfLanes(chunk[a].withSecond[j]) * scale * law.second /
                                      std::max(law.continuation, SojournDraws::leastContinuation);
            }
            if (law.continuation < 1)
                result.criticalityWithoutSecondPhase[a] +=
                    (totalOfLanes(chunk[a].all) - totalOfLanes(chunk[a].withSecond[meanPlace])) / n /
                    (1 - law.continuation);
        }
    }
    return result;
}

} // namespace dynpert
