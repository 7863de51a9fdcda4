#include "core/optimize/proof/descent.h"

#include "core/optimize/best_choices.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr int mostFailuresInSuccession = 8;
/// The trust region always lets this many activities move.
constexpr std::size_t fewestMovable = 6;
/// A sample sees too few second phases of a lower probability for their slopes to mean anything.
constexpr double rareSecondPhase = 0.02;

/// The predicted change in a figure when one activity's law goes from `from` to `to`. A figure is exactly
/// linear in the probability of the second phase. The effect of that phase is taken as a power of its mean,
/// from 1 to 2, which is fitted to the slopes by that probability and by that mean.
double predictedChange(const Slope& slope, const Sojourn& from, const Sojourn& to)
{
    const double byFirst = slope.first * (to.first - from.first);
    if (from.phases < 2)
        return byFirst;
    if (from.continuation == 1 && to.continuation == 1)
        return byFirst + slope.second * (to.second - from.second);
    // Where its slopes cannot be trusted or disagree in sign, the second phase counts as a longer first one.
    if (from.continuation < rareSecondPhase || slope.continuation * slope.second <= 0)
        return slope.first * (to.mean() - from.mean());
    const double power =
        std::clamp(from.second * slope.second / (from.continuation * slope.continuation), 1.0, 2.0);
    return byFirst + slope.continuation *
                         (to.continuation * std::pow(to.second / from.second, power) - from.continuation);
}

/// For each level, what it adds to `objective`, turned so that less is better.
std::vector<double> predictedTerms(Objective objective, const Levels& levels, const LevelChoice& centre,
                                   const LawEvaluation& evaluation)
{
    if (objective == Objective::Cost)
        return levels.costs;
    if (objective == Objective::Change)
        return levels.changeCosts;
    std::vector<double> terms;
    for (std::size_t a = 0; a < centre.size(); ++a) {
        const Slope& slope = evaluation.slopes[objective][a];
        for (int level = levels.domain[a].low; level <= levels.domain[a].high; ++level)
            terms.push_back(senseOf(objective) *
                            predictedChange(slope, levels.laws[centre[a]], levels.laws[level]));
    }
    return terms;
}

/// The separable problem that the derivatives at `centre` predict. Its v is the change in z from there.
class PredictedProblem {
public:
    PredictedProblem(ChoiceEvaluator& choices, const ObjectiveFunction& function, const ScoredChoice& centre)
    {
        const Levels& levels = choices.levels();
        const LawEvaluation& evaluation = choices.evaluate(
            centre.choice, {.momentSlopes = true, .onTimeSlopes = function.uses(Objective::OnTime)});
        if (levels.budget < unlimited)
            m_constraints.push_back({.terms = &levels.amounts, .constant = -levels.mostAffordable()});
        for (const Objective objective : allObjectives) {
            if (!function.uses(objective))
                continue;
            std::vector<double>& terms = m_terms[objective];
            terms = predictedTerms(objective, levels, centre.choice, evaluation);
            // The constant that makes the left side the predicted shortfall from `target`.
            const auto constantFor = [&](double target) {
                return shortfall(objective, centre.figures[objective], target) -
                       sumOver(centre.choice, terms);
            };
            if (const std::optional<Goal>& goal = function.weightedGoals[objective])
                m_constraints.push_back(
                    {&terms, constantFor(goal->target) - goal->weight * centre.score.z, goal->weight});
            if (const std::optional<double>& limit = function.hardLimits[objective])
                m_constraints.push_back(
                    {&terms, constantFor(*limit) + evaluation.errors[objective] - hardLimitSlack(*limit), 0});
        }
    }
    // The constraints point into m_terms.
    PredictedProblem(const PredictedProblem&) = delete;
    PredictedProblem& operator=(const PredictedProblem&) = delete;
    ~PredictedProblem() = default;

    const SeparableConstraints& constraints() const { return m_constraints; }

private:
    PerObjective<std::vector<double>> m_terms;
    SeparableConstraints m_constraints;
};

