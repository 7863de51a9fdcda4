#include "core/simulate/events/dispatch_order.h"

#include "core/support/rounding.h"

#include <set>

namespace dynpert {
namespace {

/// For each activity, the longest path from it on, itself included, in mean time × chance.
std::vector<double> workAhead(const Routing& routing, const Shop& shop, std::size_t kind)
{
    std::vector<double> ahead(routing.size());
    for (std::size_t place = routing.size(); place-- > 0;) {
        const int a = routing.order[place];
        ahead[a] += shop.meanTimes[kind][a] * routing.work[kind][a].chance;
        for (const int before : routing.predecessors[a])
            ahead[before] = std::max(ahead[before], ahead[a]);
    }
    return ahead;
}

/// The part of the rule's key that depends on the kind and the activity alone.
std::vector<double> offsetsOf(const Routing& routing, const Shop& shop, std::size_t kind)
{
    // Paths such as 0.1 + 0.2 and 0.3 must tie, so they are rounded.
    constexpr int significantDigits = 12;
    std::vector<double> offsets(routing.size());
    if (routing.rule == Rule::ShortestWork)
        offsets = shop.meanTimes[kind];
    if (routing.rule == Rule::LeastSlack)
        std::ranges::transform(workAhead(routing, shop, kind), offsets.begin(),
                               [](double ahead) { return -toDigits(ahead, significantDigits); });
    if (routing.rule == Rule::LeastSlack || routing.rule == Rule::EarliestDeadline) {
        const double earliest = *std::ranges::min(routing.kinds, {}, &Kind::deadline).deadline;
        for (double& offset : offsets)
            offset += *routing.kinds[kind].deadline - earliest;
    }
    return offsets;
}

} // namespace

DispatchOrder::DispatchOrder(const Routing& routing, const Shop& shop, double greatestAge)
    : m_size(routing.size())
{
    std::set<double, std::greater<>> priorities;
    for (const Kind& kind : routing.kinds)
        priorities.insert(kind.priority);
    for (std::size_t kind = 0; kind < routing.kinds.size(); ++kind) {
        m_ranks.push_back(std::distance(priorities.begin(), priorities.find(routing.kinds[kind].priority)));
        std::ranges::copy(offsetsOf(routing, shop, kind), std::back_inserter(m_offsets));
    }
    if (routing.rule != Rule::FirstCome && routing.rule != Rule::ShortestWork)
        m_weightOfArrival = 1;
    // std::abs() turns a −0 into 0, whose sign bit would spoil the key.
    const double least = std::ranges::min(m_offsets);
    for (double& offset : m_offsets)
        offset = std::abs(offset - least) + m_weightOfArrival * greatestAge;
}

} // namespace dynpert
