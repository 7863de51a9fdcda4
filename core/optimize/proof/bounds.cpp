#include "core/optimize/proof/bounds.h"

#include <cmath>

namespace dynpert {
namespace {

template <typename Term>
std::vector<double> termsOf(const Levels& levels, const Term& term)
{
    std::vector<double> terms;
    terms.reserve(levels.laws.size());
    for (std::size_t a = 0; a < levels.all.size(); ++a) {
        for (int level = levels.all[a].low; level <= levels.all[a].high; ++level)
            terms.push_back(term(a, levels.laws[level]));
    }
    return terms;
}

/// d, such that the second phase is max(0, second · E − d) with E exponential.
double shiftOf(const Sojourn& law)
{
    return -law.second * std::log(std::max(law.onward, 1e-300));
}

} // namespace

Bound meanBound(const Levels& levels, const Choice& choice, const Probe& probe)
{
    const auto onPath = [&](std::size_t a, const Sojourn& law) {
        const Sojourn& at = levels.laws[choice[a]];
        const Slope& slope = probe.slopes[Objective::Mean][a];
        if (law.onward < at.onward)
            return slope.first * law.first + slope.second * law.second * law.onward / at.onward;
        return slope.first * law.first +
               (slope.second + probe.criticalityWithoutSecondPhase[a] * (law.onward - at.onward)) *
                   law.second;
    };
    Bound bound{Objective::Mean, 0, termsOf(levels, onPath)};
    // The terms sum to the mean but for rounding, which must not make a tie look worse.
    bound.constant = probe.figures[Objective::Mean] - bound.at(choice);
    return bound;
}

std::optional<Bound> onTimeBound(const Levels& levels, const Choice& choice, const Probe& probe)
{
    const double probability = probe.figures[Objective::OnTime];
    if (probability < 1e-3)
        return std::nullopt;
    const auto tangent = [&](std::size_t a, const Sojourn& law) {
        const Sojourn& at = levels.laws[choice[a]];
        const Slope& slope = probe.slopes[Objective::OnTime][a];
        double rise = slope.first * at.first * std::log(law.first / at.first);
        if (at.phases == 2) {
            const double byShift = -slope.onward * at.onward / at.second;
            rise += (slope.second * at.second - byShift * shiftOf(at)) * std::log(law.second / at.second) +
                    byShift * (shiftOf(law) - shiftOf(at));
        }
        // The margin is for the error of the slopes.
        return -(rise + 1e-4 * std::abs(rise)) / probability;
    };
    return Bound{Objective::OnTime, -std::log(probability), termsOf(levels, tangent)};
}

} // namespace dynpert
