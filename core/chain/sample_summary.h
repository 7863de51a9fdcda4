#pragma once

#include "core/forecast/distribution.h"
#include "core/model/project.h"

namespace dynpert {

/// Completion times, in multiples of `unit`.
struct SampledTimes {
    std::vector<float> times;
    double unit = 1;
};

/// The mean, the variance and the on-time probability of a sample.
struct SampleFigures {
    Figures figures;
    Figures errors; ///< 95% half-widths
};

/// The times are independent and many, so the intervals are normal ones. The variance's comes from the fourth
/// central moment, and the on-time probability's is Wilson's.
SampleFigures summarise(const SampledTimes& sample, double deadline);

/// A smooth CDF: the monotone cubic Hermite spline through about 80 quantiles of the sample.
Distribution sampledDistribution(SampledTimes sample);

} // namespace dynpert
