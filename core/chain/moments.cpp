#include "core/chain/moments.h"

#include <algorithm>

namespace dynpert {

Moments::Moments(const Chain& chain, std::vector<Sojourn> laws)
    : m_chain(chain), m_laws(std::move(laws)), m_rates(ratesOf(m_laws)), m_left(chain.size())
{
    const SparseTransitions& transitions = chain.outgoing();
    for (std::size_t state = chain.size() - 1; state-- > 0;) {
        double leaving = 0;
        double mean = 1;
        double square = 0;
        for (std::uint32_t e = transitions.start[state]; e < transitions.start[state + 1]; ++e) {
            const double rate = m_rates[transitions.rateIndex[e]];
            const TimeToAbsorption& after = m_left[transitions.other[e]];
            leaving += rate;
            mean += rate * after.mean;
            square += rate * after.square;
        }
        const double holdingTime = 1 / leaving;
        m_left[state] = {mean * holdingTime, (square + 2 * mean * holdingTime) * holdingTime, holdingTime};
    }
}

Moments::Derivatives Moments::derivatives() const
{
    // With the fundamental matrix N = (−T)^-1, the adjoints are the start's rows of N and of N². Below,
    // `once` is a state's entry in the first, which is the expected time spent there, and `twice` is its
    // entry in the second. Raising a transition's rate then adds `once` times the change in the time left
    // across it.
    struct Inflow {
        double once = 0;
        double twice = 0;
    };
    std::vector<Inflow> inflow(m_chain.size());
    inflow.front().once = 1;
    Rates byMean(m_rates.size());
    Rates byVariance(m_rates.size());
    const SparseTransitions& transitions = m_chain.outgoing();
    for (std::size_t state = 0; state + 1 < m_chain.size(); ++state) {
        const TimeToAbsorption& here = m_left[state];
        const double once = inflow[state].once * here.holdingTime;
        const double twice = (inflow[state].twice + once) * here.holdingTime;
        const double meanWeight = 2 * (twice - mean() * once);
        for (std::uint32_t e = transitions.start[state]; e < transitions.start[state + 1]; ++e) {
            const RateIndex rateIndex = transitions.rateIndex[e];
            const TimeToAbsorption& after = m_left[transitions.other[e]];
            inflow[transitions.other[e]].once += m_rates[rateIndex] * once;
            inflow[transitions.other[e]].twice += m_rates[rateIndex] * twice;
            byMean[rateIndex] += once * (after.mean - here.mean);
            byVariance[rateIndex] +=
                once * (after.square - here.square) + meanWeight * (after.mean - here.mean);
        }
    }
    return {slopesOf(byMean, m_laws), slopesOf(byVariance, m_laws)};
}

std::vector<double> Moments::criticalityWithoutSecondPhase() const
{
    // An activity's criticality is the derivative of the mean completion time with respect to a delay just
    // after it finishes. Such a delay holds back the successors that the activity has just released. It costs
    // the rate at which they would have reduced the mean time left, or all of itself when the project ends
    // there. That cost is summed over the transitions in which the activity finishes after its first phase,
    // each weighted by its probability.
    const AdjacencyLists& predecessors = m_chain.shape().predecessors;
    const SparseTransitions& out = m_chain.outgoing();
    const SparseTransitions& in = m_chain.incoming();
    std::vector<double> spent(m_chain.size()); // the expected time in each state
    std::vector<double> critical(m_laws.size());
    std::vector<double> heldBack(m_laws.size()); // the cost of a delay after each activity, in this state
    for (std::size_t state = 0; state < m_chain.size(); ++state) {
        const bool absorbs = state + 1 == m_chain.size();
        for (std::uint32_t e = out.start[state]; e < out.start[state + 1]; ++e) {
            const double progress =
                m_rates[out.rateIndex[e]] * (m_left[state].mean - m_left[out.other[e]].mean);
            for (const int before : predecessors[activityOf(out.rateIndex[e])])
                heldBack[before] += progress;
        }
        double inflow = state == 0 ? 1 : 0;
        for (std::uint32_t e = in.start[state]; e < in.start[state + 1]; ++e) {
            const RateIndex rateIndex = in.rateIndex[e];
            inflow += m_rates[rateIndex] * spent[in.other[e]];
            if (phaseEndOf(rateIndex) == PhaseEnd::FinishAfterFirst)
                critical[activityOf(rateIndex)] +=
                    spent[in.other[e]] * (absorbs ? 1 : heldBack[activityOf(rateIndex)]);
        }
        spent[state] = inflow * m_left[state].holdingTime;
        for (std::uint32_t e = out.start[state]; e < out.start[state + 1]; ++e) {
            for (const int before : predecessors[activityOf(out.rateIndex[e])])
                heldBack[before] = 0;
        }
    }
    // The sums lack the transitions' rate. Given that no second phase follows, it is that of the first phase.
    for (std::size_t a = 0; a < m_laws.size(); ++a)
        critical[a] = std::max(0.0, critical[a] / m_laws[a].first);
    return critical;
}

} // namespace dynpert
