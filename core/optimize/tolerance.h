#pragma once

#include "core/optimize/objective_function.h"

namespace dynpert {

/// How close to the best a search with estimated figures must come. An allocation is as good as the best when
/// its z is no higher than the best one's would be with its time objectives worse by this much.
struct Tolerance {
    double mean = 0.01;     ///< a share of the mean
    double variance = 0.03; ///< a share of the variance
    double onTime = 0.005;  ///< a probability

    Tolerance times(double factor) const { return {factor * mean, factor * variance, factor * onTime}; }
    /// In each objective's own unit; 0 for the cost and the change cost, which are certain.
    Figures at(const Figures& figures) const;
    /// Half a point means nothing beside a hard limit of 99.99% on time. This is the tolerance that allows at
    /// most half as many late projects again as such a limit does.
    Tolerance fittedTo(const ObjectiveFunction& function) const;
};

/// `figures` with each objective worse by `share` of its `amounts`.
Figures worsened(Figures figures, const Figures& amounts, double share = 1);

} // namespace dynpert
