#include "core/optimize/best_choices.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace dynpert {
namespace {

/// A difference in v below this share of its size is too small to count: it only breaks ties.
constexpr double resolutionOfV = 1e-7;
/// A hard constraint's violation is measured as a share of its constant, or of this where that is 0.
constexpr double leastViolationScale = 1e-9;

/// The local search tries all pairs of moves, so it lets only this many holders move.
constexpr std::size_t mostHoldersInLocalSearch = 24;
constexpr int mostLocalSearchSteps = 100;
/// The holders whose neighbouring levels are listed before branch and bound starts.
constexpr std::size_t mostHoldersVaried = 200;

/// Steepest descent on the separable problem. It keeps the left side of each constraint up to date.
class LocalSearch {
public:
    LocalSearch(const SeparableConstraints& constraints, LevelChoice start)
        : m_constraints(constraints), m_choice(std::move(start))
    {
        for (const SeparableConstraint& constraint : constraints)
            m_leftSides.push_back(constraint.leftSideAt(m_choice));
    }

    const LevelChoice& choice() const { return m_choice; }

    /// Makes the best move of one or two of `holders` to a neighbouring level. Returns false where no move is
    /// a gain.
    bool step(const std::vector<int>& holders, const Domain& domain)
    {
        // A single move is paired with the first entry, which stays where it is.
        const LevelMove stay{holders.front(), m_choice[holders.front()]};
        std::vector moves{stay};
        for (const int holder : holders) {
            for (const int level : {m_choice[holder] - 1, m_choice[holder] + 1}) {
                if (domain[holder].contains(level))
                    moves.push_back({holder, level});
            }
        }
        const Merit meritNow = meritAfter(stay, stay);
        Merit bestMerit = meritNow;
        std::array bestMoves{stay, stay};
        for (std::size_t i = 0; i < moves.size(); ++i) {
            for (std::size_t j = i + 1; j < moves.size(); ++j) {
                if (i > 0 && moves[i].holder == moves[j].holder)
                    continue;
                const Merit merit = meritAfter(moves[i], moves[j]);
                if (merit < bestMerit) {
                    bestMerit = merit;
                    bestMoves = {moves[i], moves[j]};
                }
            }
        }
        for (const LevelMove move : bestMoves) {
            for (std::size_t k = 0; k < m_constraints.size(); ++k)
                m_leftSides[k] += changeOfLeftSide(k, move);
            m_choice[move.holder] = move.level;
        }
        return bestMerit < meritNow;
    }

private:
    struct LevelMove {
        int holder;
        int level;
    };
    /// Less is better: first by the violation of the hard constraints, and then by v.
    struct Merit {
        double violation;
        double v;
        bool operator<(const Merit& other) const
        {
            return std::pair(violation, v) < std::pair(other.violation, other.v);
        }
    };

    double changeOfLeftSide(std::size_t constraint, LevelMove move) const
    {
        const std::vector<double>& terms = *m_constraints[constraint].terms;
        return terms[move.level] - terms[m_choice[move.holder]];
    }

    /// A little of every weighted constraint is added to v, as in the augmented Chebyshev norm. So a move
    /// that helps only a constraint which does not bind is still a gain.
    Merit meritAfter(LevelMove one, LevelMove other) const
    {
        double violation = 0;
        double v = -unlimited;
        double sum = 0;
        for (std::size_t k = 0; k < m_constraints.size(); ++k) {
            const SeparableConstraint& constraint = m_constraints[k];
            const double leftSide = m_leftSides[k] + changeOfLeftSide(k, one) + changeOfLeftSide(k, other);
            if (constraint.weight > 0) {
                v = std::max(v, leftSide / constraint.weight);
                sum += leftSide / constraint.weight;
            } else {
                violation += std::max(0.0, leftSide) / (std::abs(constraint.constant) + leastViolationScale);
            }
        }
        return {violation, v + resolutionOfV * sum};
    }

    const SeparableConstraints& m_constraints;
    LevelChoice m_choice;
    std::vector<double> m_leftSides;
};

/// The best few choices so far that keep the hard constraints.
class Shortlist {
public:
    Shortlist(const SeparableConstraints& constraints, const Domain& domain, std::size_t capacity)
        : m_constraints(constraints), m_capacity(capacity)
    {
        for (const SeparableConstraint& constraint : constraints) {
            if (constraint.weight > 0)
                m_highestV = std::max(m_highestV, constraint.leftSideRange(domain).high / constraint.weight);
        }
    }

    void consider(const LevelChoice& choice)
    {
        double v = -unlimited;
        for (const SeparableConstraint& constraint : m_constraints) {
            const double leftSide = constraint.leftSideAt(choice);
            if (constraint.weight == 0 && leftSide > 0)
                return;
            if (constraint.weight > 0)
                v = std::max(v, leftSide / constraint.weight);
        }
        m_choicesByV.emplace(v, choice);
        if (m_choicesByV.size() > m_capacity)
            m_choicesByV.erase(std::prev(m_choicesByV.end()));
    }

