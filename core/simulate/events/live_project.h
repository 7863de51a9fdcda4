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
    /// The place of the activity's next pass as drawn, or the activity's own place if this is its last. The
    /// two passes change places when the next begins, so this is also where the pass lies once it is over.
    std::uint32_t next = 0;
    std::uint16_t activity = 0;
    bool sendsBack = false; ///< it is a check that fails
    bool isRepeat = false;

    // The simulation keeps the rest up to date.
    std::uint32_t missing = 0;     ///< the predecessors that are not yet done
    std::uint32_t cause = noCause; ///< the final place of the pass whose end made this one ready
    double ready = 0;
    double start = 0;
    Pass* readyBefore = nullptr; ///< among those that became ready at one instant
};

/// A project from its arrival to its end. All that chance has in store for it is drawn on arrival, so that it
/// is the same under every allocation and rule.
struct LiveProject {
    std::uint64_t number = 0;
    std::size_t kind = 0;
    double gap = 0; ///< until the next arrival
    /// The current pass through each activity, then one that stands for the project's end, then the others.
    std::vector<Pass> passes;

    // The simulation keeps the rest up to date.
    double arrival = 0;
    double admission = 0; ///< when the cap let it in
    double end = 0;
    /// The rework loops that are being done again, in no order.
    std::vector<int> repeating;
};

} // namespace dynpert
