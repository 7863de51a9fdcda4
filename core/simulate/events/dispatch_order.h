#pragma once

#include "core/simulate/routing.h"

#include <bit>

namespace dynpert {

/// The priorities and the dispatching rule, as one integer key for each waiting pass. A free server takes the
/// pass with the least key.
///
/// Every rule here is static: the order of two waiting passes does not change as time goes on. That holds for
/// least slack too, since the current time is the same in every pass's slack. So a key is worked out once,
/// when the pass joins its queue.
class DispatchOrder {
public:
    /// No project may have arrived before the time −`greatestAge`.
    DispatchOrder(const Routing& routing, const Shop& shop, double greatestAge = 0);

    /// 0 for the kinds of the highest priority, 1 for the next, and so on.
    std::size_t rank(std::size_t kind) const { return m_ranks[kind]; }

    /// The rank is in the highest bits, and the rule's measure in the rest. Under first come, all keys of a
    /// rank are equal.
    std::uint64_t key(std::size_t kind, std::size_t activity, double arrival) const
    {
        const double measure = m_weightOfArrival * arrival + m_offsets[kind * m_size + activity];
        // The bit pattern of a double that is not negative ascends with its value. Its sign bit is 0, so it
        // needs to move by one bit less than the rank takes.
        const std::uint64_t measureBits = std::bit_cast<std::uint64_t>(measure) >> (rankBits - 1);
        const std::uint64_t rankOnTop = m_ranks[kind] << (64 - rankBits);
        return rankOnTop | measureBits | 1U; // WaitingLine reserves the key 0
    }

private:
    static constexpr unsigned rankBits = 5;
    static_assert(limits::kinds <= 1U << rankBits);

    std::size_t m_size;                 ///< the count of activities
    std::vector<std::uint64_t> m_ranks; ///< by kind
    double m_weightOfArrival = 0; ///< 1 where the rule counts from the project's arrival, and otherwise 0
    /// By kind, then activity: the rest of the measure, shifted so that no measure is negative.
    std::vector<double> m_offsets;
};

} // namespace dynpert
