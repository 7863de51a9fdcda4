#pragma once

#include "core/simulate/routing.h"

#include <cstdint>
#include <span>

namespace dynpert {

/// The network that the sweep works on. It holds the stations of one or more allocations, called variants,
/// which are simulated together. A change at one station leaves all that is upstream as it was. So variants
/// that agree at an activity, and at all before it, share one node there, which is simulated only once.
struct QueueNetwork {
    struct Node {
        Station station;
        int activity = 0;
        std::vector<int> predecessors; ///< nodes
        bool inOrder = true;           ///< projects reach it in the order in which they arrived
    };
    struct Variant {
        std::vector<int> nodeOf; ///< by activity
        std::vector<int> last;   ///< the nodes that nothing follows
    };

    /// No station may be overloaded. It refers to `route`.
    QueueNetwork(const Routing& route, std::span<const Stations> allocations);

    const Routing& routing;
    std::vector<Node> nodes; ///< predecessors first, and those of one activity together
    std::vector<Variant> variants;
    double longestGap = 0; ///< the largest longestGap() of any variant
};

} // namespace dynpert
