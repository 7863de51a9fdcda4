#include "core/optimize/best_choices.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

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

/// The best few choices so far.
class Shortlist {
public:
    Shortlist(const Rows& rows, const Domain& domain, std::size_t count) : m_rows(rows), m_count(count)
    {
        for (const Row& row : rows) {
            if (row.weight > 0)
                m_highest = std::max(m_highest, rowRange(row, domain).high / row.weight);
        }
    }

    void consider(const Choice& choice)
    {
        double v = -unlimited;
        for (const Row& row : m_rows) {
            const double value = row.constant + sumOver(choice, *row.terms);
            if (row.weight == 0 && value > 0)
                return;
            v = row.weight > 0 ? std::max(v, value / row.weight) : v;
        }
        m_choices.emplace(v, choice);
        if (m_choices.size() > m_count)
            m_choices.erase(std::prev(m_choices.end()));
    }

    /// The rows, shifted so that only a choice which would get on the list has v ≤ 0.
    Rows rowsToEnter() const
    {
        constexpr double leastGain = 1e-7;
        const double last = m_choices.size() < m_count ? m_highest : m_choices.rbegin()->first;
        const double wanted = last + (m_choices.size() < m_count ? leastGain : -leastGain) *
                                         std::abs(m_highest - last + std::abs(last));
        Rows rows = m_rows;
        for (Row& row : rows)
            row.constant -= row.weight * wanted;
        return rows;
    }

    std::vector<Choice> choices() const
    {
        std::vector<Choice> listed;
        for (const auto& [v, choice] : m_choices)
            listed.push_back(choice);
        return listed;
    }

private:
    const Rows& m_rows;
    std::size_t m_count;
    double m_highest = 0; ///< no choice has a higher v
    std::set<std::pair<double, Choice>> m_choices;
};

/// Branches where the relaxation is least sure of its level. The part that holds that level comes last.
void branch(const Domain& domain, const Relaxation& relaxation, std::vector<Domain>& open)
{
    double leastPenalty = unlimited;
    std::size_t chosen = domain.size();
    int towards = 0;
    for (std::size_t a = 0; a < domain.size(); ++a) {
        for (const int way : {-1, 1}) {
            const int level = relaxation.choice[a] + way;
            if (level >= domain[a].low && level <= domain[a].high &&
                relaxation.penalties[level] < leastPenalty) {
                leastPenalty = relaxation.penalties[level];
                chosen = a;
                towards = way;
            }
        }
    }
    if (chosen == domain.size())
        return;
    const auto [low, high] = domain[chosen];
    const int at = relaxation.choice[chosen];
    open.emplace_back(domain)[chosen] = towards > 0 ? Span{at + 1, high} : Span{low, at - 1};
    open.emplace_back(domain)[chosen] = towards > 0 ? Span{low, at} : Span{at, high};
}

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

std::vector<Choice> bestChoices(const Rows& rows, const Domain& domain, std::size_t count,
                                std::size_t mostNodes)
{
    if (count == 0)
        return {};
    const Choice first = nearlyBest(rows, domain);
    Shortlist list(rows, domain, count);
    list.consider(first);
    // Its neighbours fill the list, which lets the search prune from the start.
    constexpr std::size_t mostVaried = 200;
    for (std::size_t a = 0; a < std::min(domain.size(), mostVaried) && count > 1; ++a) {
        for (const int way : {-1, 1}) {
            Choice neighbour = first;
            neighbour[a] = std::clamp(first[a] + way, domain[a].low, domain[a].high);
            list.consider(neighbour);
        }
    }
    std::vector<Domain> open{domain};
    for (std::size_t nodes = 0; nodes < mostNodes && !open.empty(); ++nodes) {
        Domain node = std::move(open.back());
        open.pop_back();
        if (const std::optional<Relaxation> relaxation = narrow(list.rowsToEnter(), node)) {
            list.consider(relaxation->choice);
            branch(node, *relaxation, open);
        }
    }
    std::vector<Choice> choices = list.choices();
    return choices.empty() ? std::vector<Choice>{first} : choices;
}

} // namespace dynpert
