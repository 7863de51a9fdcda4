#include "core/optimize/separable.h"

#include "core/optimize/numerical_tolerances.h"

#include <Eigen/Core>

#include <algorithm>

namespace dynpert {
namespace {

/// With a largest size, the simplex method's matrices live on the stack. Further constraints are dropped.
constexpr int mostConstraints = 23;
constexpr int mostBasisSize = mostConstraints + 1;
using BasisVector = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, mostBasisSize, 1>;
using BasisMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostBasisSize, mostBasisSize>;

/// A hard constraint is loosened by this share of the range of its left side.
constexpr double hardConstraintSoftening = 1e-6;
/// Column generation ends when the master's value is this close to the Lagrangian bound.
constexpr double relativeDualityGap = 1e-7;
constexpr double absoluteDualityGap = 1e-13;
/// A smaller entry of the entering column may be rounding, and pivoting on it would ruin the inverse.
constexpr double leastPivot = 1e-11;
/// These two end the method where degeneracy makes it cycle.
constexpr int mostColumnsPerConstraint = 30;
constexpr int mostSlackPivotsPerConstraint = 2;

Range termRange(const std::vector<double>& terms, LevelRange levels)
{
    const auto [low, high] = std::minmax_element(terms.begin() + levels.low, terms.begin() + levels.high + 1);
    return {*low, *high};
}

/// Gives each hard constraint a weight so small that breaking it makes v huge. With a weight, a negative v
/// would tighten it, so it is loosened by as much as the lowest possible v would. The result is thus still a
/// relaxation. Hard constraints that no choice can break are dropped.
SeparableConstraints withHardOnesWeighted(const SeparableConstraints& constraints, const Domain& domain)
{
    SeparableConstraints weighted;
    double depthOfV = 0; // v cannot fall further below 0 than this
    for (const SeparableConstraint& constraint : constraints) {
        if (constraint.weight > 0) {
            depthOfV = std::max(depthOfV, -constraint.leftSideRange(domain).low / constraint.weight);
            weighted.push_back(constraint);
        }
    }
    for (const SeparableConstraint& constraint : constraints) {
        if (constraint.weight > 0)
            continue;
        const Range range = constraint.leftSideRange(domain);
        if (range.high > 0) {
            const double slack = hardConstraintSoftening * (range.high - std::min(range.low, 0.0));
            if (depthOfV > 0)
                weighted.push_back({constraint.terms, constraint.constant - slack, slack / depthOfV});
            else
                weighted.push_back({constraint.terms, constraint.constant, slack});
        }
    }
    return weighted;
}

/// The restricted master problem, solved by the revised simplex method with an explicit inverse of the basis.
/// It has a row for each constraint, and a last row which says that the shares of the choices sum to 1. Its
/// variables are those shares, a slack for each constraint, and v, which never leaves the basis.
class RestrictedMaster {
public:
    /// Every constraint must have a weight above 0.
    RestrictedMaster(const SeparableConstraints& constraints, const Domain& domain)
        : m_constraints(constraints), m_domain(domain), m_count(static_cast<int>(constraints.size())),
          m_rowScales(m_count), m_basicChoices(m_count + 1)
    {
        // Each row is scaled to the range of its left side, whatever its weight.
        for (int k = 0; k < m_count; ++k) {
            const Range range = constraints[k].leftSideRange(domain);
            m_rowScales[k] = 1 / std::max({std::abs(range.low), std::abs(range.high), leastScale});
        }
    }

    Relaxation solve(double cutOff)
    {
        Relaxation best;
        BasisVector prices(m_count);
        for (int k = 0; k < m_count; ++k)
            prices[k] = 1 / (m_constraints[k].weight * m_count);
        for (int columns = 0; columns < mostColumnsPerConstraint * m_count; ++columns) {
            const double bound = solvePricingProblem(prices);
            if (bound > best.bound) {
                best.bound = bound;
                best.reducedCosts.swap(m_reducedCosts);
            }
            if (bound > cutOff)
                return best;
            if (columns == 0) {
                startBasis();
            } else {
                if (closesGap(best.bound))
                    break;
                const bool hasEntered = enterBasis(columnOf(m_cheapestChoice), m_cheapestChoice);
                if (!hasEntered)
                    break;
            }
            removeNegativePrices();
            const bool hasPrices = readPrices(prices);
            if (!hasPrices)
                break;
        }
        best.choice = choiceWithLargestShare();
        return best;
    }

private:
    /// The right-hand side is 1 in the last row and 0 elsewhere, so the solution is the inverse's last
    /// column.
    double basicValue(int place) const { return m_inverse(place, m_count); }

