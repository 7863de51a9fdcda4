#pragma once

#include "core/forecast/distribution.h"
#include "core/model/project.h"

namespace dynpert {

/// Completion times, in multiples of `unit`.
struct Sample {
    std::vector<float> times;
    double unit = 1;
};

/// The mean, the variance and the on-time probability.
struct SampleFigures {
    Figures figures;
    Figures errors; ///< 95% half-widths
};

SampleFigures summarise(const Sample& sample, double deadline);

/// A smooth rising curve through the sample's quantiles.
Distribution sampledDistribution(Sample sample);

} // namespace dynpert
