#pragma once

#include "core/forecast/forecaster.h"
#include "core/optimize/tolerance.h"

namespace dynpert {

/// An allocation, and the sharpest estimate that a search has of it.
struct Contender {
    Allocation allocation;
    Trial trial;
    int effort = 0;
};

struct RaceRules {
    ObjectiveFunction function;
    Tolerance tolerance;
    int firstEffort = 1;
    int lastEffort = mostEffort;
};

struct RaceResult {
    Contender winner;
    /// False where the last effort left contenders that may be better beyond the tolerance.
    bool isDecided = true;
};

/// `trial`, corrected by what `holderSharp` shows of the luck of the projects that it shares with
/// `holderNow`.
Trial anchored(const Trial& trial, const Trial& holderNow, const Trial& holderSharp);

/// Picks the best of `holder` and `challengers` by sequential elimination with common random numbers. All are
/// tried at the first effort. Those that could hardly beat the leader drop out, and the rest are tried again
/// with more effort, until one is left or the errors are within the tolerance. So clear losers cost little.
/// Where their differences are sharp already and their trials share no work, only one of them is tried
/// further, and anchors the rest.
///
/// It departs from the textbook procedures (Kim and Nelson, 2001) in two ways. z is the largest of several
/// estimates, so a contender's chance comes from replicates made of the groups' deviations, and not from a t
/// test. And as in successive halving, only the most promising few go on, which bounds the work.
RaceResult race(Forecaster& forecaster, const Contender& holder, std::vector<Allocation> challengers,
                const RaceRules& rules, const Control& control);

/// The first of `rivals` that cannot be told from `winner`, or else the winner. Which of such allocations
/// wins a race is a matter of noise, and changes with the goals. Their order does not.
Contender firstOfEquals(Forecaster& forecaster, const Contender& winner, std::vector<Allocation> rivals,
                        const RaceRules& rules, const Control& control);

} // namespace dynpert
