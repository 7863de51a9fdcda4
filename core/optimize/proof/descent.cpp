#include "core/optimize/proof/descent.h"

#include "core/optimize/attainment.h"
#include "core/optimize/best_choices.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// The change in a figure when one law goes from `at` to `to`. A figure is linear in the probability of the
/// second phase. That phase's effect is taken as a power of its mean, fitted to the two slopes.
double predictedChange(const Slope& slope, const Sojourn& at, const Sojourn& to)
{
    const double byFirst = slope.first * (to.first - at.first);
    if (at.phases < 2)
        return byFirst;
    if (at.onward == 1 && to.onward == 1)
        return byFirst + slope.second * (to.second - at.second);
    // A sample has seen too few of a rare second phase. It is then like a longer first one.
    if (at.onward < 0.02 || slope.onward * slope.second <= 0)
        return slope.first * (to.mean() - at.mean());
    const double power = std::clamp(at.second * slope.second / (at.onward * slope.onward), 1.0, 2.0);
    return byFirst + slope.onward * (to.onward * std::pow(to.second / at.second, power) - at.onward);
}

/// The objectives near a choice, each as a sum over the activities. v is z less that choice's.
class Prediction {
public:
    Prediction(Search& search, const ObjectiveFunction& function, const Candidate& at)
    {
        const Levels& levels = search.levels();
        const Probe& probe =
            search.probe(at.choice, {.momentSlopes = true, .onTimeSlopes = function.uses(Objective::OnTime)});
        if (levels.budget < unlimited)
            m_rows.push_back({&levels.amounts, -levels.mostAffordable(), 0});
        for (const Objective objective : allObjectives) {
            if (!function.uses(objective))
                continue;
            std::vector<double>& terms = m_terms[objective];
            if (objective == Objective::Cost || objective == Objective::Change)
                terms = objective == Objective::Cost ? levels.costs : levels.changes;
            for (std::size_t a = 0; terms.size() < levels.laws.size(); ++a) {
                for (int level = levels.all[a].low; level <= levels.all[a].high; ++level)
                    terms.push_back(senseOf(objective) * predictedChange(probe.slopes[objective][a],
                                                                         levels.laws[at.choice[a]],
                                                                         levels.laws[level]));
            }
            const auto over = [&](double target) {
                return shortfall(objective, at.figures[objective], target) - sumOver(at.choice, terms);
            };
            if (const std::optional<Goal>& goal = function.soft[objective])
                m_rows.push_back({&terms, over(goal->target) - goal->weight * at.score.z, goal->weight});
            if (const std::optional<double>& bound = function.hard[objective])
                m_rows.push_back(
                    {&terms, over(*bound) + probe.errors[objective] - hardLimitSlack(*bound), 0});
        }
    }
    Prediction(const Prediction&) = delete;
    Prediction& operator=(const Prediction&) = delete;
    ~Prediction() = default;

    const Rows& rows() const { return m_rows; }

private:
    PerObjective<std::vector<double>> m_terms;
    Rows m_rows;
};

/// How far from the best choice the model is trusted.
struct Trust {
    int stride = 0;         ///< options to either side
    std::size_t movers = 0; ///< activities
    std::vector<bool> held; ///< those that have just disappointed
};

Domain trustedDomain(const Rows& rows, const Levels& levels, const Choice& at, const Trust& trust)
{
    Domain domain;
    for (std::size_t a = 0; a < at.size(); ++a) {
        const int stride = trust.held[a] ? 0 : trust.stride;
        domain.push_back(
            {std::max(levels.all[a].low, at[a] - stride), std::min(levels.all[a].high, at[a] + stride)});
    }
    if (trust.movers >= at.size())
        return domain;
    // At the relaxation's prices, those move that gain most, or lose least. Half go up and half down, so that
    // what the one half spends the other can save.
    const std::vector<double> penalties = relax(rows, domain).penalties;
    std::vector<bool> moves(at.size());
    for (const int direction : {-1, 1}) {
        std::vector<std::pair<double, std::size_t>> losses;
        for (std::size_t a = 0; a < at.size(); ++a) {
            if (const int to = at[a] + direction; to >= domain[a].low && to <= domain[a].high)
                losses.emplace_back(penalties[to] - penalties[at[a]], a);
        }
        std::ranges::sort(losses);
        losses.resize(std::min(losses.size(), (trust.movers + 1) / 2));
        for (const auto& [loss, a] : losses)
            moves[a] = true;
    }
    for (std::size_t a = 0; a < at.size(); ++a)
        domain[a] = moves[a] ? domain[a] : Span{at[a], at[a]};
    return domain;
}

} // namespace

Candidate descend(Search& search, const ObjectiveFunction& function, const Choice& start, int mostRounds,
                  const OnCandidate& onBetter)
{
    constexpr int mostFailures = 8;
    constexpr std::size_t fewMovers = 6;
    const Levels& levels = search.levels();
    Candidate best = search.assess(start, function);
    Trust trust{0, start.size(), std::vector<bool>(start.size())};
    for (const Span span : levels.all)
        trust.stride = std::max(trust.stride, span.high - span.low);
    if (trust.stride == 0)
        return best;

    std::optional<Prediction> model;
    for (int round = 0, failures = 0; round < mostRounds && failures < mostFailures; ++round) {
        if (round > 0 && search.timeLimit().isOver())
            break;
        if (!model)
            model.emplace(search, function, best);
        const Choice next =
            nearlyBest(model->rows(), trustedDomain(model->rows(), levels, best.choice, trust));
        std::vector<std::size_t> moved;
        int stride = 0;
        for (std::size_t a = 0; a < next.size(); ++a) {
            stride = std::max(stride, std::abs(next[a] - best.choice[a]));
            if (next[a] != best.choice[a])
                moved.push_back(a);
        }
        if (moved.empty())
            break;
        if (Candidate found = search.assess(next, function); found.score.beats(best.score)) {
            best = std::move(found);
            model.reset();
            failures = 0;
            trust.movers += trust.movers / 4;
            trust.held.assign(start.size(), false);
            if (onBetter)
                onBetter(best);
            continue;
        }
        ++failures;
        trust.stride = std::max(1, stride / 2);
        trust.movers = std::max(fewMovers, moved.size() / 2);
        if (stride == 1 && moved.size() <= 2 * fewMovers)
            trust.held[moved[round % moved.size()]] = true;
    }
    return best;
}

} // namespace dynpert
