#pragma once

#include "core/simulate/queue_network.h"
#include "core/simulate/simulation.h"
#include "core/simulate/tally.h"

namespace dynpert {

/// Adds what the tallies of the groups measured to `costs`, the forecastOfCosts() of the same allocation.
Forecast summarize(const QueueNetwork& network, const std::vector<Tally>& groups, Forecast costs);

} // namespace dynpert