    /// The constraints, shifted so that only a choice which would get on the list has v ≤ 0. While there is
    /// room, any choice would. After that, a choice must clearly beat the last one.
    SeparableConstraints constraintsToEnter() const
    {
        const bool isFull = m_choicesByV.size() >= m_capacity;
        const double lastV = isFull ? m_choicesByV.rbegin()->first : m_highestV;
        const double margin = resolutionOfV * std::abs(m_highestV - lastV + std::abs(lastV));
        const double threshold = isFull ? lastV - margin : lastV + margin;
        SeparableConstraints shifted = m_constraints;
        for (SeparableConstraint& constraint : shifted)
            constraint.constant -= constraint.weight * threshold;
        return shifted;
    }

    std::vector<LevelChoice> choices() const
    {
        std::vector<LevelChoice> listed;
        for (const auto& [v, choice] : m_choicesByV)
            listed.push_back(choice);
        return listed;
    }

private:
    const SeparableConstraints& m_constraints;
    std::size_t m_capacity;
    double m_highestV = 0; ///< no choice has a higher v
    std::set<std::pair<double, LevelChoice>> m_choicesByV;
};

/// Splits `domain` between a level of the relaxation's choice and the neighbouring level with the least
/// reduced cost, since the relaxation is least sure there. The part with that choice goes on top of `stack`.
void branchOnLeastReducedCost(const Domain& domain, const Relaxation& relaxation, std::vector<Domain>& stack)
{
    double leastReducedCost = unlimited;
    std::optional<std::size_t> holder;
    int rivalLevel = 0;
    for (std::size_t h = 0; h < domain.size(); ++h) {
        for (const int level : {relaxation.choice[h] - 1, relaxation.choice[h] + 1}) {
            if (domain[h].contains(level) && relaxation.reducedCosts[level] < leastReducedCost) {
                leastReducedCost = relaxation.reducedCosts[level];
                holder = h;
                rivalLevel = level;
            }
        }
    }
    if (!holder)
        return;
    const int chosenLevel = relaxation.choice[*holder];
    Domain withRival = domain;
    Domain withChosen = domain;
    if (rivalLevel > chosenLevel) {
        withRival[*holder].low = rivalLevel;
        withChosen[*holder].high = chosenLevel;
    } else {
        withRival[*holder].high = rivalLevel;
        withChosen[*holder].low = chosenLevel;
    }
    stack.push_back(std::move(withRival));
    stack.push_back(std::move(withChosen));
}

/// The holders that have a neighbouring level which is nearly as good as the relaxation's, the closest first.
std::vector<int> holdersWorthMoving(const Relaxation& relaxation, const Domain& domain)
{
    std::vector<double> leastReducedCosts(domain.size(), unlimited);
    for (std::size_t h = 0; h < domain.size(); ++h) {
        for (const int level : {relaxation.choice[h] - 1, relaxation.choice[h] + 1}) {
            if (domain[h].contains(level))
                leastReducedCosts[h] = std::min(leastReducedCosts[h], relaxation.reducedCosts[level]);
        }
    }
    std::vector<int> holders(domain.size());
    std::iota(holders.begin(), holders.end(), 0);
    std::ranges::stable_sort(holders, {}, [&](int h) { return leastReducedCosts[h]; });
    holders.resize(std::min(holders.size(), mostHoldersInLocalSearch));
    return holders;
}

} // namespace

LevelChoice heuristicChoice(const SeparableConstraints& constraints, const Domain& domain)
{
    const Relaxation relaxation = solveRelaxation(constraints, domain);
    const std::vector<int> holders = holdersWorthMoving(relaxation, domain);
    LocalSearch search(constraints, relaxation.choice);
    for (int steps = 0; steps < mostLocalSearchSteps; ++steps) {
        const bool hasGained = search.step(holders, domain);
        if (!hasGained)
            break;
    }
    return search.choice();
}

std::vector<LevelChoice> bestChoices(const SeparableConstraints& constraints, const Domain& domain,
                                     std::size_t count, std::size_t mostNodes)
{
    if (count == 0)
        return {};
    const LevelChoice first = heuristicChoice(constraints, domain);
    Shortlist shortlist(constraints, domain, count);
    shortlist.consider(first);
    // The first choice's neighbours fill the list, which lets the search prune from the start.
    if (count > 1) {
        for (std::size_t h = 0; h < std::min(domain.size(), mostHoldersVaried); ++h) {
            for (const int level : {first[h] - 1, first[h] + 1}) {
                LevelChoice neighbour = first;
                neighbour[h] = std::clamp(level, domain[h].low, domain[h].high);
                shortlist.consider(neighbour);
            }
        }
    }
    std::vector<Domain> stack{domain};
    for (std::size_t nodes = 0; nodes < mostNodes && !stack.empty(); ++nodes) {
        Domain node = std::move(stack.back());
        stack.pop_back();
        const std::optional<Relaxation> relaxation = tightenDomain(shortlist.constraintsToEnter(), node);
        if (relaxation) {
            shortlist.consider(relaxation->choice);
            branchOnLeastReducedCost(node, *relaxation, stack);
        }
    }
    std::vector<LevelChoice> choices = shortlist.choices();
    if (choices.empty())
        choices.push_back(first);
    return choices;
}

} // namespace dynpert
