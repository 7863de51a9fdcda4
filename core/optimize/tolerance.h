#pragma once

#include "core/optimize/objective_function.h"

namespace dynpert {

/// How close to the best a search with estimated figures must come: the indifference zone of ranking and
/// selection. An allocation is as good as the best when its z is no higher than the best one's would be with
/// its time objectives worse by this much.
struct Tolerance {
    double mean = 0.01;     ///< a share of the mean
    double variance = 0.03; ///< a share of the variance
    double onTime = 0.005;  ///< a probability

    Tolerance times(double factor) const { return {factor * mean, factor * variance, factor * onTime}; }
    /// The tolerance at `figures`, in each objective's own unit. It is 0 for the cost and the change cost,
    /// which are never estimated.
    Figures at(const Figures& figures) const;
    /// This tolerance, narrowed for a hard limit that allows few late projects: half a point means nothing
    /// beside a limit of 99.99% on time. The default tolerance narrows to half the share of late projects
    /// that the limit allows, and any other in proportion.
    Tolerance narrowedFor(const ObjectiveFunction& function) const;
};

/// `figures` with each objective worse by `factor` times its entry in `amounts`.
Figures worsenedBy(Figures figures, const Figures& amounts, double factor = 1);
/// `figures` with each objective better by as much.
Figures improvedBy(const Figures& figures, const Figures& amounts, double factor = 1);

} // namespace dynpert
