#pragma once

#include "core/network/arc_network.h"

namespace dynpert {

// The states of a Markov PERT network in the terms of Kulkarni and Adlakha (1986), which the paper's section
// 2.1 follows. They are only for showing: core/chain builds the same states from the precedence order. The
// definitions know neither dummies nor milestones. Here such an arc ends as it starts, so it is never active.

/// A uniformly directed cut: the arcs that leave a set of events which holds the source, does not hold the
/// sink, and which no arc enters (the paper's definition 2). At any moment, the arcs that a project has
/// reached and not yet left form such a cut. The entries are ascending indices into ArcNetwork::arcs.
using Cut = std::vector<int>;

/// A cut's arcs, split into those in progress and those that are dormant: finished, but waiting for another
/// arc into the same event. They are E and F in the paper's definition 3. Each list ascends.
struct Partition {
    std::vector<int> active;
    std::vector<int> dormant;
    auto operator<=>(const Partition&) const = default; // NOLINT(modernize-use-nullptr): the compiler's 0
};

/// Up to `most` cuts. Each is listed before the cuts that a project can reach from it.
std::vector<Cut> uniformlyDirectedCuts(const ArcNetwork& network, std::size_t most);

/// Up to `most` admissible 2-partitions of `cut`. A partition is admissible unless some event has only
/// dormant arcs coming in, for then the project would have moved on. A cut that a project passes in no time
/// has none.
std::vector<Partition> admissiblePartitions(const ArcNetwork& network, const Cut& cut, std::size_t most);

/// How far an activity has come.
enum class ActivityPhase { Waiting, FirstPhase, SecondPhase, Finished };

/// The partitioned cut of the state in which each activity has made `progress`; empty for the absorbing
/// state. The entries for milestones are not read.
Partition partitionAt(const ArcNetwork& network, const std::vector<ActivityPhase>& progress);

} // namespace dynpert
