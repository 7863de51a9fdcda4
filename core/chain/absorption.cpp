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

/// The size of the ring buffer of polynomials. A transition rises by at most two levels, so the ring needs
/// room for any three levels in a row. It is a power of two, so that a mask finds a state's place.
std::size_t ringSize(const Chain& chain)
{
    std::size_t most = 1;
    for (std::size_t level = 0; level < chain.levels(); ++level)
        most =
            std::max(most, chain.levelStart(std::min(level + 3, chain.levels())) - chain.levelStart(level));
    return std::bit_ceil(most);
}

/// Solves the forward equations step by step, and adds up the bound on their error.
class ForwardSolver {
public:
    ForwardSolver(const Chain& chain, const Rates& rates, double tolerance, const Control& control)
        : m_chain(chain), m_rates(rates), m_control(control), m_leaving(chain.leavingRates(rates)),
          m_now(chain.size()), m_next(chain.size()), m_ring(ringSize(chain)), m_levelMass(chain.levels()),
          m_defectPerStep(std::max(tolerance / expectedSteps(chain), leastDefect)),
          m_droppedPerLevel(tolerance * shareForDroppedLevels / chain.levels()),
          m_shortest(shortestStepInHoldingTimes / *std::ranges::max_element(m_leaving)),
          m_length(firstStepInShortest * m_shortest)
    {
    }

    double time() const { return m_time; }
    double error() const { return m_error; }
    bool isAbsorbed() const { return m_first + 1 == m_chain.levels(); }
    /// Roughly the share of the work that is done: how far the middle of the window has come.
    double progress() const
    {
        return static_cast<double>(m_chain.levelStart(m_first) + m_chain.levelStart(m_past)) /
               (2 * m_chain.size());
    }
    const std::vector<double>& probabilities() const { return m_now; }
    const std::vector<double>& leaving() const { return m_leaving; }

    /// Adds probability to the first state.
    void start(double probability) { m_now.front() += probability; }

    /// Takes as long a step as the tolerance allows, ending at `limit` or before, and returns the CDF of
    /// absorption over that step. `feed` is the CDF of the time at which the chain starts, if that is not 0.
    Distribution::Piece step(double limit, const Distribution::Piece* feed = nullptr)
    {
        m_shortest = std::max(m_shortest, shortestShareOfTime * m_time);
        m_length = std::max(m_length, m_shortest);
        while (true) {
            m_control.checkpoint();
            const double end = std::min(limit, roundedEnd());
            const double length = end - m_time;
            const LegendreSeries inflow = feed ? derivative(feed->within(m_time, end)) : LegendreSeries{};
            const Attempt attempt = attemptStep(length, feed ? &inflow : nullptr);

            // The usual control of the step size: the defect grows as the length to the power of seriesTerms.
            const double growth =
                std::pow(safetyFactor * m_defectPerStep / attempt.defect, 1.0 / seriesTerms);
            const bool accepted = attempt.defect <= m_defectPerStep || length <= m_shortest;
            // A step that `limit` has cut short is no reason to shorten the next one.
            const bool keepsLength = accepted && end >= limit && !(growth < 1);
            if (!keepsLength)
                m_length = std::max(m_shortest, length * std::clamp(growth, leastGrowth, mostGrowth));
            if (accepted) {
                const bool reachesEnd = attempt.past == m_chain.levels();
                const LegendreSeries cdf =
                    reachesEnd ? m_ring[(m_chain.size() - 1) & (m_ring.size() - 1)].terms : LegendreSeries{};
                accept(attempt, feed != nullptr);
                const Distribution::Piece piece{m_time, end, cdf};
                m_time = end;
                return piece;
            }
        }
    }

private:
    // How the tolerance is shared out. These decide only whether the bound ends up below the tolerance: what
    // is reported is always the sum of the actual errors.

    /// A rough count of the steps, each of which gets an equal share. A long chain needs more, because its
    /// probability moves through the levels as a narrow wave.
    static double expectedSteps(const Chain& chain) { return 32 + 4 * std::sqrt(chain.levels()); }
    /// A smaller defect cannot be told from rounding.
    static constexpr double leastDefect = 4e-15;
    /// The share of the tolerance for all the levels that are dropped behind the window.
    static constexpr double shareForDroppedLevels = 1.0 / 8;
    /// The share of a step's tolerance that may flow out ahead of the window.
    static constexpr double shareForOutflow = 1.0 / 16;

