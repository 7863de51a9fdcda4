#pragma once

#include "core/chain/chain.h"

namespace dynpert {

/// Which random numbers are used. The same ones give comparable figures for different laws.
struct Draw {
    std::uint64_t seed = 1;
    std::size_t count = 0; ///< projects; rounded up to a multiple of 256
    bool operator==(const Draw&) const = default;
};

/// The longest paths of projects whose sojourn times are drawn independently: the chain's model, by Monte
/// Carlo. The network is numbered predecessors first.
std::vector<float> sampleTimes(const Links& predecessors, const std::vector<Sojourn>& laws, Draw draw,
                               const Control& control);

struct SampleSlopes {
    PerObjective<Slopes> slopes; ///< of the mean, the variance and the on-time probability
    std::vector<double> criticalityWithoutSecondPhase;
};
/// Derivatives along each project's longest path. `times` are sampleTimes() of the same arguments.
SampleSlopes sampleSlopes(const Links& predecessors, const std::vector<Sojourn>& laws, Draw draw,
                          const std::vector<float>& times, double deadline, const Control& control);

} // namespace dynpert
