#pragma once

#include "core/network/arc_network.h"

namespace dynpert {

/// A uniformly directed cut (definition 2), as ascending indices into ArcNetwork::arcs.
using Cut = std::vector<int>;

/// A cut's arcs, split into the paper's E and F (definition 3). Each list ascends.
struct Partition {
    std::vector<int> active;
    std::vector<int> dormant;
    auto operator<=>(const Partition&) const = default; // NOLINT(modernize-use-nullptr): the compiler's 0
};

/// Up to `most` cuts, each before any that a project can reach from it.
std::vector<Cut> uniformlyDirectedCuts(const ArcNetwork& network, std::size_t most);

/// Up to `most` admissible 2-partitions of `cut`. An arc that takes no time is never active, so a cut that a
/// project passes in no time has none.
std::vector<Partition> admissiblePartitions(const ArcNetwork& network, const Cut& cut, std::size_t most);

/// How far an activity has come.
enum class ActivityPhase { Waiting, FirstPhase, SecondPhase, Finished };

/// The cut of the state in which the activities have come so far; empty for the absorbing state. What is
/// given for a milestone is not read.
Partition partitionAt(const ArcNetwork& network, const std::vector<ActivityPhase>& progress);

} // namespace dynpert
