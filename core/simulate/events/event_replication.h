#pragma once

#include "core/simulate/events/watched_run.h"

namespace dynpert {

/// Simulates `shop` by events, from empty until the measured projects are done. Consecutive batches of
/// projects are added to `batches`. Throws as a WatchedRun does.
void replicateByEvents(const Routing& routing, const Shop& shop, const Draws& draws, const RunLength& length,
                       std::span<Tally> batches, const Control& control = {});

} // namespace dynpert