    bool closesGap(double bound) const
    {
        const double v = basicValue(m_placeOfV);
        return v - bound <= relativeDualityGap * std::abs(v) + absoluteDualityGap;
    }

    LevelChoice choiceWithLargestShare() const
    {
        LevelChoice choice;
        double largestShare = -unlimited;
        for (int place = 0; place <= m_count; ++place) {
            if (!m_basicChoices[place].empty() && basicValue(place) > largestShare) {
                largestShare = basicValue(place);
                choice = m_basicChoices[place];
            }
        }
        return choice;
    }

    /// Sets m_cheapestChoice and m_reducedCosts for `prices`, and returns the Lagrangian bound.
    double solvePricingProblem(const BasisVector& prices)
    {
        struct PricedTerms {
            double price;
            const double* terms;
        };
        // Most prices are 0, and the innermost loop below leaves those constraints out.
        std::array<PricedTerms, mostConstraints> priced{};
        int pricedCount = 0;
        double bound = 0;
        for (int k = 0; k < m_count; ++k) {
            bound += prices[k] * m_constraints[k].constant;
            if (prices[k] > 0) {
                priced[pricedCount] = {prices[k], m_constraints[k].terms->data()};
                ++pricedCount;
            }
        }

        m_reducedCosts.resize(m_constraints.front().terms->size());
        m_cheapestChoice.clear();
        for (const LevelRange levels : m_domain) {
            int cheapest = levels.low;
            for (int level = levels.low; level <= levels.high; ++level) {
                double cost = 0;
                for (int k = 0; k < pricedCount; ++k)
                    cost += priced[k].price * priced[k].terms[level];
                m_reducedCosts[level] = cost;
                if (cost < m_reducedCosts[cheapest])
                    cheapest = level;
            }
            const double leastCost = m_reducedCosts[cheapest];
            for (int level = levels.low; level <= levels.high; ++level)
                m_reducedCosts[level] -= leastCost;
            bound += leastCost;
            m_cheapestChoice.push_back(cheapest);
        }
        return bound;
    }

    BasisVector columnOf(const LevelChoice& choice) const
    {
        BasisVector column(m_count + 1);
        for (int k = 0; k < m_count; ++k)
            column[k] = m_constraints[k].leftSideAt(choice) * m_rowScales[k];
        column[m_count] = 1;
        return column;
    }

    /// The first basis has the cheapest choice in the last place, v in the place of the constraint that needs
    /// the highest v, and the slacks of the other constraints.
    void startBasis()
    {
        const BasisVector first = columnOf(m_cheapestChoice);
        BasisVector columnOfV = BasisVector::Zero(m_count + 1);
        for (int k = 0; k < m_count; ++k)
            columnOfV[k] = -m_constraints[k].weight * m_rowScales[k];
        // Each quotient is minus the v that its constraint needs.
        first.head(m_count).cwiseQuotient(columnOfV.head(m_count)).minCoeff(&m_placeOfV);
        m_inverse = BasisMatrix::Identity(m_count + 1, m_count + 1);
        pivot(m_count, first, m_cheapestChoice);
        pivot(m_placeOfV, m_inverse.lazyProduct(columnOfV), {});
    }

    /// `direction` is the entering column, multiplied by the inverse.
    void pivot(int place, const BasisVector& direction, const LevelChoice& choice)
    {
        const BasisVector row = m_inverse.row(place).transpose() / direction[place];
        m_inverse -= direction.lazyProduct(row.transpose());
        m_inverse.row(place) = row.transpose();
        m_basicChoices[place] = choice;
    }

