#pragma once

#include "core/forecast/distribution.h"
#include "core/model/project.h"

namespace dynpert {

/// The mean, the variance and the on-time probability.
struct SampleFigures {
    Figures figures;
    Figures errors; ///< 95% half-widths
};

SampleFigures summarise(const std::vector<float>& times, double deadline);

/// A smooth rising curve through the sample's quantiles.
Distribution sampledDistribution(std::vector<float> times);

} // namespace dynpert
