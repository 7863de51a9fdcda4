#pragma once

#include "core/model/model.h"

namespace dynpert {

/// The figures near an allocation, taken as the sum of what a move at each activity does alone. It finds the
/// trades between activities, of which there are too many to simulate each.
struct LocalModel {
    /// What was seen with one activity at another x.
    struct Probe {
        std::size_t activity = 0;
        double x = 0;
        Figures figures;
    };

    Allocation centre;
    Figures figures;
    std::vector<Probe> probes;
    /// The parts into which the way to each probe is divided: 1 for whole servers.
    int parts = 1;

    /// The allocations within the budget, each better by this model than the one before, that steps at one or
    /// two activities at a time lead through.
    std::vector<Allocation> descent(const Project& project) const;
};

} // namespace dynpert
