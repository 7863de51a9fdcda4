#include "core/chain/generator.h"

namespace dynpert {

Generator generator(const Chain& chain, const Rates& rates)
{
    const SparseTransitions& transitions = chain.outgoing();
    const std::vector<double> leaving = chain.leavingRates(rates);
    const auto size = static_cast<Eigen::Index>(chain.size());
    Eigen::VectorXi entries(size);
    for (Eigen::Index state = 0; state < size; ++state)
        entries[state] = static_cast<int>(transitions.start[state + 1] - transitions.start[state] + 1);
    Generator q(size, size);
    q.reserve(entries);
    for (Eigen::Index state = 0; state + 1 < size; ++state) {
        q.insert(state, state) = -leaving[state];
        for (std::uint32_t e = transitions.start[state]; e < transitions.start[state + 1]; ++e) {
            if (rates[transitions.rateIndex[e]] > 0)
                q.insert(state, transitions.other[e]) = rates[transitions.rateIndex[e]];
        }
    }
    q.makeCompressed();
    return q;
}

} // namespace dynpert
