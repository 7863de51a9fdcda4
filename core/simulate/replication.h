#pragma once

#include "core/simulate/draws.h"
#include "core/simulate/queue_network.h"
#include "core/simulate/tally.h"
#include "core/support/control.h"

namespace dynpert {

/// The sweep. Simulates `network` from empty until the measured projects are done. `batches` has, for each
/// variant, the tallies to which consecutive batches of projects are added; all variants have as many. Only a
/// network of one variant may have detailed tallies. Throws a Refusal when more projects are under way at
/// once than memory should hold.
void replicate(const QueueNetwork& network, const Draws& draws, const RunLength& length,
               const std::vector<std::span<Tally>>& batches, const Control& control = {});

} // namespace dynpert
