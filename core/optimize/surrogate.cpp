#include "core/optimize/surrogate.h"

#include "core/optimize/best_choices.h"

#include <cmath>

namespace dynpert {
namespace {

/// Below this on-time probability the logarithm is continued by its tangent, so that 0 has a value.
constexpr double leastForLogarithm = 0.05;
/// The work of the search for the predicted best, and of each other search, in nodes times holders.
constexpr std::size_t thoroughWork = 30'000;
constexpr std::size_t quickWork = 2'000;
/// One challenger in so many is a simple trade, in which at most two holders move.
constexpr std::size_t challengersPerTrade = 4;
constexpr std::size_t holdersInTrade = 2;

/// `value` on the scale on which its objective is modelled. Less is better.
double lossOf(Objective objective, double value)
{
    if (objective != Objective::OnTime)
        return value;
    if (value >= leastForLogarithm)
        return -std::log(value);
    return -std::log(leastForLogarithm) + 1 - value / leastForLogarithm;
}

/// The size of the derivative of lossOf() at `value`.
double lossPerUnit(Objective objective, double value)
{
    return objective == Objective::OnTime ? 1 / std::max(value, leastForLogarithm) : 1;
}

/// What was measured at one probe, as differences from the centre.
struct ProbeLoss {
    double shift = 0; ///< in the mean time at the station; 0 where the probe is the centre
    double loss = 0;
};

/// Between the probes, the parabola through both and the centre. Beyond a probe, the line from the centre
/// through it. With a single probe, its line serves on both sides.
double interpolatedLoss(double shift, ProbeLoss below, ProbeLoss above)
{
    if (below.shift == 0 && above.shift == 0)
        return 0;
    if (below.shift == 0)
        below = above;
    if (above.shift == 0)
        above = below;
    const double position =
        below.shift == above.shift ? 0 : (shift - below.shift) / (above.shift - below.shift);
    const double slope =
        std::lerp(below.loss / below.shift, above.loss / above.shift, std::clamp(position, 0.0, 1.0));
    return shift * slope;
}

void appendChoices(std::vector<LevelChoice>& choices, const std::vector<LevelChoice>& more)
{
    choices.insert(choices.end(), more.begin(), more.end());
}

} // namespace

Surrogate::Surrogate(const Neighbourhood& near, const Figures& atCentre,
                     const std::vector<ProbeEffects>& effects)
    : m_near(near), m_atCentre(atCentre)
{
    const Levels& levels = near.levels;
    for (std::size_t h = 0; h < near.centre.size(); ++h) {
        const int centre = near.centre[h];
        const LevelRange all = levels.domain[h];
        const auto shiftTo = [&](int level) {
            return levels.laws[level].mean() - levels.laws[centre].mean();
        };
        const auto measured = [&](Objective objective, int level, const Figures& effect) {
            const double before = atCentre[objective];
            return ProbeLoss{shiftTo(level),
                             lossOf(objective, before + effect[objective]) - lossOf(objective, before)};
        };
        for (const Objective objective : timeObjectives) {
            const ProbeLoss below = measured(objective, near.probes[h].low, effects[h].below);
            const ProbeLoss above = measured(objective, near.probes[h].high, effects[h].above);
            for (int level = all.low; level <= all.high; ++level)
                m_losses[objective].push_back(interpolatedLoss(shiftTo(level), below, above));
        }
        for (int level = all.low; level <= all.high; ++level) {
            m_losses[Objective::Cost].push_back(levels.costs[level] - levels.costs[centre]);
            m_losses[Objective::Change].push_back(levels.changeCosts[level] - levels.changeCosts[centre]);
            m_isMoved.push_back(level == centre ? 0 : 1);
        }
    }
}

SeparableConstraint Surrogate::constraintOn(Objective objective, double value, double weight) const
{
    return {.terms = &m_losses[objective],
            .constant = lossOf(objective, m_atCentre[objective]) - lossOf(objective, value),
            .weight = weight * lossPerUnit(objective, value)};
}

std::vector<LevelChoice> Surrogate::solve(SeparableConstraints constraints, std::size_t mostMoved,
                                          std::size_t count, std::size_t work) const
{
    const Levels& levels = m_near.levels;
    const std::size_t holders = m_near.centre.size();
    if (levels.budget < unlimited)
        constraints.push_back({.terms = &levels.amounts, .constant = -levels.mostAffordable()});
    for (const Levels::TeamCapacity& capacity : levels.teamCapacities)
        constraints.push_back({.terms = &capacity.busyServers, .constant = -capacity.servers});
    if (mostMoved < holders)
        constraints.push_back({.terms = &m_isMoved, .constant = -static_cast<double>(mostMoved)});
    return bestChoices(constraints, m_near.trustRegion, count, work / holders);
}

std::vector<LevelChoice> Surrogate::predictedBest(const ObjectiveFunction& function) const
{
    // Here v is the change in z from the centre.
    const double z = function.score(m_atCentre).z;
    SeparableConstraints constraints;
    for (const Objective objective : allObjectives) {
        if (const std::optional<Goal>& goal = function.weightedGoals[objective]) {
            const double valueAtZ = goal->target + senseOf(objective) * goal->weight * z;
            constraints.push_back(constraintOn(objective, valueAtZ, goal->weight));
        }
        if (function.hardLimits[objective])
            constraints.push_back(constraintOn(objective, function.worstAllowed(objective, unlimited), 0));
    }
    std::vector<LevelChoice> choices = solve(constraints, m_near.centre.size(), 1, thoroughWork);
    const auto moved = static_cast<std::size_t>(sumOver(choices.front(), m_isMoved));
    for (std::size_t mostMoved = (moved + 1) / 2; mostMoved > 0; mostMoved /= 2)
        appendChoices(choices, solve(constraints, mostMoved, 1, quickWork));
    return choices;
}

std::vector<LevelChoice> Surrogate::challengers(const ObjectiveFunction& function, const Tolerance& tolerance,
                                                std::size_t count) const
{
    // Here v counts the tolerances by which the times miss what it takes to beat the centre. The costs have
    // no tolerance, so their constraints are hard. Where the centre breaks a limit, any z will do.
    const Score centre = function.score(m_atCentre);
    const double zToBeat = centre.keepsLimits() ? centre.z - 2 * centre.zRounding : unlimited;
    const Figures tolerances = tolerance.at(m_atCentre);
    SeparableConstraints constraints;
    for (const Objective objective : allObjectives) {
        const double worstAllowed = function.worstAllowed(objective, zToBeat);
        if (std::isfinite(worstAllowed))
            constraints.push_back(constraintOn(objective, worstAllowed, tolerances[objective]));
    }
    const auto isHard = [](const SeparableConstraint& constraint) { return constraint.weight == 0; };
    if (count == 0 || std::ranges::all_of(constraints, isHard))
        return {};
    const std::size_t trades = count / challengersPerTrade;
    std::vector<LevelChoice> choices = solve(constraints, m_near.centre.size(), count - trades, quickWork);
    appendChoices(choices, solve(constraints, holdersInTrade, trades, quickWork));
    return choices;
}

} // namespace dynpert
