#include "core/optimize/surrogate.h"

#include "core/optimize/best_choices.h"

#include <cmath>

namespace dynpert {
namespace {

/// Below this on-time probability the logarithm is continued by its tangent, so that 0 has a value.
constexpr double leastForLogarithm = 0.05;
/// The work of the search for the predicted best, and of each other search, in nodes times activities.
constexpr std::size_t thoroughWork = 30'000;
constexpr std::size_t quickWork = 2'000;
/// A trade moves this many activities.
constexpr std::size_t moversInTrade = 2;

/// The scale on which an objective is modelled. Less is better.
double lossOf(Objective objective, double value)
{
    if (objective != Objective::OnTime)
        return value;
    if (value >= leastForLogarithm)
        return -std::log(value);
    return -std::log(leastForLogarithm) + 1 - value / leastForLogarithm;
}

/// By how much that loss changes with the objective.
double lossPerUnit(Objective objective, double value)
{
    return objective == Objective::OnTime ? 1 / std::max(value, leastForLogarithm) : 1;
}

struct Measured {
    double shift = 0; ///< in the mean time at the station
    double loss = 0;
};

/// A parabola through the centre and both probes, continued by the lines from the centre through each.
double lossAt(double shift, Measured below, Measured above)
{
    if (below.shift == 0)
        below = above;
    if (above.shift == 0)
        above = below;
    if (below.shift == 0)
        return 0;
    const double way = below.shift == above.shift ? 0 : (shift - below.shift) / (above.shift - below.shift);
    return shift * std::lerp(below.loss / below.shift, above.loss / above.shift, std::clamp(way, 0.0, 1.0));
}

void append(std::vector<Choice>& choices, const std::vector<Choice>& more)
{
    choices.insert(choices.end(), more.begin(), more.end());
}

} // namespace

Surrogate::Surrogate(const Neighbourhood& near, const Figures& atCentre,
                     const std::vector<ProbeEffects>& effects)
    : m_near(near), m_atCentre(atCentre)
{
    const Levels& levels = near.levels;
    for (std::size_t a = 0; a < near.centre.size(); ++a) {
        const int centre = near.centre[a];
        const auto shiftTo = [&](int level) {
            return levels.laws[level].mean() - levels.laws[centre].mean();
        };
        const auto measured = [&](Objective objective, int level, const Figures& effect) {
            const double before = atCentre[objective];
            return Measured{shiftTo(level),
                            lossOf(objective, before + effect[objective]) - lossOf(objective, before)};
        };
        for (const Objective objective : timeObjectives) {
            const Measured below = measured(objective, near.probes[a].low, effects[a].below);
            const Measured above = measured(objective, near.probes[a].high, effects[a].above);
            for (int level = levels.all[a].low; level <= levels.all[a].high; ++level)
                m_losses[objective].push_back(lossAt(shiftTo(level), below, above));
        }
        for (int level = levels.all[a].low; level <= levels.all[a].high; ++level) {
            m_losses[Objective::Cost].push_back(levels.costs[level] - levels.costs[centre]);
            m_losses[Objective::Change].push_back(levels.changes[level] - levels.changes[centre]);
            m_moves.push_back(level == centre ? 0 : 1);
        }
    }
}

Row Surrogate::rowFor(Objective objective, double value, double weight) const
{
    return {&m_losses[objective], lossOf(objective, m_atCentre[objective]) - lossOf(objective, value),
            weight * lossPerUnit(objective, value)};
}

Rows Surrogate::withinReach(Rows rows, std::size_t movers) const
{
    if (const Levels& levels = m_near.levels; levels.budget < unlimited)
        rows.push_back({&levels.amounts, -levels.mostAffordable(), 0});
    for (const Levels::SharedLoad& load : m_near.levels.sharedLoads)
        rows.push_back({&load.busy, -load.most, 0});
    if (movers < m_near.centre.size())
        rows.push_back({&m_moves, -static_cast<double>(movers), 0});
    return rows;
}

std::vector<Choice> Surrogate::descents(const ObjectiveFunction& function) const
{
    // v is z less the centre's.
    const double z = function.score(m_atCentre).z;
    Rows rows;
    for (const Objective objective : allObjectives) {
        if (const std::optional<Goal>& goal = function.soft[objective])
            rows.push_back(
                rowFor(objective, goal->target + senseOf(objective) * goal->weight * z, goal->weight));
        if (function.hard[objective])
            rows.push_back(rowFor(objective, function.limit(objective, unlimited), 0));
    }
    const std::size_t size = m_near.centre.size();
    std::vector<Choice> choices =
        bestChoices(withinReach(rows, size), m_near.trusted, 1, thoroughWork / size);
    const auto moved = static_cast<std::size_t>(sumOver(choices.front(), m_moves));
    for (std::size_t movers = (moved + 1) / 2; movers > 0; movers /= 2)
        append(choices, bestChoices(withinReach(rows, movers), m_near.trusted, 1, quickWork / size));
    return choices;
}

std::vector<Choice> Surrogate::challengers(const ObjectiveFunction& function, const Tolerance& tolerance,
                                           std::size_t count) const
{
    // v is by how many tolerances the times miss what it takes to beat the centre.
    const Score centre = function.score(m_atCentre);
    const double z = centre.violation > 0 ? unlimited : centre.z - 2 * centre.rounding;
    const Figures tolerances = tolerance.at(m_atCentre);
    Rows rows;
    for (const Objective objective : allObjectives) {
        if (const double limit = function.limit(objective, z); std::isfinite(limit))
            rows.push_back(rowFor(objective, limit, tolerances[objective]));
    }
    if (count == 0 || std::ranges::all_of(rows, [](const Row& row) { return row.weight == 0; }))
        return {};
    const std::size_t size = m_near.centre.size();
    std::vector<Choice> choices =
        bestChoices(withinReach(rows, size), m_near.trusted, count - count / 4, quickWork / size);
    append(choices,
           bestChoices(withinReach(rows, moversInTrade), m_near.trusted, count / 4, quickWork / size));
    return choices;
}

} // namespace dynpert
