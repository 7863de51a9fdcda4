#include "core/optimize/proof/branch_and_bound.h"

#include "core/optimize/attainment.h"
#include "core/optimize/proof/variance_bound.h"
#include "core/optimize/separable.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

using Bounds = std::vector<std::shared_ptr<const Bound>>;

constexpr std::size_t mostBounds = 12;
constexpr std::size_t mostTies = 64;

class Tree {
public:
    Tree(Search& search, const Links& predecessors, const ObjectiveFunction& function, Candidate incumbent)
        : m_search(search), m_levels(search.levels()), m_function(function),
          m_variance(m_levels, predecessors),
          m_hasBounds(!std::holds_alternative<EulerEvaluation>(search.evaluator().way)),
          m_best(std::move(incumbent)), m_ties{m_best.choice}
    {
        m_bounds = {{Objective::Cost, m_levels.fixedCost, m_levels.costs},
                    {Objective::Change, 0, m_levels.changes},
                    {Objective::OnTime, 0, std::vector<double>(m_levels.laws.size())}};
    }

    const Candidate& best() const { return m_best; }
    std::size_t nodes() const { return m_nodes; }
    /// All choices that tie with the best, unless they were too many.
    const std::vector<Choice>& ties() const { return m_ties; }
    bool keepsTies() const { return m_wantsTies && m_ties.size() < mostTies; }

    /// Whether every choice of levels was searched.
    bool explore(bool wantsTies, std::size_t mostNodes, const OnCandidate& onBetter)
    {
        m_wantsTies = wantsTies;
        m_onBetter = onBetter;
        std::vector<Node> open{root(false)};
        while (!open.empty()) {
            if (++m_nodes > mostNodes || m_search.timeLimit().isOver())
                return false;
            Node node = std::move(open.back());
            open.pop_back();
            if (const std::optional<Choice> promising = settle(node))
                split(std::move(node), *promising, open);
        }
        return true;
    }

    /// The highest z that the bounds rule out.
    std::optional<double> rootBound(int rounds)
    {
        // It can raise the bound only if the best choice is near its limit: at least half as often late as
        // allowed.
        const double allowedLate = 1 - m_function.limit(Objective::OnTime, m_best.score.z);
        Node node = root(1 - m_best.figures[Objective::OnTime] > allowedLate / 2);
        const Bounds& bounds = node.bounds;
        const auto isRuledOut = [&](double z) {
            Domain domain = m_levels.all;
            return !narrow(rowsAt(z, bounds), domain);
        };
        for (int round = 0; round < rounds && m_hasBounds && m_function.uses(Objective::Mean); ++round)
            addBound(node, Objective::Mean, relax(rowsAt(m_best.score.z, bounds), m_levels.all).choice);
        double high = m_best.score.z;
        double step = 1e6 * m_best.score.rounding;
        for (int tries = 0; !isRuledOut(high - step); step *= 4) {
            high -= step;
            if (++tries == 20)
                return std::nullopt;
        }
        double low = high - step;
        for (int halving = 0; halving < 12; ++halving)
            (isRuledOut((low + high) / 2) ? low : high) = (low + high) / 2;
        return low;
    }

private:
    struct Node {
        Domain domain;
        Bounds bounds; ///< those found on the way here, the latest last
        bool failsOnVariance = false;
    };

    /// The z that a choice must attain to be of interest.
    double wantedZ() const
    {
        if (m_best.score.violation > 0)
            return unlimited;
        return m_best.score.z + (keepsTies() ? 2 : -1) * m_best.score.rounding;
    }

    Rows rowsAt(double z, const Bounds& bounds) const
    {
        Rows rows;
        if (m_levels.budget < unlimited)
            rows.push_back({&m_levels.amounts, -m_levels.budget, 0});
        const auto add = [&](const Bound& bound) {
            double limit = m_function.limit(bound.objective, z);
            const std::optional<Goal>& goal = m_function.soft[bound.objective];
            const bool isSoft = goal && shortfall(bound.objective, limit, goal->target) >=
                                            goal->weight * z - 1e-12 * std::abs(limit);
            double weight = isSoft ? goal->weight : 0;
            if (bound.objective == Objective::OnTime) {
                weight /= limit;
                limit = limit > 0 ? -std::log(limit) : unlimited;
            }
            if (limit < unlimited)
                rows.push_back({&bound.terms, bound.constant - limit, weight});
        };
        std::ranges::for_each(m_bounds, add);
        for (const std::shared_ptr<const Bound>& bound : bounds)
            add(*bound);
        return rows;
    }

