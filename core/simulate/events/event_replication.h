#pragma once

#include "core/simulate/events/monitored_run.h"

namespace dynpert {

/// One replication by the event simulator. It runs `shop` from empty until the measured projects are done.
/// Consecutive batches of projects are added to `batches`. Throws as a MonitoredRun does.
void replicateByEvents(const Routing& routing, const Shop& shop, const Draws& draws,
                       const ReplicationLength& length, std::span<Tally> batches,
                       const Control& control = {});

} // namespace dynpert
