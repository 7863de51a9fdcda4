#pragma once

#include "core/chain/chain.h"
#include "core/chain/sample_summary.h"
#include "core/network/work_network.h"

namespace dynpert {

/// Which random numbers are used. The same ones give comparable figures for different laws.
struct Draw {
    std::uint64_t seed = 1;
    std::size_t count = 0; ///< projects; rounded up to a multiple of 256
    bool operator==(const Draw&) const = default;
};

/// The longest paths of projects whose sojourn times are drawn independently: the chain's model, by Monte
/// Carlo.
Sample sampleTimes(const WorkNetwork& network, const std::vector<Sojourn>& laws, Draw draw,
                   const Control& control);

struct SampleSlopes {
    PerObjective<Slopes> slopes; ///< of the mean, the variance and the on-time probability
    std::vector<double> criticalityWithoutSecondPhase;
};
/// Derivatives along each project's longest path. `sample` is sampleTimes() of the same arguments.
SampleSlopes sampleSlopes(const WorkNetwork& network, const std::vector<Sojourn>& laws, Draw draw,
                          const Sample& sample, double deadline, const Control& control);

} // namespace dynpert
