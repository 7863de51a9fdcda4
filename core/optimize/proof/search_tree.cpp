#include "core/optimize/proof/search_tree.h"

#include "core/optimize/numerical_tolerances.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr std::size_t mostCutsInNode = 12;
constexpr std::size_t mostListedTies = 64;
/// The rounds of cuts at a node. A tangent to the on-time probability is looser than the other cuts, so it
/// takes more of them.
constexpr int usualCutRounds = 1;
constexpr int onTimeCutRounds = 3;

/// The constraint that `bound` must allow a choice to attain `z`, where v is the excess over that z. There is
/// none where its objective may have any value.
std::optional<SeparableConstraint> constraintFromBound(const SeparableBound& bound,
                                                       const ObjectiveFunction& function, double z)
{
    double worstAllowed = function.worstAllowed(bound.objective, z);
    // Where a hard limit is tighter than the weighted goal, the constraint is hard.
    const std::optional<Goal>& goal = function.weightedGoals[bound.objective];
    const bool isSetByGoal = goal && shortfall(bound.objective, worstAllowed, goal->target) >=
                                         goal->weight * z - sumRounding * std::abs(worstAllowed);
    double weight = isSetByGoal ? goal->weight : 0;
    // The bound is on minus the logarithm of the probability, so the weight is scaled by that derivative.
    if (bound.objective == Objective::OnTime) {
        weight /= worstAllowed;
        worstAllowed = worstAllowed > 0 ? -std::log(worstAllowed) : unlimited;
    }
    if (worstAllowed < unlimited)
        return SeparableConstraint{&bound.terms, bound.constant - worstAllowed, weight};
    return std::nullopt;
}

bool isSingleChoice(const Domain& domain)
{
    return std::ranges::all_of(domain, [](LevelRange levels) { return levels.low == levels.high; });
}

} // namespace

SearchTree::SearchTree(ChoiceEvaluator& choices, const AdjacencyLists& predecessors,
                       const ObjectiveFunction& function, ScoredChoice incumbent, Ties ties)
    : m_choices(choices), m_levels(choices.levels()), m_function(function),
      m_varianceBounds(m_levels, predecessors),
      m_cutsAreValid(!std::holds_alternative<ByEulerScheme>(choices.lawEvaluator().technique)),
      m_incumbent(std::move(incumbent)), m_tieHandling(ties), m_ties{m_incumbent.choice}
{
    m_fixedBounds = {{Objective::Cost, m_levels.fixedCost, m_levels.costs},
                     {Objective::Change, 0, m_levels.changeCosts},
                     {Objective::OnTime, 0, std::vector<double>(m_levels.laws.size())}};
}

bool SearchTree::listsAllTies() const
{
    return m_tieHandling == Ties::Listed && m_ties.size() < mostListedTies;
}

bool SearchTree::explore(std::size_t mostNodes, const OnBetterChoice& onBetter)
{
    m_onBetter = onBetter;
    // A cut on the on-time probability is slow to make, so one is made only where that figure fails.
    std::vector<Subproblem> stack{root(false)};
    while (!stack.empty()) {
        ++m_nodesExplored;
        if (m_nodesExplored > mostNodes || m_choices.timeLimit().isOver())
            return false;
        Subproblem node = std::move(stack.back());
        stack.pop_back();
        const std::optional<LevelChoice> relaxedChoice = cutAndTighten(node);
        if (relaxedChoice)
            branch(std::move(node), *relaxedChoice, stack);
    }
    return true;
}

