#pragma once

#include "core/model/links.h"
#include "core/support/control.h"

namespace dynpert {

/// An arc between two events of an activity-on-arc network.
struct Arc {
    enum class Kind {
        Whole, ///< all of an activity's time at its station
        FirstPhase,
        SecondPhase,
        OptionalPhase, ///< the exact law's second phase, which only a project that has to wait goes through
        Milestone,
        Dummy,
    };

    int from = 0;
    int to = 0;
    int activity = -1; ///< -1 for a dummy
    Kind kind = Kind::Dummy;

    bool takesTime() const { return kind != Kind::Milestone && kind != Kind::Dummy; }
    /// 1 for an activity's second phase, and 0 for any other arc.
    int phase() const { return kind == Kind::SecondPhase || kind == Kind::OptionalPhase ? 1 : 0; }
    bool operator==(const Arc&) const = default;
};

/// An activity-on-arc (AoA) network. Its nodes are called events, and are numbered from the source, 0, to the
/// sink, so that every arc leads to a higher number. Several arcs may join the same two events.
struct ArcNetwork {
    int events = 1;
    std::vector<Arc> arcs; ///< by activity and phase, then the dummies from the source on

    int dummies() const;
};

/// Converts an acyclic activity-on-node network into an AoA network with exactly the same precedence order
/// (the paper's step 2.1). `phases` has each activity's number of phases, where 0 marks a milestone.
///
/// An event is identified by its past: the set of activities that are finished when it occurs. An activity
/// starts at the event whose past is its ancestors. It ends at the event whose past is the intersection of
/// the pasts at which its successors start. This gives the fewest events possible. Where an activity's end is
/// not its successor's start, a dummy arc joins the two. Finding the fewest dummies is NP-hard, so a greedy
/// heuristic only lets events share them. Unlike the textbook's networks, this one allows parallel arcs, and
/// spends no dummies on telling them apart.
ArcNetwork arcNetwork(const AdjacencyLists& predecessors, const std::vector<int>& phases,
                      const Control& control = {});

/// Replaces the arc of each activity that has two phases by two arcs in series (the paper's step 2.2).
ArcNetwork phaseExpanded(const ArcNetwork& network, const std::vector<int>& phases, StationModel model);

} // namespace dynpert
