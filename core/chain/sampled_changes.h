#pragma once

#include "core/chain/sampling.h"
#include "core/forecast/trial.h"

namespace dynpert {

/// Another law for the time at one activity of a WorkNetwork.
struct Replacement {
    std::size_t activity = 0;
    Sojourn sojourn;
};

/// What each replacement alone does to the completion time, with independent sojourn times. A sampled project
/// is swept forward and back once, which tells its completion time under every replacement.
std::vector<Trial> sampleChanges(const WorkNetwork& network, const std::vector<Sojourn>& sojourns,
                                 const std::vector<Replacement>& replacements, double deadline,
                                 Draw eachGroup, const Control& control);

} // namespace dynpert
