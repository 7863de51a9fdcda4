#pragma once

#include "core/model/links.h"

namespace dynpert {

/// Some whole paths through a network, each from a start to an end.
struct CriticalPaths {
    std::vector<bool> contains;  ///< by activity
    AdjacencyLists predecessors; ///< the links between those activities, without any that others imply
};

/// The paths that most often decide when a project ends. An activity's `criticality` is the share of projects
/// whose longest path runs through it.
///
/// The paths pass through every activity whose criticality is at least `leastShare`, and always through the
/// most critical one. From each they lead back through the most critical predecessor, and on through the most
/// critical successor. This is a greedy rule: the criticalities of its activities do not tell how often one
/// path is the longest.
CriticalPaths criticalPaths(const AdjacencyLists& predecessors, const std::vector<double>& criticality,
                            double leastShare);

} // namespace dynpert
