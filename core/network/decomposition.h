#pragma once

#include "core/model/links.h"

namespace dynpert {

/// A node of the decomposition tree: some activities of a network, and the smaller parts that they split
/// into.
struct Subnetwork {
    enum class Kind {
        Whole,    ///< one activity, or several that split neither in series nor in parallel
        Serial,   ///< each of `parts` ends before the next starts
        Parallel, ///< no link joins two of `parts`
    };
    Kind kind = Kind::Whole;
    std::vector<int> activities; ///< ascending
    std::vector<Subnetwork> parts;
};

/// The series-parallel decomposition of a precedence order. The network must be numbered in topological
/// order, and have no redundant link.
///
/// A part splits in parallel into its connected components. A connected part splits in series wherever all
/// the activities before a place precede all those after it. What splits in neither way, such as an N shape,
/// stays whole: a full modular decomposition would go on to look for modules inside it, and this does not.
Subnetwork decompose(const AdjacencyLists& predecessors);

/// A network of only `parts`, joined in series, with their activities renumbered from 0 in that order.
AdjacencyLists inSeries(const std::vector<const Subnetwork*>& parts, const AdjacencyLists& predecessors);

} // namespace dynpert
