#pragma once

#include "core/optimize/proof/search.h"

namespace dynpert {

/// A good choice, quickly and with no proof. Each round predicts every level's effect from the slopes at the
/// best choice so far, solves that separable model, and probes the result. Where that disappoints, fewer
/// activities may move. `start` must be affordable.
Candidate descend(Search& search, const ObjectiveFunction& function, const Choice& start, int mostRounds,
                  const OnCandidate& onBetter = {});

} // namespace dynpert
