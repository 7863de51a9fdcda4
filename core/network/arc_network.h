#pragma once

#include "core/model/links.h"
#include "core/support/control.h"

namespace dynpert {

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
    /// 0 or 1.
    int phase() const { return kind == Kind::SecondPhase || kind == Kind::OptionalPhase ? 1 : 0; }
    bool operator==(const Arc&) const = default;
};

/// An activity-on-arc network. Events count from the source, 0, to the sink, and every arc leads to a higher
/// one. Several arcs may join the same two events.
struct ArcNetwork {
    int events = 1;
    std::vector<Arc> arcs; ///< by activity and phase, then the dummies from the source on

    int dummies() const;
};

/// Step 2.1: one arc for each activity, in exactly the order that the acyclic `predecessors` give. It has the
/// fewest events possible, and few dummies; finding the fewest is NP-hard. `phases` has each activity's
/// number of phases, of which 0 makes a milestone.
ArcNetwork arcNetwork(const Links& predecessors, const std::vector<int>& phases, const Control& control = {});

/// Step 2.2: each arc of an activity with two phases becomes two in series.
ArcNetwork phaseExpanded(const ArcNetwork& network, const std::vector<int>& phases, StationModel model);

} // namespace dynpert
