#pragma once

#include "core/simulate/draws.h"
#include "core/simulate/queue_network.h"
#include "core/simulate/tally.h"
#include "core/support/control.h"

namespace dynpert {

/// The length of a replication, in projects.
struct RunLength {
    std::uint64_t warmUp = 0;
    std::uint64_t measured = 0; ///< for each batch
    /// The least that arrive in one sweep: enough to fill vector registers, few enough for the first cache.
    /// It changes no project's times.
    std::size_t block = 1024;
};

/// Simulates `network` from empty until the measured projects are done. `batches` has, for each variant, the
/// tallies to which consecutive batches of projects are added; all variants have as many. Only a network of
/// one variant may have detailed tallies. Throws a Refusal when more projects are under way at once than
/// memory should hold.
void replicate(const QueueNetwork& network, const Draws& draws, const RunLength& length,
               const std::vector<std::span<Tally>>& batches, const Control& control = {});

} // namespace dynpert
