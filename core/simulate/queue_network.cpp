#include "core/simulate/queue_network.h"

#include "core/simulate/time_scales.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// One server, or equal work times, let projects leave in the order in which they came.
bool keepsOrder(const Station& station)
{
    return station.isMilestone() || station.servers == 1 || station.cv == 0;
}

} // namespace

QueueNetwork::QueueNetwork(const Routing& route, std::span<const Stations> allocations)
    : routing(route), variants(allocations.size(), {std::vector<int>(route.order.size())})
{
    for (const int activity : routing.order) {
        const auto firstNode = std::ssize(nodes);
        for (std::size_t variant = 0; variant < variants.size(); ++variant) {
            std::vector<int>& nodeOf = variants[variant].nodeOf;
            Node node{allocations[variant][activity], activity};
            for (const int before : routing.predecessors[activity]) {
                node.predecessors.push_back(nodeOf[before]);
                const Node& earlier = nodes[nodeOf[before]];
                node.inOrder = node.inOrder && earlier.inOrder && keepsOrder(earlier.station);
            }
            const auto same = std::find_if(nodes.begin() + firstNode, nodes.end(), [&](const Node& other) {
                return other.station == node.station && other.predecessors == node.predecessors;
            });
            nodeOf[activity] = static_cast<int>(same - nodes.begin());
            if (same == nodes.end())
                nodes.push_back(std::move(node));
        }
    }

    for (std::size_t variant = 0; variant < variants.size(); ++variant) {
        for (const int activity : routing.last)
            variants[variant].last.push_back(variants[variant].nodeOf[activity]);
        longestGap = std::max(longestGap, dynpert::longestGap(routing, allocations[variant]));
    }
}

} // namespace dynpert