std::optional<double> SearchTree::rootBound(int meanCuts)
{
    // The first step below the incumbent's z is about 1e-5 of its scale.
    constexpr double roundingsInFirstStep = 1e6;
    constexpr double stepGrowth = 4;
    constexpr int mostSteps = 20;
    constexpr int bisections = 12;

    // A cut on the on-time probability is worth its time only if that goal is close to binding: the incumbent
    // is late at least half as often as it may be.
    const double incumbentZ = m_incumbent.score.z;
    const double allowedLate = 1 - m_function.worstAllowed(Objective::OnTime, incumbentZ);
    const double late = 1 - m_incumbent.figures[Objective::OnTime];
    Subproblem node = root(late > allowedLate / 2);
    if (m_cutsAreValid && m_function.uses(Objective::Mean)) {
        for (int cut = 0; cut < meanCuts; ++cut)
            addCut(node, Objective::Mean,
                   solveRelaxation(constraintsAt(incumbentZ, node.cuts), m_levels.domain).choice);
    }
    const auto isRuledOut = [&](double z) {
        Domain domain = m_levels.domain;
        return !tightenDomain(constraintsAt(z, node.cuts), domain);
    };

    double possible = incumbentZ;
    double step = roundingsInFirstStep * m_incumbent.score.zRounding;
    for (int steps = 1; !isRuledOut(possible - step); ++steps) {
        if (steps == mostSteps)
            return std::nullopt;
        possible -= step;
        step *= stepGrowth;
    }
    double ruledOut = possible - step;
    for (int bisection = 0; bisection < bisections; ++bisection) {
        const double middle = (ruledOut + possible) / 2;
        if (isRuledOut(middle))
            ruledOut = middle;
        else
            possible = middle;
    }
    return ruledOut;
}

/// All levels, with a cut at the incumbent for each time objective in use.
SearchTree::Subproblem SearchTree::root(bool withOnTimeCut)
{
    Subproblem node{m_levels.domain};
    for (const Objective objective : timeObjectives) {
        if (m_cutsAreValid && m_function.uses(objective) && (withOnTimeCut || objective != Objective::OnTime))
            addCut(node, objective, m_incumbent.choice);
    }
    return node;
}

/// The z that a choice must attain to beat the incumbent, or to tie with it while ties are listed.
double SearchTree::zOfInterest() const
{
    const Score& score = m_incumbent.score;
    if (!score.keepsLimits())
        return unlimited;
    // Twice the rounding, since a tie is judged by the larger of the two scores' roundings.
    return listsAllTies() ? score.z + 2 * score.zRounding : score.z - score.zRounding;
}

SeparableConstraints SearchTree::constraintsAt(double z, const Cuts& cuts) const
{
    SeparableConstraints constraints;
    if (m_levels.budget < unlimited)
        constraints.push_back({.terms = &m_levels.amounts, .constant = -m_levels.budget});
    const auto add = [&](const SeparableBound& bound) {
        if (const std::optional<SeparableConstraint> constraint = constraintFromBound(bound, m_function, z))
            constraints.push_back(*constraint);
    };
    for (const SeparableBound& bound : m_fixedBounds)
        add(bound);
    for (const std::shared_ptr<const SeparableBound>& cut : cuts)
        add(*cut);
    return constraints;
}

/// Adds a cut on the time objective at `choice`. Returns false where none can be made.
bool SearchTree::addCut(Subproblem& node, Objective objective, const LevelChoice& choice)
{
    std::optional<SeparableBound> cut;
    if (objective == Objective::Mean)
        cut = meanBound(m_levels, choice,
                        m_choices.evaluate(choice, {.momentSlopes = true, .criticality = true}));
    else if (objective == Objective::Variance)
        cut = m_varianceBounds.within(node.domain, choice, m_choices.timeLimit().control());
    else
        cut = onTimeBound(m_levels, choice, m_choices.evaluate(choice, {.onTimeSlopes = true}));
    if (!cut)
        return false;
    // The oldest cut but one makes room. The very first stays, since a cut at the incumbent helps everywhere.
    if (node.cuts.size() == mostCutsInNode)
        node.cuts.erase(node.cuts.begin() + 1);
    node.cuts.push_back(std::make_shared<SeparableBound>(std::move(*cut)));
    return true;
}