/// The activities that are most worth moving from `centre`, about `count` of them: those whose step gains
/// most, or loses least, at the relaxation's prices. Half are picked for a step up and half for a step down,
/// so that what the one half spends the other can save.
std::vector<bool> mostPromisingActivities(const SeparableConstraints& constraints, const Domain& domain,
                                          const LevelChoice& centre, std::size_t count)
{
    const std::vector<double> reducedCosts = solveRelaxation(constraints, domain).reducedCosts;
    std::vector<bool> isPicked(centre.size());
    for (const int direction : {-1, 1}) {
        std::vector<std::pair<double, std::size_t>> losses;
        for (std::size_t a = 0; a < centre.size(); ++a) {
            const int level = centre[a] + direction;
            if (domain[a].contains(level))
                losses.emplace_back(reducedCosts[level] - reducedCosts[centre[a]], a);
        }
        std::ranges::sort(losses);
        losses.resize(std::min(losses.size(), (count + 1) / 2));
        for (const auto& [loss, a] : losses)
            isPicked[a] = true;
    }
    return isPicked;
}

/// How far from the best choice the prediction is trusted. At first that is everywhere.
class DescentTrustRegion {
public:
    explicit DescentTrustRegion(const Levels& levels)
        : m_levels(levels), m_movable(levels.domain.size()), m_isFrozen(levels.domain.size())
    {
        for (const LevelRange range : levels.domain)
            m_radius = std::max(m_radius, range.high - range.low);
    }

    bool allowsAnyMove() const { return m_radius > 0; }

    Domain around(const LevelChoice& centre, const SeparableConstraints& constraints) const
    {
        Domain domain;
        for (std::size_t a = 0; a < centre.size(); ++a) {
            const int radius = m_isFrozen[a] ? 0 : m_radius;
            domain.push_back({std::max(m_levels.domain[a].low, centre[a] - radius),
                              std::min(m_levels.domain[a].high, centre[a] + radius)});
        }
        if (m_movable >= centre.size())
            return domain;
        const std::vector<bool> mayMove = mostPromisingActivities(constraints, domain, centre, m_movable);
        for (std::size_t a = 0; a < centre.size(); ++a) {
            if (!mayMove[a])
                domain[a] = {centre[a], centre[a]};
        }
        return domain;
    }

    /// After a gain, a quarter more activities may move, and none is frozen.
    void grow()
    {
        m_movable += m_movable / 4;
        m_isFrozen.assign(m_isFrozen.size(), false);
    }

    /// After the step from `centre` to `failed` was no gain, the region is half the size of that step. Where
    /// it can shrink no further, one of the activities that moved is frozen, which `round` picks in turn.
    void shrink(const LevelChoice& centre, const LevelChoice& failed, int round)
    {
        std::vector<std::size_t> moved;
        int longestMove = 0;
        for (std::size_t a = 0; a < centre.size(); ++a) {
            longestMove = std::max(longestMove, std::abs(failed[a] - centre[a]));
            if (failed[a] != centre[a])
                moved.push_back(a);
        }
        m_radius = std::max(1, longestMove / 2);
        m_movable = std::max(fewestMovable, moved.size() / 2);
        if (longestMove == 1 && moved.size() <= 2 * fewestMovable)
            m_isFrozen[moved[round % moved.size()]] = true;
    }

private:
    const Levels& m_levels;
    int m_radius = 0;      ///< in levels, to either side
    std::size_t m_movable; ///< how many activities may move
    std::vector<bool> m_isFrozen;
};

} // namespace

ScoredChoice descend(ChoiceEvaluator& choices, const ObjectiveFunction& function, const LevelChoice& start,
                     int mostRounds, const OnBetterChoice& onBetter)
{
    ScoredChoice best = choices.score(start, function);
    DescentTrustRegion region(choices.levels());
    if (!region.allowsAnyMove())
        return best;

    std::optional<PredictedProblem> predicted;
    int failures = 0;
    for (int round = 0; round < mostRounds && failures < mostFailuresInSuccession; ++round) {
        if (round > 0 && choices.timeLimit().isOver())
            break;
        if (!predicted)
            predicted.emplace(choices, function, best);
        const SeparableConstraints& constraints = predicted->constraints();
        const LevelChoice next = heuristicChoice(constraints, region.around(best.choice, constraints));
        if (next == best.choice)
            break;
        ScoredChoice found = choices.score(next, function);
        if (found.score.beats(best.score)) {
            best = std::move(found);
            predicted.reset();
            failures = 0;
            region.grow();
            if (onBetter)
                onBetter(best);
        } else {
            ++failures;
            region.shrink(best.choice, next, round);
        }
    }
    return best;
}

} // namespace dynpert