    // The lengths of the steps.

    /// Over this share of the shortest mean holding time, the defect is only rounding.
    static constexpr double shortestStepInHoldingTimes = 0.25;
    /// A shorter step would get lost in the rounding of the time.
    static constexpr double shortestShareOfTime = 1e-13;
    static constexpr double firstStepInShortest = 16;
    /// The next step aims at this share of the allowed defect, so that few steps are rejected.
    static constexpr double safetyFactor = 0.4;
    /// One step's defect is not trusted to change the length by more than these factors.
    static constexpr double leastGrowth = 0.3;
    static constexpr double mostGrowth = 4;

    struct Attempt {
        double defect = 0;
        double lost = 0;      ///< the probability that flowed into levels beyond the window
        std::size_t past = 0; ///< the first of those levels
    };

    /// The end of the next step, rounded down by at most an eighth of its length to a multiple of a power of
    /// two. Parallel parts then share many of their ends, and the product of their CDFs has few pieces.
    double roundedEnd() const
    {
        constexpr double leastGrainsPerStep = 8;
        const double grain = std::exp2(std::floor(std::log2(m_length / leastGrainsPerStep)));
        return std::floor((m_time + m_length) / grain) * grain;
    }

    /// Solves one step into m_next, level by level. It goes beyond the old window for as long as more than a
    /// negligible probability flows on.
    Attempt attemptStep(double length, const LegendreSeries* inflow)
    {
        const TimeStep step{m_chain.incoming(), m_rates.data(), m_leaving.data(),  length, m_now.data(),
                            m_next.data(),      m_ring.data(),  m_ring.size() - 1, inflow};
        // The window's first levels still read the two levels behind it, which must count as empty.
        const std::size_t emptied = m_chain.levelStart(std::max<std::size_t>(m_first, 2) - 2);
        for (std::size_t state = emptied; state < m_chain.levelStart(m_first); ++state)
            m_ring[state & step.mask] = {};

        Attempt attempt{.past = m_first};
        double outflowBefore = 0;
        while (attempt.past < m_chain.levels()) {
            const std::size_t level = attempt.past++;
            const StepSums sums =
                solveLevel(step, m_chain.levelStart(level), m_chain.levelStart(level + 1), m_control);
            attempt.defect += sums.defect;
            m_levelMass[level] = sums.mass;
            // Only the last two levels that were solved can reach those that were not.
            attempt.lost = sums.outflow + outflowBefore;
            outflowBefore = sums.outflow;
            if (attempt.past >= m_past && attempt.lost < m_defectPerStep * shareForOutflow)
                return attempt;
        }
        attempt.lost = 0;
        return attempt;
    }