    bool addBound(Node& node, Objective objective, const Choice& choice)
    {
        Bounds& bounds = node.bounds;
        std::optional<Bound> bound;
        if (objective == Objective::Mean)
            bound = meanBound(m_levels, choice,
                              m_search.probe(choice, {.momentSlopes = true, .criticality = true}));
        else if (objective == Objective::Variance)
            bound = m_variance.within(node.domain, choice, m_search.timeLimit().control());
        else
            bound = onTimeBound(m_levels, choice, m_search.probe(choice, {.onTimeSlopes = true}));
        if (!bound)
            return false;
        // The first, at the best choice, serves everywhere.
        if (bounds.size() == mostBounds)
            bounds.erase(bounds.begin() + 1);
        bounds.push_back(std::make_shared<Bound>(std::move(*bound)));
        return true;
    }

    /// The on-time probability's bound is dear, so the search makes one only where that figure fails.
    Node root(bool withOnTime)
    {
        Node node{m_levels.all};
        for (const Objective objective : timeObjectives) {
            if (m_hasBounds && m_function.uses(objective) && (withOnTime || objective != Objective::OnTime))
                addBound(node, objective, m_best.choice);
        }
        return node;
    }

    /// Takes `choice` as the best or a tie, or names a time objective that rules it out. The dear on-time
    /// probability comes last.
    std::optional<Objective> consider(const Choice& choice)
    {
        const double z = wantedZ();
        const auto fails = [&](Objective objective) {
            if (!m_function.uses(objective))
                return false;
            const Probe& probe = m_search.probe(choice, {.onTime = objective == Objective::OnTime});
            return shortfall(objective, probe.figures[objective], m_function.limit(objective, z)) > 0;
        };
        for (const Objective objective : timeObjectives) {
            if (fails(objective))
                return objective;
        }
        Candidate found = m_search.assess(choice, m_function);
        if (found.score.beats(m_best.score)) {
            m_best = std::move(found);
            m_ties = {choice};
            if (m_onBetter)
                m_onBetter(m_best);
        } else if (keepsTies() && found.score.ties(m_best.score) &&
                   std::ranges::find(m_ties, choice) == m_ties.end()) {
            m_ties.push_back(choice);
        }
        return std::nullopt;
    }

    /// Narrows a node, with a new bound wherever its most promising choice proves worse than the old ones
    /// said. Returns that choice, unless nothing is left to search.
    std::optional<Choice> settle(Node& node)
    {
        for (int round = 0, rounds = 1;; ++round) {
            std::optional<Relaxation> relaxation = narrow(rowsAt(wantedZ(), node.bounds), node.domain);
            if (!relaxation)
                return std::nullopt;
            const Choice& choice = relaxation->choice;
            if (std::ranges::all_of(node.domain, [](Span span) { return span.low == span.high; })) {
                if (narrow(rowsAt(wantedZ(), node.bounds), node.domain))
                    consider(choice);
                return std::nullopt;
            }
            if (round >= rounds || !m_hasBounds)
                return choice;
            const std::optional<Objective> failed = consider(choice);
            node.failsOnVariance = failed == Objective::Variance;
            // A tangent to the on-time probability is looser than the others, so it takes more of them.
            rounds = failed == Objective::OnTime ? 3 : 1;
            if (!failed || !addBound(node, *failed, choice))
                return choice;
        }
    }

