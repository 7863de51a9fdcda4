#pragma once

#include "core/records/history.h"
#include "core/simulate/draws.h"
#include "core/simulate/routing.h"

namespace dynpert {

/// Which part of a simulation is written down, and what of it.
struct RecordKeeping {
    std::uint64_t warmUp = 0; ///< the projects before the first that is recorded
    std::size_t projects = 0;
    std::vector<bool> isRecorded; ///< by activity
    bool hasArrivals = true;
};

/// The records that a shop would keep if it were the model. Every project is followed to its end, and the
/// times count from the start of the run. The shop must keep up: otherwise the run goes on until the projects
/// take too much memory, and then throws a Refusal.
History simulatedHistory(const Routing& routing, const Shop& shop, const Draws& draws,
                         const RecordKeeping& keeping, const Control& control = {});

} // namespace dynpert
