#pragma once

#include "core/chain/sojourn.h"
#include "core/model/links.h"
#include "core/support/control.h"

#include <cstdint>

namespace dynpert {

/// Another law for the time at one activity.
struct Replacement {
    std::size_t activity = 0;
    Sojourn sojourn;
};

struct SampledChanges {
    std::size_t samples = 0;
    std::vector<Figures> changes; ///< for each replacement, in the mean, the variance and the share on time
    std::vector<Figures> errors;  ///< 95% half-widths
};

/// What each replacement alone does to the completion time, with independent sojourn times. A sampled project
/// is swept forward and back once, which tells its completion time under every replacement.
SampledChanges sampleChanges(const Links& predecessors, const std::vector<Sojourn>& sojourns,
                             const std::vector<Replacement>& replacements, double deadline,
                             std::uint64_t seed, const Control& control);

} // namespace dynpert
