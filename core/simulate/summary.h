#pragma once

#include "core/simulate/queue_network.h"
#include "core/simulate/simulation.h"
#include "core/simulate/tally.h"

namespace dynpert {

/// The figures, stations and distribution of a Simulation, from the tally of each group.
Simulation summarize(const QueueNetwork& network, const std::vector<Tally>& groups);

} // namespace dynpert
