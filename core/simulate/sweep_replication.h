#pragma once

#include "core/simulate/draws.h"
#include "core/simulate/queue_network.h"
#include "core/simulate/tally.h"
#include "core/support/control.h"

namespace dynpert {

/// One replication by the sweep: a simulation of a fork-join network of first-come stations that needs no
/// event list.
///
/// A project is ready at a station when it has left all the predecessors, and starts when a server is free
/// too. That is Lindley's recursion at one server, and Kiefer and Wolfowitz's at several; see
/// FirstComeServers. So the stations can be simulated one after the other, in precedence order.
///
/// The textbook recursion takes the projects in the order of their arrival, and so fails once they overtake
/// each other. Here a block of projects arrives, and each station then serves those that reach it before the
/// next block starts, sorted by when they do. No later project can get ahead of those. The rest wait for a
/// later block. The times are therefore those that an event simulation gives on the same random numbers.
///
/// The network starts empty, and runs until the measured projects are done. `batches` has, for each variant,
/// the tallies to which consecutive batches of projects are added; all variants have equally many. Only a
/// network of one variant may have detailed tallies. Throws a Refusal when more projects are under way at
/// once than memory should hold.
void replicateBySweep(const QueueNetwork& network, const Draws& draws, const ReplicationLength& length,
                      const std::vector<std::span<Tally>>& batches, const Control& control = {});

} // namespace dynpert
