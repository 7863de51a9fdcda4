#pragma once

#include "core/model/model.h"

#include <cstdint>
#include <span>

namespace dynpert {

/// What the simulation needs of a network, whatever its allocation.
struct Routing {
    explicit Routing(const Model& model);

    double arrivalRate = 1;
    double deadline = 1;
    std::vector<int> order;             ///< the activities, predecessors first
    Links predecessors;                 ///< by activity, without the redundant links
    std::vector<int> last;              ///< the activities that nothing follows
    std::vector<std::uint64_t> streams; ///< by activity: the name of its random numbers
};

/// Each activity's station under one allocation.
using Stations = std::vector<Station>;

/// The stations of one or more allocations, called variants, to be simulated together. A change at one
/// station leaves all that is upstream as it was, so the variants share those nodes, and the work on them.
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
    /// By this time after an arrival the network is all but surely empty. Longer gaps are cut to it, since
    /// they would change nothing but to push the work times out of the clock's digits.
    double longestGap = 0;
};

/// The time in which a station forgets its state: 1/(mμ(1 − √ρ)²) for the queue, as for M/M/1 at the same
/// capacity, and one work time for the servers. Both grow with a cv above 1.
double relaxationTime(const Station& station);

/// The projects that arrive while an empty network fills: for the longest path of relaxation times, and five
/// times the longest single one.
double warmUpProjects(const Routing& routing, const Stations& stations);

/// Late projects come in runs. This is how many a run may have: those that arrive while the slowest queue
/// forgets its state.
double runLength(const Stations& stations);

/// Whether groups of so many projects are long enough for control variates. The means of shorter ones are too
/// skewed for a regression, whose intervals would then be too narrow.
bool allowsControls(const Stations& stations, double groupSize);

/// The longest path of the stations' approximate mean sojourn times: the mean's order of magnitude.
double typicalTime(const Routing& routing, const Stations& stations);

} // namespace dynpert