    /// Pivots `column` into the place that the ratio test gives. Returns false where there is none.
    bool enterBasis(const BasisVector& column, const LevelChoice& choice)
    {
        const BasisVector direction = m_inverse.lazyProduct(column);
        std::optional<int> leaving;
        double leastRatio = unlimited;
        for (int place = 0; place <= m_count; ++place) {
            const bool mayLeave = place != m_placeOfV && direction[place] > leastPivot;
            if (mayLeave && basicValue(place) / direction[place] < leastRatio) {
                leastRatio = basicValue(place) / direction[place];
                leaving = place;
            }
        }
        if (leaving)
            pivot(*leaving, direction, choice);
        return leaving.has_value();
    }

    /// A price below 0 means that v falls when the constraint's slack enters the basis.
    void removeNegativePrices()
    {
        for (int pivots = 0; pivots < mostSlackPivotsPerConstraint * m_count; ++pivots) {
            const auto negatedPrices = m_inverse.row(m_placeOfV).head(m_count);
            int lowest = 0;
            const double lowestPrice = -negatedPrices.maxCoeff(&lowest);
            const double highestPrice = -negatedPrices.minCoeff();
            if (lowestPrice >= -sumRounding * highestPrice)
                return;
            const bool hasEntered = enterBasis(BasisVector::Unit(m_count + 1, lowest), {});
            if (!hasEntered)
                return;
        }
    }

    /// Sets `prices` from the basis, such that none is negative and Σ price × weight is 1. They then give a
    /// valid bound whatever rounding has done to the basis. Returns false where all are 0.
    bool readPrices(BasisVector& prices) const
    {
        double weightedSum = 0;
        for (int k = 0; k < m_count; ++k) {
            prices[k] = std::max(0.0, -m_inverse(m_placeOfV, k)) * m_rowScales[k];
            weightedSum += prices[k] * m_constraints[k].weight;
        }
        prices /= weightedSum;
        return weightedSum > 0;
    }

    const SeparableConstraints& m_constraints;
    const Domain& m_domain;
    int m_count; ///< of the constraints
    BasisVector m_rowScales;
    BasisMatrix m_inverse;
    int m_placeOfV = 0;
    std::vector<LevelChoice> m_basicChoices; ///< for each place in the basis; empty for v and the slacks
    LevelChoice m_cheapestChoice;
    std::vector<double> m_reducedCosts;
};

/// Drops the levels at both ends of `levels` whose term is above `most`. One level always stays.
void dropEndsAbove(LevelRange& levels, const std::vector<double>& terms, double most)
{
    while (levels.low < levels.high && terms[levels.low] > most)
        ++levels.low;
    while (levels.high > levels.low && terms[levels.high] > most)
        --levels.high;
}

} // namespace

Range SeparableConstraint::leftSideRange(const Domain& domain) const
{
    Range sum{constant, constant};
    for (const LevelRange levels : domain) {
        const Range range = termRange(*terms, levels);
        sum.low += range.low;
        sum.high += range.high;
    }
    return sum;
}

Relaxation solveRelaxation(const SeparableConstraints& constraints, const Domain& domain, double cutOff)
{
    SeparableConstraints weighted = withHardOnesWeighted(constraints, domain);
    weighted.resize(std::min<std::size_t>(weighted.size(), mostConstraints));
    Relaxation relaxation =
        weighted.empty() ? Relaxation() : RestrictedMaster(weighted, domain).solve(cutOff);
    if (relaxation.choice.empty()) {
        for (const LevelRange levels : domain)
            relaxation.choice.push_back(levels.low);
        relaxation.reducedCosts.resize(domain.back().high + 1);
    }
    return relaxation;
}

std::optional<Relaxation> tightenDomain(const SeparableConstraints& constraints, Domain& domain)
{
    for (const SeparableConstraint& constraint : constraints) {
        const double slack = -constraint.leftSideRange(domain).low;
        if (slack < 0)
            return std::nullopt;
        for (LevelRange& levels : domain)
            dropEndsAbove(levels, *constraint.terms, termRange(*constraint.terms, levels).low + slack);
    }
    Relaxation relaxation = solveRelaxation(constraints, domain, 0);
    if (relaxation.bound > 0)
        return std::nullopt;
    for (std::size_t h = 0; h < domain.size(); ++h) {
        dropEndsAbove(domain[h], relaxation.reducedCosts, -relaxation.bound);
        relaxation.choice[h] = std::clamp(relaxation.choice[h], domain[h].low, domain[h].high);
    }
    return relaxation;
}

} // namespace dynpert
