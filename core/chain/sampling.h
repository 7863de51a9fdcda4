#pragma once

#include "core/chain/chain.h"
#include "core/chain/sample_summary.h"
#include "core/network/work_network.h"

namespace dynpert {

/// The seed and the size of a sample. Samples with equal ones use common random numbers, whatever their laws.
struct SampleSpec {
    std::uint64_t seed = 1;
    std::size_t count = 0; ///< projects; rounded up to a multiple of 256
    bool operator==(const SampleSpec&) const = default;
};

/// Plain Monte Carlo for the chain's model, where its states are too many to solve. Each project's sojourn
/// times are drawn independently from `laws`, and its completion time is the longest path. No queue is
/// simulated, so there is no warm-up, and the projects are independent.
SampledTimes sampleTimes(const WorkNetwork& network, const std::vector<Sojourn>& laws, SampleSpec draw,
                         const Control& control);

struct SampleSlopes {
    PerObjective<Slopes> slopes; ///< of the mean, the variance and the on-time probability
    std::vector<double> criticalityWithoutSecondPhase; ///< as Moments gives it
};
/// Pathwise derivatives, also called infinitesimal perturbation analysis: a project's completion time changes
/// only with the sojourn times on its longest path. `sample` is what sampleTimes() gave for the same
/// arguments.
///
/// The slopes of the mean and the variance need nothing more. Being on time is a step function, whose
/// pathwise derivative is 0, so the step is smoothed with a logistic kernel. That slope is therefore slightly
/// biased.
SampleSlopes sampleSlopes(const WorkNetwork& network, const std::vector<Sojourn>& laws, SampleSpec draw,
                          const SampledTimes& sample, double deadline, const Control& control);

} // namespace dynpert
