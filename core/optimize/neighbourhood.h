#pragma once

#include "core/optimize/levels.h"

namespace dynpert {

/// The allocations that a search considers in one round, round the best so far.
struct Neighbourhood {
    Levels levels;
    Choice centre;
    /// The level below and the level above at which each activity's effect is measured. At the end of its
    /// range that is the centre's.
    Domain probes;
    /// The levels at which those measurements still tell the effect.
    Domain trusted;
};

/// In servers mode. `counts` are the candidateLevels().
Neighbourhood serversNear(const Levels& counts, const Model& model, const Holders& holders,
                          const Allocation& centre);

/// In speed mode: a lattice of round numbers within `ranges`. Each probe changes x, or the time at the
/// station, by about the share `width`.
Neighbourhood speedsNear(const std::vector<Range>& ranges, double width, const Model& model,
                         const Holders& holders, const Allocation& centre);

} // namespace dynpert
