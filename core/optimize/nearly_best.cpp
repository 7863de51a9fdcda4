#include "core/optimize/nearly_best.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// A choice under local search, with its rows' values.
class Polisher {
public:
    Polisher(const Rows& rows, Choice choice) : m_rows(rows), m_choice(std::move(choice))
    {
        for (const Row& row : rows)
            m_values.push_back(row.constant + sumOver(m_choice, *row.terms));
    }

    const Choice& choice() const { return m_choice; }

    /// Makes the best move of one or two of `activities` to a neighbouring level, if any is a gain.
    bool improve(const std::vector<int>& activities, const Domain& domain)
    {
        std::vector<Step> steps{{activities.front(), m_choice[activities.front()]}};
        for (const int a : activities) {
            for (const int to : {m_choice[a] - 1, m_choice[a] + 1}) {
                if (to >= domain[a].low && to <= domain[a].high)
                    steps.push_back({a, to});
            }
        }
        std::pair<Step, Step> best{steps.front(), steps.front()};
        const Merit now = merit(best.first, best.second);
        Merit least = now;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            for (std::size_t j = i + 1; j < steps.size(); ++j) {
                if (i > 0 && steps[i].activity == steps[j].activity)
                    continue;
                if (const Merit found = merit(steps[i], steps[j]); found < least) {
                    least = found;
                    best = {steps[i], steps[j]};
                }
            }
        }
        for (const Step step : {best.first, best.second}) {
            for (std::size_t k = 0; k < m_rows.size(); ++k)
                m_values[k] += shift(k, step);
            m_choice[step.activity] = step.to;
        }
        return least < now;
    }

private:
    struct Step {
        int activity;
        int to;
    };
    /// By how much the hard rows are broken, then v with a little of every row, to break ties.
    using Merit = std::pair<double, double>;

    double shift(std::size_t k, Step step) const
    {
        return (*m_rows[k].terms)[step.to] - (*m_rows[k].terms)[m_choice[step.activity]];
    }

    Merit merit(Step a, Step b) const
    {
        double broken = 0;
        double most = -unlimited;
        double sum = 0;
        for (std::size_t k = 0; k < m_rows.size(); ++k) {
            const double value = m_values[k] + shift(k, a) + shift(k, b);
            if (m_rows[k].weight > 0) {
                most = std::max(most, value / m_rows[k].weight);
                sum += value / m_rows[k].weight;
            } else {
                broken += std::max(0.0, value) / (std::abs(m_rows[k].constant) + 1e-9);
            }
        }
        return {broken, most + 1e-7 * sum};
    }

    const Rows& m_rows;
    Choice m_choice;
    std::vector<double> m_values;
};

} // namespace

Choice nearlyBest(const Rows& rows, const Domain& domain)
{
    constexpr std::size_t mostMovers = 24;
    const Relaxation relaxation = relax(rows, domain);
    // Only the activities with a neighbouring level that is nearly as good are worth moving.
    std::vector<double> cheapestMove;
    for (std::size_t a = 0; a < domain.size(); ++a) {
        const int at = relaxation.choice[a];
        cheapestMove.push_back(std::min(at > domain[a].low ? relaxation.penalties[at - 1] : unlimited,
                                        at < domain[a].high ? relaxation.penalties[at + 1] : unlimited));
    }
    std::vector<int> movers(domain.size());
    std::iota(movers.begin(), movers.end(), 0);
    std::ranges::stable_sort(movers, {}, [&](int a) { return cheapestMove[a]; });
    movers.resize(std::min(movers.size(), mostMovers));

    Polisher polisher(rows, relaxation.choice);
    for (int moves = 0; moves < 100 && polisher.improve(movers, domain);)
        ++moves;
    return polisher.choice();
}

} // namespace dynpert
