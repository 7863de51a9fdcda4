#include "core/chain/absorption.h"

#include "core/chain/time_step.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

constexpr std::size_t noMask = ~std::size_t{0};

/// Room for any three levels in a row, since a transition rises by at most two.
std::size_t ringSize(const Chain& chain)
{
    std::size_t most = 1;
    for (std::size_t level = 0; level < chain.levels(); ++level)
        most =
            std::max(most, chain.levelStart(std::min(level + 3, chain.levels())) - chain.levelStart(level));
    return std::bit_ceil(most);
}

/// Carries the states' probabilities forward in time. The chain never magnifies an error in their sum, so the
/// defects of all steps, with the probability that is let go, bound the error of the CDF. Only the levels
/// that hold any probability are worked on.
class Forward {
public:
    Forward(const Chain& chain, const Rates& rates, double tolerance, const Control& control)
        : m_chain(chain), m_rates(rates), m_control(control), m_leaving(chain.leavingRates(rates)),
          m_now(chain.size()), m_next(chain.size()), m_ring(ringSize(chain)), m_levelMass(chain.levels()),
          m_perStep(std::max(tolerance / (32 + 4 * std::sqrt(chain.levels())), 4e-15)),
          m_perLevel(tolerance / 8 / chain.levels()), m_shortest(0.25 / *std::ranges::max_element(m_leaving)),
          m_length(16 * m_shortest)
    {
    }

    double time() const { return m_time; }
    double error() const { return m_error; }
    bool isAbsorbed() const { return m_first + 1 == m_chain.levels(); }
    /// Roughly, the share of the work that is done.
    double progress() const
    {
        return static_cast<double>(m_chain.levelStart(m_first) + m_chain.levelStart(m_past)) /
               (2 * m_chain.size());
    }
    const std::vector<double>& probabilities() const { return m_now; }
    const std::vector<double>& leaving() const { return m_leaving; }

    /// Adds probability to the first state.
    void start(double probability) { m_now.front() += probability; }

    /// Takes as long a step as the tolerance allows, ending by `limit`. The starts that `feed` has in that
    /// time flow in.
    Distribution::Piece step(double limit, const Distribution::Piece* feed = nullptr)
    {
        // A step must not get lost in the rounding of the time.
        m_shortest = std::max(m_shortest, 1e-13 * m_time);
        m_length = std::max(m_length, m_shortest);
        while (true) {
            m_control.checkpoint();
            // Ends of few binary digits are often shared between parts, so a product has few pieces.
            const double grain = std::exp2(std::floor(std::log2(m_length / 8)));
            const double end = std::min(limit, std::floor((m_time + m_length) / grain) * grain);
            const double length = end - m_time;
            const Series inflow = feed ? derivative(feed->within(m_time, end)) : Series{};
            const Sweep sweep = this->sweep(length, feed ? &inflow : nullptr);

            const double fit = std::pow(0.4 * m_perStep / sweep.defect, 1.0 / seriesTerms);
            const bool accepted = sweep.defect <= m_perStep || length <= m_shortest;
            if (!accepted || end < limit || fit < 1)
                m_length = std::max(m_shortest, length * std::clamp(fit, 0.3, 4.0));
            if (accepted) {
                const bool reachesEnd = sweep.past == m_chain.levels();
                const Series cdf =
                    reachesEnd ? m_ring[(m_chain.size() - 1) & (m_ring.size() - 1)].terms : Series{};
                accept(sweep, feed != nullptr);
                return {std::exchange(m_time, end), end, cdf};
            }
        }
    }

private:
    struct Sweep {
        double defect = 0;
        double lost = 0;      ///< flowed into levels that were not worked on
        std::size_t past = 0; ///< the first of those levels
    };

    Sweep sweep(double length, const Series* inflow)
    {
        const TimeStep step{m_chain.incoming(), m_rates.data(), m_leaving.data(),  length, m_now.data(),
                            m_next.data(),      m_ring.data(),  m_ring.size() - 1, inflow};
        const std::size_t emptied = m_chain.levelStart(std::max<std::size_t>(m_first, 2) - 2);
        for (std::size_t state = emptied; state < m_chain.levelStart(m_first); ++state)
            m_ring[state & step.mask] = {};

        Sweep sweep{.past = m_first};
        double outflowBefore = 0;
        while (sweep.past < m_chain.levels()) {
            const std::size_t level = sweep.past++;
            const StepSums sums =
                solveLevel(step, m_chain.levelStart(level), m_chain.levelStart(level + 1), m_control);
            sweep.defect += sums.defect;
            m_levelMass[level] = sums.mass;
            sweep.lost = sums.outflow + std::exchange(outflowBefore, sums.outflow);
            if (sweep.past >= m_past && sweep.lost < m_perStep / 16)
                return sweep;
        }
        sweep.lost = 0;
        return sweep;
    }

    void accept(const Sweep& sweep, bool isFed)
    {
        m_error += sweep.defect + sweep.lost;
        m_past = sweep.past;
        m_now.swap(m_next);
        for (; !isFed && !isAbsorbed() && m_first < m_past && m_levelMass[m_first] < m_perLevel; ++m_first) {
            m_error += m_levelMass[m_first];
            for (std::size_t state = m_chain.levelStart(m_first); state < m_chain.levelStart(m_first + 1);
                 ++state)
                m_now[state] = m_next[state] = 0;
        }
    }

