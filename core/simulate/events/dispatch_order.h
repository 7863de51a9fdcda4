#pragma once

#include "core/simulate/routing.h"

#include <bit>

namespace dynpert {

/// The priorities and the rule, as one whole number for each waiting visit. A free server takes the least.
class DispatchOrder {
public:
    /// No project has arrived before the time −`greatestAge`.
    DispatchOrder(const Routing& routing, const Shop& shop, double greatestAge = 0);

    /// 0 for the kinds of the highest priority, 1 for the next, and so on.
    std::size_t rank(std::size_t kind) const { return m_ranks[kind]; }

    /// It is above 0. First come is the rule under which all keys of a rank are equal.
    std::uint64_t key(std::size_t kind, std::size_t activity, double arrival) const
    {
        const double byRule = m_weightOfArrival * arrival + m_offsets[kind * m_size + activity];
        // The bits of a number that is not negative ascend with it.
        return m_ranks[kind] << (64 - rankBits) | std::bit_cast<std::uint64_t>(byRule) >> (rankBits - 1) | 1U;
    }

private:
    static constexpr unsigned rankBits = 5;
    static_assert(limits::kinds <= 1U << rankBits);

    std::size_t m_size;
    std::vector<std::uint64_t> m_ranks;
    double m_weightOfArrival = 0;

    std::vector<double> m_offsets; ///< by kind, then activity; none is negative
};

} // namespace dynpert
