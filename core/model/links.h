#pragma once

#include "core/model/project.h"

namespace dynpert {

/// For each activity, the indices of those at the other end of its links, ascending.
using Links = std::vector<std::vector<int>>;

/// Each activity's predecessors. Unknown ids and repeats are left out.
Links predecessorsOf(const std::vector<Activity>& activities);

/// Successors from predecessors, or the other way round.
Links reversed(const Links& links);

/// Predecessors first, and otherwise in the order given. Activities on or after a cycle are left out.
std::vector<int> topologicalOrder(const Links& predecessors);

/// The activities around one cycle, each before the next; empty when there is none.
std::vector<int> findCycle(const Links& predecessors);

/// Marks `start` and all that `links` lead to from it. With predecessors, these are the activities that a
/// new link from `start` may not end at.
std::vector<bool> reachableFrom(const Links& links, int start);

} // namespace dynpert
