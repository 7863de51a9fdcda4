#pragma once

#include "core/model/model.h"

namespace dynpert {

/// The stations of one allocation, numbered so that predecessors come first.
struct QueueNetwork {
    struct Node {
        Station station;
        int activity = 0;              ///< its place in the project, which also picks its random numbers
        std::vector<int> predecessors; ///< without the redundant links
        bool inOrder = true;           ///< projects reach it in the order in which they arrived
    };

    /// Throws a Refusal when a station is overloaded.
    QueueNetwork(const Model& model, const Allocation& allocation);

    double arrivalRate = 1;
    double deadline = 1;
    std::vector<Node> nodes;
    std::vector<int> last; ///< the nodes that nothing follows
};

/// The time in which a station forgets its state: 1/(mμ(1 − √ρ)²) for the queue, as for M/M/1 at the same
/// capacity, and one work time for the servers. Both grow with a cv above 1.
double relaxationTime(const Station& station);

/// The projects that arrive while an empty network fills: for the longest path of relaxation times, and five
/// times the longest single one.
double warmUpProjects(const QueueNetwork& network);

/// The longest path of the stations' approximate mean sojourn times: the mean's order of magnitude.
double typicalTime(const QueueNetwork& network);

} // namespace dynpert