    /// Moves on to the attempt's solution, and drops the levels at the back that are all but empty.
    void accept(const Attempt& attempt, bool isFed)
    {
        m_error += attempt.defect + attempt.lost;
        m_past = attempt.past;
        m_now.swap(m_next);
        if (isFed) // More probability is yet to enter at the first level.
            return;
        for (; !isAbsorbed() && m_first < m_past && m_levelMass[m_first] < m_droppedPerLevel; ++m_first) {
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
    std::vector<StepPolynomial> m_ring;
    std::vector<double> m_levelMass;
    double m_defectPerStep;   ///< the defect that a step may have
    double m_droppedPerLevel; ///< the probability that a level may still hold when it is dropped
    double m_shortest;        ///< a step this short is accepted whatever its defect
    double m_length;          ///< of the next step
    double m_time = 0;
    double m_error = 0;
    std::size_t m_first = 0; ///< the window is the levels from m_first to before m_past
    std::size_t m_past = 1;
};

/// Adds one step's part of the derivative with respect to each rate: the integral of p(from) (v(to) −
/// v(from)) over the step, for each transition with that rate. p is a state's probability, from the forward
/// equations. v is its probability of absorption in the time left, from the backward equations, so its series
/// runs backwards in time. The sums are kept term by term, and the caller adds the terms up.
DYNPERT_VECTORISED void addSensitivities(const SparseTransitions& transitions,
                                         const std::vector<StepPolynomial>& p,
                                         const std::vector<StepPolynomial>& v, double length,
                                         std::vector<StepPolynomial>& byRate)
{
    constexpr std::size_t last = seriesTerms - 1;
    // The integral of P_k(s) P_j(−s) over the step is 0 unless j = k, and then it is this.
    LegendreSeries scale;
    for (std::size_t k = 0; k < seriesTerms; ++k)
        scale[k] = (k % 2 == 0 ? length : -length) / (2.0 * k + 1);
    for (std::size_t state = 0; state < p.size(); ++state) {
        LegendreSeries weighted;
        for (std::size_t k = 0; k < seriesTerms; ++k)
            weighted[k] = p[state].terms[k] * scale[k];
        // The solver adds its last two equations together. With the last two terms added here too,
        // collocation is a Galerkin method, and the backward step is exactly the adjoint of the forward one.
        weighted[last - 1] += p[state].terms[last] * scale[last - 1];
        weighted[last] = weighted[last - 1];
        const LegendreSeries here = v[state].terms;
        for (std::uint32_t e = transitions.start[state]; e < transitions.start[state + 1]; ++e) {
            const LegendreSeries there = v[transitions.other[e]].terms;
            LegendreSeries& sum = byRate[transitions.rateIndex[e]].terms;
            for (std::size_t k = 0; k < seriesTerms; ++k)
                sum[k] += weighted[k] * (there[k] - here[k]);
        }
    }
}

struct TakenStep {
    double length = 0;
    std::vector<double> probabilities; ///< at its start
};

/// The derivatives of the probability of absorption at the end of `steps`, with respect to the rates. To save
/// memory only the probabilities at each step's start were kept, so the forward step is solved again here.
Rates adjointDerivatives(const Chain& chain, const Rates& rates, const std::vector<double>& leaving,
                         std::vector<TakenStep> steps, const Control& control)
{
    std::vector<StepPolynomial> p(chain.size());
    std::vector<StepPolynomial> v(chain.size());
    std::vector<StepPolynomial> byRate(rates.size());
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
        for (std::size_t up = 0; up < chain.levels(); ++up) {
            const std::size_t down = chain.levels() - 1 - up;
            solveLevel(forward, chain.levelStart(up), chain.levelStart(up + 1), control);
            solveLevel(backward, chain.levelStart(down), chain.levelStart(down + 1), control);
        }
        addSensitivities(chain.outgoing(), p, v, step.length, byRate);
    }
    Rates derivatives;
    for (const StepPolynomial& sum : byRate)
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
    ForwardSolver forward(chain, rates, tolerance, control);
    std::vector<Distribution::Piece> pieces;
    double started = 0;
    for (const Distribution::Piece& feed : delay.pieces()) {
        // A jump of the delay's CDF between two pieces enters all at once.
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

AbsorptionProbability absorbedBy(const Chain& chain, const std::vector<Sojourn>& laws, double deadline,
                                 double tolerance, bool withSlopes, const Control& control)
{
    if (chain.size() == 1)
        return {1};
    const Rates rates = ratesOf(laws);
    ForwardSolver forward(chain, rates, tolerance, control);
    forward.start(1);
    std::vector<TakenStep> steps;
    while (forward.time() < deadline && !forward.isAbsorbed()) {
        if (withSlopes)
            steps.push_back({.probabilities = forward.probabilities()});
        const Distribution::Piece piece = forward.step(deadline);
        if (withSlopes)
            steps.back().length = piece.end - piece.start;
    }
    AbsorptionProbability result{std::clamp(forward.probabilities().back(), 0.0, 1.0)};
    // Where absorption is certain long before the deadline, every slope is 0.
    if (withSlopes && forward.isAbsorbed())
        result.slopes.resize(laws.size());
    else if (withSlopes)
        result.slopes =
            slopesOf(adjointDerivatives(chain, rates, forward.leaving(), std::move(steps), control), laws);
    return result;
}

} // namespace dynpert
