#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace dynpert {

struct LiveProject;

/// One pass of a project through one activity.
struct Pass {
    static constexpr double skipped = -1;
    static constexpr std::uint32_t noCause = std::numeric_limits<std::uint32_t>::max();

    double work = 0; ///< the time that it takes, or `skipped`
    LiveProject* project = nullptr;
    /// Where the activity's next pass lies in LiveProject::passes. For its last pass, this is the activity's
    /// own place.
    std::uint32_t next = 0;
    std::uint16_t activity = 0;
    bool sendsBack = false; ///< it is a check that fails
    bool isRepeat = false;

    // The simulation keeps the rest up to date.
    std::uint32_t openPredecessors = 0; ///< how many predecessors are not yet done
    std::uint32_t cause = noCause;      ///< the finalPlace() of the pass whose end made this one ready
    double ready = 0;
    double start = 0;
    Pass* nextReady = nullptr; ///< the one below it on the stack of ready passes

    /// Where this pass will lie when its project has ended. It swaps places with the activity's next pass
    /// when that one begins.
    std::uint32_t finalPlace() const { return next; }
};

/// A project from its arrival to its end. Its kind, skips, failed checks and work times are all drawn on
/// arrival, so that they are the same under every allocation and rule.
struct LiveProject {
    std::uint64_t number = 0;
    std::size_t kind = 0;
    double gap = 0; ///< until the next arrival
    /// The current pass through each activity, then one that stands for the project's end, and then the other
    /// passes through activities that are repeated.
    std::vector<Pass> passes;

    // The simulation keeps the rest up to date.
    double arrival = 0;
    double admission = 0; ///< when the cap let it in
    double end = 0;
    /// The rework loops that are being done again, in no order.
    std::vector<int> repeating;
};

} // namespace dynpert