    const Chain& m_chain;
    const Rates& m_rates;
    const Control& m_control;
    std::vector<double> m_leaving;
    std::vector<double> m_now;
    std::vector<double> m_next;
    std::vector<Course> m_ring;
    std::vector<double> m_levelMass;
    double m_perStep;  ///< the defect that a step may have
    double m_perLevel; ///< the probability that may be let go with a level
    double m_shortest; ///< a step whose defect is all rounding
    double m_length;   ///< of the next step
    double m_time = 0;
    double m_error = 0;
    std::size_t m_first = 0; ///< the levels from here to before m_past hold all the probability
    std::size_t m_past = 1;
};

/// Adds, for each transition, ∫ p (v at its end − v at its start) over a step: p is the probability of its
/// state, and v that of absorption in the time left, whose series runs the other way.
DYNPERT_VECTORISED void addSensitivities(const Edges& edges, const std::vector<Course>& p,
                                         const std::vector<Course>& v, double length,
                                         std::vector<Course>& byLabel)
{
    constexpr std::size_t last = seriesTerms - 1;
    Series scale;
    for (std::size_t k = 0; k < seriesTerms; ++k)
        scale[k] = (k % 2 == 0 ? length : -length) / (2.0 * k + 1);
    for (std::size_t state = 0; state < p.size(); ++state) {
        Series weighted;
        for (std::size_t k = 0; k < seriesTerms; ++k)
            weighted[k] = p[state].terms[k] * scale[k];
        // With the last two terms summed, collocation is a Galerkin method and the backward step its adjoint.
        weighted[last] = weighted[last - 1] += p[state].terms[last] * scale[last - 1];
        const Series here = v[state].terms;
        for (std::uint32_t e = edges.start[state]; e < edges.start[state + 1]; ++e) {
            const Series there = v[edges.other[e]].terms;
            Series& sum = byLabel[edges.label[e]].terms;
            for (std::size_t k = 0; k < seriesTerms; ++k)
                sum[k] += weighted[k] * (there[k] - here[k]);
        }
    }
}

struct TakenStep {
    double length = 0;
    std::vector<double> probabilities; ///< at its start
};

Rates adjointDerivatives(const Chain& chain, const Rates& rates, const std::vector<double>& leaving,
                         std::vector<TakenStep> steps, const Control& control)
{
    std::vector<Course> p(chain.size());
    std::vector<Course> v(chain.size());
    std::vector<Course> byLabel(rates.size());
    std::vector<double> absorbed(chain.size());
    absorbed.back() = 1;
    for (; !steps.empty(); steps.pop_back()) {
        control.checkpoint();
        TakenStep& step = steps.back();
        double* probabilities = step.probabilities.data();
        const TimeStep forward{chain.incoming(), rates.data(),  leaving.data(), step.length,
                               probabilities,    probabilities, p.data(),       noMask};
        const TimeStep backward{chain.outgoing(), rates.data(),    leaving.data(), step.length,
                                absorbed.data(),  absorbed.data(), v.data(),       noMask};
        for (std::size_t up = 0, down = chain.levels(); down-- > 0; ++up) {
            solveLevel(forward, chain.levelStart(up), chain.levelStart(up + 1), control);
            solveLevel(backward, chain.levelStart(down), chain.levelStart(down + 1), control);
        }
        addSensitivities(chain.outgoing(), p, v, step.length, byLabel);
    }
    Rates derivatives;
    for (const Course& sum : byLabel)
        derivatives.push_back(valueAt(sum.terms, 1));
    return derivatives;
}

} // namespace

Distribution absorptionTime(const Chain& chain, const std::vector<Sojourn>& laws, const Distribution& delay,
                            double tolerance, const Control& control)
{
    if (chain.size() == 1)
        return delay;
    const Rates rates = ratesOf(laws);
    Forward forward(chain, rates, tolerance, control);
    std::vector<Distribution::Piece> pieces;
    double started = 0;
    for (const Distribution::Piece& feed : delay.pieces()) {
        forward.start(valueAt(feed.cdf, -1) - started);
        started = valueAt(feed.cdf, 1);
        while (forward.time() < feed.end)
            pieces.push_back(forward.step(feed.end, &feed));
    }
    if (delay.pieces().empty())
        forward.start(1);
    while (!forward.isAbsorbed()) {
        pieces.push_back(forward.step(unlimited));
        control.report(forward.progress());
    }
    return {std::move(pieces), delay.error() + forward.error()};
}

OnTime absorbedBy(const Chain& chain, const std::vector<Sojourn>& laws, double deadline, double tolerance,
                  bool withSlopes, const Control& control)
{
    if (chain.size() == 1)
        return {1};
    const Rates rates = ratesOf(laws);
    Forward forward(chain, rates, tolerance, control);
    forward.start(1);
    std::vector<TakenStep> steps;
    while (forward.time() < deadline && !forward.isAbsorbed()) {
        if (withSlopes)
            steps.push_back({.probabilities = forward.probabilities()});
        const Distribution::Piece piece = forward.step(deadline);
        if (withSlopes)
            steps.back().length = piece.end - piece.start;
    }
    OnTime result{std::clamp(forward.probabilities().back(), 0.0, 1.0)};
    if (withSlopes && forward.isAbsorbed())
        result.slopes.resize(laws.size());
    else if (withSlopes)
        result.slopes =
            slopesOf(adjointDerivatives(chain, rates, forward.leaving(), std::move(steps), control), laws);
    return result;
}

} // namespace dynpert