    /// The bounds err most where an activity's open laws differ most, and little where all paths run through
    /// it.
    void split(Node node, const Choice& promising, std::vector<Node>& open) const
    {
        std::size_t chosen = 0;
        double widest = -1;
        for (std::size_t a = 0; a < node.domain.size(); ++a) {
            const auto [low, high] = node.domain[a];
            double width = std::abs(m_levels.laws[low].mean() - m_levels.laws[high].mean());
            width *= m_variance.isAlone(a)                                          ? 0.2
                     : node.failsOnVariance && m_variance.isLeftOut(a, node.domain) ? 100
                                                                                    : 1;
            if (low < high && width > widest) {
                widest = width;
                chosen = a;
            }
        }
        const auto [low, high] = node.domain[chosen];
        const int at = promising[chosen];
        Node other = node;
        other.domain[chosen] = at > low ? Span{low, at - 1} : Span{at + 1, high};
        node.domain[chosen] = at > low ? Span{at, high} : Span{low, at};
        open.push_back(std::move(other));
        open.push_back(std::move(node));
    }

    Search& m_search;
    const Levels& m_levels;
    const ObjectiveFunction& m_function;
    VarianceBounds m_variance;
    bool m_hasBounds;            ///< Euler's figures are not those of any project, so the proofs do not hold
    std::vector<Bound> m_bounds; ///< those that need no probe
    Candidate m_best;
    std::vector<Choice> m_ties;
    bool m_wantsTies = false;
    std::size_t m_nodes = 0;
    OnCandidate m_onBetter;
};

/// The first in the order of the objectives, and then of the choices themselves.
Choice firstAmong(std::vector<Choice> ties, Search& search, const ObjectiveFunction& function)
{
    for (const Objective objective : function.tieOrder()) {
        if (ties.size() == 1)
            break;
        const auto scoreOf = [&](const Choice& choice) {
            return search.assess(choice, singleObjective(objective)).score;
        };
        const Score best =
            scoreOf(std::ranges::min(ties, {}, [&](const Choice& choice) { return scoreOf(choice).z; }));
        std::erase_if(ties, [&](const Choice& choice) { return best.beats(scoreOf(choice)); });
    }
    return std::ranges::min(ties);
}

/// Where the ties are too many to list: one search for each objective in turn, which keeps what the earlier
/// ones reached.
Choice firstByStages(Search& search, const Links& predecessors, const ObjectiveFunction& function,
                     const Candidate& best, std::size_t mostNodes)
{
    PerObjective<std::optional<double>> limits;
    for (const Objective objective : allObjectives) {
        // ObjectiveFunction::limit() adds the slack again.
        if (const double limit = function.limit(objective, best.score.z + best.score.rounding);
            std::isfinite(limit))
            limits[objective] = limit - senseOf(objective) * 0.999 * hardLimitSlack(limit);
    }
    Choice choice = best.choice;
    for (const Objective objective : function.tieOrder()) {
        if (!function.uses(objective) && objective != Objective::Cost && objective != Objective::Mean)
            continue;
        const ObjectiveFunction stage{singleObjective(objective).soft, limits};
        Tree tree(search, predecessors, stage, search.assess(choice, stage));
        tree.explore(false, mostNodes, {});
        choice = tree.best().choice;
        const double reached = tree.best().figures[objective];
        if (!limits[objective] || shortfall(objective, reached, *limits[objective]) < 0)
            limits[objective] = reached;
    }
    return choice;
}

} // namespace

Proof branchAndBound(Search& search, const Links& predecessors, const ObjectiveFunction& function,
                     Candidate incumbent, const OnCandidate& onBetter)
{
    Tree tree(search, predecessors, function, std::move(incumbent));
    if (!tree.explore(true, std::numeric_limits<std::size_t>::max(), onBetter))
        return {tree.best(), false, tree.best().score.violation > 0 ? std::nullopt : tree.rootBound(0)};
    if (tree.best().score.violation > 0)
        return {tree.best(), true};
    const Choice first = tree.keepsTies() ? firstAmong(tree.ties(), search, function)
                                          : firstByStages(search, predecessors, function, tree.best(),
                                                          20'000 + 4 * tree.nodes());
    return {search.assess(first, function), true, tree.best().score.z};
}

std::optional<double> rootBound(Search& search, const Links& predecessors, const ObjectiveFunction& function,
                                const Candidate& incumbent)
{
    return Tree(search, predecessors, function, incumbent).rootBound(4);
}

} // namespace dynpert
