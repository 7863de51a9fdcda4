#pragma once

#include "core/optimize/levels.h"

namespace dynpert {

/// The allocations that a TrialSearch considers in one round, around the best so far.
struct Neighbourhood {
    Levels levels;
    LevelChoice centre;
    /// For each holder, the level below the centre and the level above it at which the effect of a move is
    /// measured. Where the centre is at an end of the holder's range, the probe on that side is the centre.
    Domain probes;
    /// The levels whose effects can be predicted from the probes.
    Domain trustRegion;
};

/// The neighbourhood in servers mode. `counts` are the candidateLevels().
Neighbourhood serverNeighbourhood(const Model& model, const Holders& holders, const Levels& counts,
                                  const Allocation& centre);

/// The neighbourhood in speed mode: a lattice of round numbers within `ranges`. Each probe changes x, or the
/// time at the station, by about the share `width`.
Neighbourhood speedNeighbourhood(const Model& model, const Holders& holders, const std::vector<Range>& ranges,
                                 const Allocation& centre, double width);

} // namespace dynpert
