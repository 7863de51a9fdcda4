#include "core/optimize/proof/continuous.h"

#include "core/optimize/proof/slsqp.h"
#include "core/support/random.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr std::uint64_t randomStarts = 2;
constexpr int mostSlsqpRestarts = 4;
/// A run may take so many evaluations, and some more for each activity.
constexpr int slsqpEvaluations = 100;
constexpr int slsqpEvaluationsPerActivity = 10;

/// `amounts` moved into their ranges, and then toward the low ends until they fit the budget.
std::vector<double> madeFeasible(const ContinuousProblem& problem, std::vector<double> amounts)
{
    double leastTotal = 0;
    for (std::size_t a = 0; a < amounts.size(); ++a) {
        amounts[a] = std::clamp(amounts[a], problem.ranges[a].low, problem.ranges[a].high);
        leastTotal += problem.ranges[a].low;
    }
    const double total = totalOf(amounts);
    if (!problem.isAffordable(amounts) && total > leastTotal) {
        const double affordableShare = std::max(0.0, problem.budget() - leastTotal) / (total - leastTotal);
        for (std::size_t a = 0; a < amounts.size(); ++a)
            amounts[a] = std::lerp(problem.ranges[a].low, amounts[a], affordableShare);
    }
    return amounts;
}

/// `first`, the current allocation, and random points of about the size of `first`.
std::vector<std::vector<double>> startingPoints(const ContinuousProblem& problem,
                                                const std::vector<double>& first)
{
    // The seed is fixed, so that the answer does not depend on the user's.
    constexpr std::uint64_t seed = 1;
    constexpr double mostTimesFirst = 3;
    // At the low end of its range a station is all but overloaded, and the gradients are huge.
    constexpr double skippedShare = 0.1;
    std::vector starts{first, madeFeasible(problem, problem.network.pick(problem.model.currentAllocation()))};
    for (std::uint64_t start = 0; start < randomStarts; ++start) {
        const RandomStream random(seed, start);
        std::vector<double> amounts;
        for (std::size_t a = 0; a < first.size(); ++a) {
            const double high = std::min(problem.ranges[a].high, 1 + mostTimesFirst * first[a]);
            const double share = skippedShare + (1 - skippedShare) * random.uniform(a);
            amounts.push_back(std::lerp(problem.ranges[a].low, high, share));
        }
        starts.push_back(madeFeasible(problem, amounts));
    }
    return starts;
}

/// The solver ends very near a bound or the baseline's x where it means to be on it. This puts it there.
std::vector<double> snappedToBounds(const ContinuousProblem& problem, std::vector<double> amounts)
{
    // Ten times the step at which the solver stops.
    constexpr double relativeSnapDistance = 1e-8;
    const Allocation& baseline = problem.model.baselineAllocation();
    for (std::size_t a = 0; a < amounts.size(); ++a) {
        const auto snapTo = [&](double x) {
            if (std::abs(amounts[a] - x) < relativeSnapDistance * (1 + x))
                amounts[a] = x;
        };
        const Range range = problem.ranges[a];
        snapTo(range.low);
        snapTo(range.high);
        snapTo(baseline.empty() ? range.low : baseline[problem.network.activities[a]]);
    }
    return madeFeasible(problem, std::move(amounts));
}

/// Improves the goals that do not bind, by an augmented run from `best`.
ScoredAmounts madeParetoOptimal(const ContinuousProblem& problem, const ObjectiveFunction& function,
                                ScoredAmounts best)
{
    // Small enough that z is seldom traded for the other objectives. A result that does so is rejected.
    constexpr double augmentation = 1e-3;
    constexpr int mostEvaluations = 60;
    // z may rise by as much as snapping moves it.
    constexpr double allowedRoundings = 1e3;
    const auto takeIfAsGood = [&](const std::vector<double>& amounts) {
        ScoredAmounts point = problem.score(snappedToBounds(problem, amounts), function);
        if (point.score.keepsLimits() &&
            point.score.z <= best.score.z + allowedRoundings * best.score.zRounding)
            best = std::move(point);
    };
    const SlsqpResult augmented = runSlsqp(problem, function, best.amounts, mostEvaluations, augmentation);
    takeIfAsGood(best.amounts);
    takeIfAsGood(augmented.lastAmounts);
    return best;
}

} // namespace

LocalOptimum solveContinuous(const ContinuousProblem& problem, const ObjectiveFunction& function,
                             const std::vector<double>& first,
                             const std::function<void(const ScoredAmounts&)>& onBetter)
{
    const int mostEvaluations =
        slsqpEvaluations + slsqpEvaluationsPerActivity * static_cast<int>(first.size());
    LocalOptimum result;
    for (const std::vector<double>& start : startingPoints(problem, first)) {
        const SlsqpResult found = runSlsqp(problem, function, start, mostEvaluations);
        if (found.best.score.beats(result.best.score)) {
            result = {found.best, found.hasConverged};
            onBetter(result.best);
        }
        if (problem.timeLimit.isOver())
            return result;
    }
    // SLSQP also stops where its estimate of the Hessian has gone wrong. A restart has a fresh estimate, so a
    // point is an optimum only if a restart gains next to nothing: about 1e-7 of the scale of z.
    constexpr double negligibleRoundings = 1e4;
    for (int restart = 0; restart < mostSlsqpRestarts; ++restart) {
        const SlsqpResult found = runSlsqp(problem, function, result.best.amounts, mostEvaluations);
        const Score& before = result.best.score;
        const bool hasStayed = found.best.score.z > before.z - negligibleRoundings * before.zRounding;
        result = {found.best, hasStayed && (found.hasConverged || result.hasConverged)};
        if (hasStayed)
            break;
    }
    if (result.best.score.keepsLimits() && !problem.timeLimit.isOver())
        result.best = madeParetoOptimal(problem, function, result.best);
    return result;
}

} // namespace dynpert
