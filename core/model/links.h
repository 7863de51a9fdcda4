#pragma once

#include "core/model/project.h"

namespace dynpert {

/// A network as adjacency lists: for each activity, the indices of its predecessors, or else of its
/// successors, ascending.
using AdjacencyLists = std::vector<std::vector<int>>;

/// The index of the activity `id`, or -1 where there is none.
int indexIn(const Project& project, const std::string& id);

/// Each activity's predecessors. Unknown ids and repeats are left out.
AdjacencyLists predecessorsOf(const std::vector<Activity>& activities);

/// Successors from predecessors, or the other way round.
AdjacencyLists reversed(const AdjacencyLists& links);

/// Kahn's algorithm. Of the activities that are ready it always takes the lowest index, so a list that is
/// already in order stays as it is. Activities on or after a cycle are left out.
std::vector<int> topologicalOrder(const AdjacencyLists& predecessors);

/// For each activity, its place in `order`, which lists every activity once.
std::vector<std::size_t> ranksIn(const std::vector<int>& order);

/// The activities around one cycle, each before the next; empty when there is none.
std::vector<int> findCycle(const AdjacencyLists& predecessors);

/// Marks `start`, and every activity that can be reached from it along `links`. Along predecessors, these are
/// the activities at which a new link from `start` would close a cycle.
std::vector<bool> reachableFrom(const AdjacencyLists& links, int start);

} // namespace dynpert