/// Evaluates `choice`, and returns the first time objective that rules it out. Where none does, it may become
/// the incumbent or a tie. The on-time probability is the slowest to work out, and comes last.
std::optional<Objective> SearchTree::tryChoice(const LevelChoice& choice)
{
    const double z = zOfInterest();
    for (const Objective objective : timeObjectives) {
        if (!m_function.uses(objective))
            continue;
        const double figure =
            m_choices.evaluate(choice, {.onTime = objective == Objective::OnTime}).figures[objective];
        if (shortfall(objective, figure, m_function.worstAllowed(objective, z)) > 0)
            return objective;
    }
    ScoredChoice found = m_choices.score(choice, m_function);
    if (found.score.beats(m_incumbent.score)) {
        m_incumbent = std::move(found);
        m_ties = {choice};
        if (m_onBetter)
            m_onBetter(m_incumbent);
    } else if (listsAllTies() && found.score.ties(m_incumbent.score) &&
               std::ranges::find(m_ties, choice) == m_ties.end()) {
        m_ties.push_back(choice);
    }
    return std::nullopt;
}

/// The cutting-plane loop of a node. It tightens the domain and evaluates the relaxation's choice. Where that
/// choice is worse than the cuts so far could show, it adds a cut there and starts again. Returns the last
/// such choice, or nothing when the node is pruned or solved.
std::optional<LevelChoice> SearchTree::cutAndTighten(Subproblem& node)
{
    int mostRounds = usualCutRounds;
    for (int round = 0;; ++round) {
        const std::optional<Relaxation> relaxation =
            tightenDomain(constraintsAt(zOfInterest(), node.cuts), node.domain);
        if (!relaxation)
            return std::nullopt;
        const LevelChoice& choice = relaxation->choice;
        if (isSingleChoice(node.domain)) {
            // The cuts may rule out the one choice that is left, which is cheaper to find than its figures.
            const bool isOpen =
                tightenDomain(constraintsAt(zOfInterest(), node.cuts), node.domain).has_value();
            if (isOpen)
                tryChoice(choice);
            return std::nullopt;
        }
        if (round >= mostRounds || !m_cutsAreValid)
            return choice;
        const std::optional<Objective> failed = tryChoice(choice);
        node.failedOnVariance = failed == Objective::Variance;
        if (!failed)
            return choice;
        mostRounds = failed == Objective::OnTime ? onTimeCutRounds : usualCutRounds;
        const bool hasNewCut = addCut(node, *failed, choice);
        if (!hasNewCut)
            return choice;
    }
}

/// The largest-domain rule, with a domain's size measured by the spread of its mean sojourn times. A cut is
/// exact at the choice where it was made, and errs more the further an activity's time may move from there.
/// So splitting the widest spread tightens the cuts most.
std::size_t SearchTree::branchingActivity(const Subproblem& node) const
{
    // An activity that lies on every path simply adds its time, so the cuts hardly err on it.
    constexpr double priorityOnEveryPath = 0.2;
    // Where the variance decides, its bound is of no use until the parts are small enough to enumerate.
    constexpr double priorityForVariance = 100;
    std::size_t chosen = 0;
    double largestSpread = -unlimited;
    for (std::size_t a = 0; a < node.domain.size(); ++a) {
        const auto [low, high] = node.domain[a];
        if (low == high)
            continue;
        double spread = std::abs(m_levels.laws[low].mean() - m_levels.laws[high].mean());
        if (m_varianceBounds.isOnEveryPath(a))
            spread *= priorityOnEveryPath;
        else if (node.failedOnVariance && !m_varianceBounds.isEnumerable(a, node.domain))
            spread *= priorityForVariance;
        if (spread > largestSpread) {
            largestSpread = spread;
            chosen = a;
        }
    }
    return chosen;
}

/// Splits an activity's levels just below that of `relaxedChoice`, or just above it where it is the lowest.
/// The part that holds that choice is searched first.
void SearchTree::branch(Subproblem node, const LevelChoice& relaxedChoice,
                        std::vector<Subproblem>& stack) const
{
    const std::size_t a = branchingActivity(node);
    const int level = relaxedChoice[a];
    Subproblem other = node;
    if (level > node.domain[a].low) {
        other.domain[a].high = level - 1;
        node.domain[a].low = level;
    } else {
        other.domain[a].low = level + 1;
        node.domain[a].high = level;
    }
    stack.push_back(std::move(other));
    stack.push_back(std::move(node));
}

} // namespace dynpert
