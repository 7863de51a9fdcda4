#include "core/optimize/separable.h"

#include <Eigen/Core>

#include <algorithm>

namespace dynpert {
namespace {

constexpr int mostRows = 23;
using Column = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, mostRows + 1, 1>;
using Square = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostRows + 1, mostRows + 1>;

Range termRange(const std::vector<double>& terms, Span span)
{
    const auto [low, high] = std::minmax_element(terms.begin() + span.low, terms.begin() + span.high + 1);
    return {*low, *high};
}

/// Gives each hard row a weight so small that it acts as a limit. It is loosened by as much as a low v
/// tightens it, so the result is still a relaxation. Rows that cannot bind are dropped.
Rows withWeights(const Rows& rows, const Domain& domain)
{
    Rows weighted;
    double reach = 0;
    for (const Row& row : rows) {
        if (row.weight > 0) {
            const Range range = rowRange(row, domain);
            reach = std::max(reach, -range.low / row.weight);
            weighted.push_back(row);
        }
    }
    for (const Row& row : rows) {
        const Range range = row.weight > 0 ? Range() : rowRange(row, domain);
        if (range.high > 0) {
            const double slack = 1e-6 * (range.high - std::min(range.low, 0.0));
            weighted.push_back(
                {row.terms, row.constant - (reach > 0 ? slack : 0), slack / (reach > 0 ? reach : 1)});
        }
    }
    return weighted;
}

/// The simplex method on "minimise v over mixtures of choices", with a basis of one more than the rows. The
/// choices are too many to list, but the best at given prices is found one activity at a time.
class RestrictedMaster {
public:
    RestrictedMaster(const Rows& rows, const Domain& domain)
        : m_rows(rows), m_domain(domain), m_size(static_cast<int>(rows.size())), m_scale(m_size),
          m_choices(m_size + 1)
    {
        // Each row is measured in its own range, whatever its weight.
        for (int k = 0; k < m_size; ++k) {
            const Range range = rowRange(rows[k], domain);
            m_scale[k] = 1 / std::max({std::abs(range.low), std::abs(range.high), 1e-100});
        }
    }

    Relaxation solve(double enough)
    {
        Relaxation best;
        Column prices(m_size);
        for (int k = 0; k < m_size; ++k)
            prices[k] = 1 / (m_rows[k].weight * m_size);
        for (int pivots = 0; pivots < 30 * m_size; ++pivots) {
            const double bound = bestChoice(prices);
            if (bound > best.bound) {
                best.bound = bound;
                best.penalties.swap(m_penalties);
            }
            if (bound > enough)
                return best;
            if (pivots == 0)
                startBasis();
            else if (value() - best.bound <= 1e-7 * std::abs(value()) + 1e-13 ||
                     !enter(columnOf(m_choice), m_choice))
                break;
            if (!findPrices(prices))
                break;
        }
        double share = -unlimited;
        for (int i = 0; i <= m_size; ++i) {
            if (!m_choices[i].empty() && m_inverse(i, m_size) > share) {
                share = m_inverse(i, m_size);
                best.choice = m_choices[i];
            }
        }
        return best;
    }

private:
    double value() const { return m_inverse(m_placeOfV, m_size); }

    /// Sets m_choice and m_penalties, and returns the Lagrangian bound.
    double bestChoice(const Column& prices)
    {
        m_penalties.resize(m_rows.front().terms->size());
        m_choice.clear();
        double bound = 0;
        std::array<std::pair<double, const double*>, mostRows> priced;
        int count = 0;
        for (int k = 0; k < m_size; ++k) {
            bound += prices[k] * m_rows[k].constant;
            if (prices[k] > 0)
                priced[count++] = {prices[k], m_rows[k].terms->data()};
        }
        for (const Span span : m_domain) {
            int best = span.low;
            for (int level = span.low; level <= span.high; ++level) {
                double sum = 0;
                for (int k = 0; k < count; ++k)
                    sum += priced[k].first * priced[k].second[level];
                m_penalties[level] = sum;
                best = sum < m_penalties[best] ? level : best;
            }
            const double least = m_penalties[best];
            for (int level = span.low; level <= span.high; ++level)
                m_penalties[level] -= least;
            bound += least;
            m_choice.push_back(best);
        }
        return bound;
    }

    Column columnOf(const Choice& choice) const
    {
        Column column(m_size + 1);
        for (int k = 0; k < m_size; ++k)
            column[k] = (m_rows[k].constant + sumOver(choice, *m_rows[k].terms)) * m_scale[k];
        column[m_size] = 1;
        return column;
    }

