#include "core/chain/moments.h"

#include <algorithm>

namespace dynpert {

Moments::Moments(const Chain& chain, std::vector<Sojourn> laws)
    : m_chain(chain), m_laws(std::move(laws)), m_rates(ratesOf(m_laws)), m_left(chain.size())
{
    const Edges& edges = chain.outgoing();
    for (std::size_t state = chain.size() - 1; state-- > 0;) {
        double leaving = 0;
        double mean = 1;
        double square = 0;
        for (std::uint32_t e = edges.start[state]; e < edges.start[state + 1]; ++e) {
            const double rate = m_rates[edges.label[e]];
            const Left& after = m_left[edges.other[e]];
            leaving += rate;
            mean += rate * after.mean;
            square += rate * after.square;
        }
        const double stay = 1 / leaving;
        m_left[state] = {mean * stay, (square + 2 * mean * stay) * stay, stay};
    }
}

Moments::Derivatives Moments::derivatives() const
{
    // With N = (−Q)^-1: the start's row of N, which is the time spent in each state, and its row of N².
    struct Inflow {
        double once = 0;
        double twice = 0;
    };
    std::vector<Inflow> inflow(m_chain.size());
    inflow.front().once = 1;
    Rates byMean(m_rates.size());
    Rates byVariance(m_rates.size());
    const Edges& edges = m_chain.outgoing();
    for (std::size_t state = 0; state + 1 < m_chain.size(); ++state) {
        const Left& here = m_left[state];
        const double once = inflow[state].once * here.stay;
        const double twice = (inflow[state].twice + once) * here.stay;
        const double meanWeight = 2 * (twice - mean() * once);
        for (std::uint32_t e = edges.start[state]; e < edges.start[state + 1]; ++e) {
            const Label label = edges.label[e];
            const Left& after = m_left[edges.other[e]];
            inflow[edges.other[e]].once += m_rates[label] * once;
            inflow[edges.other[e]].twice += m_rates[label] * twice;
            byMean[label] += once * (after.mean - here.mean);
            byVariance[label] += once * (after.square - here.square) + meanWeight * (after.mean - here.mean);
        }
    }
    return {slopesOf(byMean, m_laws), slopesOf(byVariance, m_laws)};
}

std::vector<double> Moments::criticalityWithoutSecondPhase() const
{
    // An activity is critical as far as holding its successors back delays the end. Those that it has just
    // set free are the ones held, and the delay is the progress that they would have made.
    const Links& predecessors = m_chain.shape().predecessors;
    const Edges& out = m_chain.outgoing();
    const Edges& in = m_chain.incoming();
    std::vector<double> spent(m_chain.size());
    std::vector<double> critical(m_laws.size());
    std::vector<double> heldBack(m_laws.size());
    for (std::size_t state = 0; state < m_chain.size(); ++state) {
        const bool absorbs = state + 1 == m_chain.size();
        const auto eachPredecessor = [&](const auto& visit) {
            for (std::uint32_t e = out.start[state]; e < out.start[state + 1]; ++e) {
                const double progress =
                    m_rates[out.label[e]] * (m_left[state].mean - m_left[out.other[e]].mean);
                for (const int before : predecessors[activityOf(out.label[e])])
                    visit(heldBack[before], progress);
            }
        };
        eachPredecessor([](double& held, double progress) { held += progress; });
        double inflow = state == 0 ? 1 : 0;
        for (std::uint32_t e = in.start[state]; e < in.start[state + 1]; ++e) {
            const Label label = in.label[e];
            inflow += m_rates[label] * spent[in.other[e]];
            if (moveOf(label) == Move::FinishFirst)
                critical[activityOf(label)] +=
                    spent[in.other[e]] * (absorbs ? 1 : heldBack[activityOf(label)]);
        }
        spent[state] = inflow * m_left[state].stay;
        eachPredecessor([](double& held, double) { held = 0; });
    }
    for (std::size_t a = 0; a < m_laws.size(); ++a)
        critical[a] = std::max(0.0, critical[a] / m_laws[a].first);
    return critical;
}

} // namespace dynpert
