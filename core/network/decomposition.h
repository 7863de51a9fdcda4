#pragma once

#include "core/model/links.h"

namespace dynpert {

/// A node of the decomposition tree: some activities of a network, and the smaller parts that they split
/// into.
struct Part {
    enum class Kind {
        Whole,    ///< one activity, or several that split neither in series nor in parallel
        Serial,   ///< each of `parts` ends before the next starts
        Parallel, ///< no link joins two of `parts`
    };
    Kind kind = Kind::Whole;
    std::vector<int> activities; ///< ascending
    std::vector<Part> parts;
};

/// The series-parallel decomposition of a precedence order. The network must be numbered in topological
/// order, and have no redundant link.
///
/// A part splits in parallel into its connected components. A connected part splits in series wherever all
/// the activities before a place precede all those after it. What splits in neither way, such as an N shape,
/// stays whole: a full modular decomposition would go on to look for modules inside it, and this does not.
Part decompose(const Links& predecessors);

/// A network of only `parts`, joined in series, with their activities renumbered from 0 in that order.
Links inSeries(const std::vector<const Part*>& parts, const Links& predecessors);

} // namespace dynpert