    /// The slacks, with the first choice in the last place and v in that of the row which binds.
    void startBasis()
    {
        const Column first = columnOf(m_choice);
        Column ofV = Column::Zero(m_size + 1);
        for (int k = 0; k < m_size; ++k)
            ofV[k] = -m_rows[k].weight * m_scale[k];
        first.head(m_size).cwiseQuotient(ofV.head(m_size)).minCoeff(&m_placeOfV);
        m_inverse = Square::Identity(m_size + 1, m_size + 1);
        pivot(m_size, first, m_choice);
        pivot(m_placeOfV, m_inverse.lazyProduct(ofV), {});
    }

    void pivot(int place, const Column& direction, const Choice& choice)
    {
        const Column row = m_inverse.row(place).transpose() / direction[place];
        m_inverse -= direction.lazyProduct(row.transpose());
        m_inverse.row(place) = row.transpose();
        m_choices[place] = choice;
    }

    bool enter(const Column& column, const Choice& choice)
    {
        const Column direction = m_inverse.lazyProduct(column);
        int leaving = -1;
        double shortest = unlimited;
        for (int i = 0; i <= m_size; ++i) {
            if (i != m_placeOfV && direction[i] > 1e-11 && m_inverse(i, m_size) / direction[i] < shortest) {
                shortest = m_inverse(i, m_size) / direction[i];
                leaving = i;
            }
        }
        if (leaving >= 0)
            pivot(leaving, direction, choice);
        return leaving >= 0;
    }

    /// Brings in the slacks of rows whose price is below 0. The prices that it gives make a valid bound
    /// whatever rounding has done to the basis: none is negative, and they weigh 1 together.
    bool findPrices(Column& prices)
    {
        for (int tries = 0; tries < 2 * m_size; ++tries) {
            int row = 0;
            const auto negated = m_inverse.row(m_placeOfV).head(m_size);
            if (negated.maxCoeff(&row) <= -1e-12 * negated.minCoeff() ||
                !enter(Column::Unit(m_size + 1, row), {}))
                break;
        }
        double weight = 0;
        for (int k = 0; k < m_size; ++k) {
            prices[k] = std::max(0.0, -m_inverse(m_placeOfV, k)) * m_scale[k];
            weight += prices[k] * m_rows[k].weight;
        }
        prices /= weight;
        return weight > 0;
    }

    const Rows& m_rows;
    const Domain& m_domain;
    int m_size;
    Column m_scale;
    Square m_inverse; ///< of the basis; its last column is the solution
    int m_placeOfV = 0;
    std::vector<Choice> m_choices; ///< in the basis; empty for v and the slacks
    Choice m_choice;
    std::vector<double> m_penalties;
};

/// Drops the levels at the ends of `span` whose term is above `most`.
void trim(Span& span, const std::vector<double>& terms, double most)
{
    while (span.low < span.high && terms[span.low] > most)
        ++span.low;
    while (span.high > span.low && terms[span.high] > most)
        --span.high;
}

} // namespace

Range rowRange(const Row& row, const Domain& domain)
{
    Range sum{row.constant, row.constant};
    for (const Span span : domain) {
        const Range range = termRange(*row.terms, span);
        sum = {sum.low + range.low, sum.high + range.high};
    }
    return sum;
}

Relaxation relax(const Rows& rows, const Domain& domain, double enough)
{
    Rows weighted = withWeights(rows, domain);
    weighted.resize(std::min<std::size_t>(weighted.size(), mostRows));
    Relaxation relaxation =
        weighted.empty() ? Relaxation() : RestrictedMaster(weighted, domain).solve(enough);
    if (relaxation.choice.empty()) {
        for (const Span span : domain)
            relaxation.choice.push_back(span.low);
        relaxation.penalties.resize(domain.back().high + 1);
    }
    return relaxation;
}

std::optional<Relaxation> narrow(const Rows& rows, Domain& domain)
{
    for (const Row& row : rows) {
        const double least = rowRange(row, domain).low;
        if (least > 0)
            return std::nullopt;
        for (Span& span : domain)
            trim(span, *row.terms, termRange(*row.terms, span).low - least);
    }
    Relaxation relaxation = relax(rows, domain, 0);
    if (relaxation.bound > 0)
        return std::nullopt;
    for (std::size_t a = 0; a < domain.size(); ++a) {
        trim(domain[a], relaxation.penalties, -relaxation.bound);
        relaxation.choice[a] = std::clamp(relaxation.choice[a], domain[a].low, domain[a].high);
    }
    return relaxation;
}

} // namespace dynpert
