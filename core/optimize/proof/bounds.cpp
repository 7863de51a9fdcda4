#include "core/optimize/proof/bounds.h"

#include "core/optimize/numerical_tolerances.h"

#include <cmath>

namespace dynpert {
namespace {

/// The tangent divides the slopes by the on-time probability. Below this, that magnifies their error too
/// much.
constexpr double leastProbabilityForTangent = 1e-3;
/// Each term of the tangent is loosened by this share, to cover the error of the slopes.
constexpr double tangentSafetyShare = 1e-4;

/// `termOf(activity, law)` for each level.
template <typename TermOf>
std::vector<double> termsOfLevels(const Levels& levels, const TermOf& termOf)
{
    std::vector<double> terms;
    terms.reserve(levels.laws.size());
    for (std::size_t a = 0; a < levels.domain.size(); ++a) {
        for (int level = levels.domain[a].low; level <= levels.domain[a].high; ++level)
            terms.push_back(termOf(a, levels.laws[level]));
    }
    return terms;
}

/// The d for which the second phase, with its chance of being skipped, has the law of max(0, second · E − d),
/// where E is a standard exponential.
double secondPhaseShift(const Sojourn& law)
{
    return -law.second * std::log(std::max(law.continuation, leastPositive));
}

} // namespace

SeparableBound meanBound(const Levels& levels, const LevelChoice& choice, const LawEvaluation& evaluation)
{
    // What activity `a` adds to the path's expected length when it has `law`.
    const auto timeOnPath = [&](std::size_t a, const Sojourn& law) {
        const Sojourn& chosen = levels.laws[choice[a]];
        const Slope& slope = evaluation.slopes[Objective::Mean][a];
        const double firstPhase = slope.first * law.first;
        // With a rarer second phase, only a share of the projects that had one keep it.
        if (law.continuation < chosen.continuation)
            return firstPhase + slope.second * law.second * law.continuation / chosen.continuation;
        // Otherwise all keep it, and some projects that had none get one.
        const double newlyOnPath =
            evaluation.criticalityWithoutSecondPhase[a] * (law.continuation - chosen.continuation);
        return firstPhase + (slope.second + newlyOnPath) * law.second;
    };
    SeparableBound bound{.objective = Objective::Mean, .terms = termsOfLevels(levels, timeOnPath)};
    // At `choice` the terms sum to the mean but for rounding, which must not make a tie look worse.
    bound.constant = evaluation.figures[Objective::Mean] - bound.at(choice);
    return bound;
}

std::optional<SeparableBound> onTimeBound(const Levels& levels, const LevelChoice& choice,
                                          const LawEvaluation& evaluation)
{
    const double probability = evaluation.figures[Objective::OnTime];
    if (probability < leastProbabilityForTangent)
        return std::nullopt;
    // The slopes are by the law's own parameters, and the chain rule turns them into the concave coordinates.
    const auto tangent = [&](std::size_t a, const Sojourn& law) {
        const Sojourn& chosen = levels.laws[choice[a]];
        const Slope& slope = evaluation.slopes[Objective::OnTime][a];
        const double byLogFirst = slope.first * chosen.first;
        double rise = byLogFirst * std::log(law.first / chosen.first);
        if (chosen.phases == 2) {
            const double byShift = -slope.continuation * chosen.continuation / chosen.second;
            const double byLogSecond = slope.second * chosen.second - byShift * secondPhaseShift(chosen);
            rise += byLogSecond * std::log(law.second / chosen.second) +
                    byShift * (secondPhaseShift(law) - secondPhaseShift(chosen));
        }
        return -(rise + tangentSafetyShare * std::abs(rise)) / probability;
    };
    return SeparableBound{Objective::OnTime, -std::log(probability), termsOfLevels(levels, tangent)};
}

} // namespace dynpert
