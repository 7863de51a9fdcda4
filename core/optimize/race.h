#pragma once

#include "core/forecast/forecaster.h"
#include "core/optimize/tolerance.h"

namespace dynpert {

// Ranking and selection: finding the best of a few allocations whose figures can only be estimated. Trials of
// one effort meet the same projects (common random numbers), so their differences are far more precise than
// their figures.

/// An allocation, and the most precise estimate that a search has of its figures.
struct Contender {
    Allocation allocation;
    Trial trial;
    int effort = 0;
};

struct RaceOptions {
    ObjectiveFunction function;
    Tolerance tolerance;
    int firstEffort = 1;
    int lastEffort = mostEffort;
};

struct RaceResult {
    Contender winner;
    /// False where the last effort left contenders that may be better by more than the tolerance.
    bool isDecided = true;
};

/// Makes `trial` more precise with a reference allocation as its control variate. The result is the
/// reference's figures from a long run, plus the difference between `trial` and the reference on the same
/// projects. A figure for which that would be less precise stays as it is.
Trial correctedByReference(const Trial& trial, const Trial& referenceOnSameProjects,
                           const Trial& referenceInLongRun);

/// Picks the best of `incumbent` and `challengers` by racing, or sequential elimination. All are tried at the
/// first effort. Those that could hardly beat the leader drop out, and the rest are tried again with more
/// effort, until one is left or the errors are within the tolerance. So clear losers cost little.
///
/// It departs from the textbook procedure (Kim and Nelson, 2001) in three ways, and so has no proven
/// probability of a correct selection:
/// - z is the largest of several estimates, so no t test applies. Contenders are compared on replicates of
///   their figures, made from the deviations of the groups, much as in a bootstrap.
/// - As in successive halving, only the most promising few go on to each next effort, which bounds the work.
/// - Where the differences are precise already and trials share no work, only one allocation gets the longer
///   run, and correctedByReference() passes its precision on to the others.
RaceResult race(Forecaster& forecaster, const Contender& incumbent, std::vector<Allocation> challengers,
                const RaceOptions& options, const Control& control);

/// The first of `rivals` that cannot be told from `winner`, or else the winner. Noise decides which of such
/// allocations wins a race, so the winner changes with the goals, while the first in a fixed order does not.
Contender firstOfEquals(Forecaster& forecaster, const Contender& winner, std::vector<Allocation> rivals,
                        const RaceOptions& options, const Control& control);

} // namespace dynpert
