#pragma once

#include "core/records/history.h"
#include "core/records/kaplan_meier.h"

namespace dynpert {

/// What a history shows of one activity in the projects of one kind.
struct ActivityCounts {
    std::vector<double> times; ///< of the passes that have ended
    // The rest counts the finished projects only.
    std::size_t needed = 0; ///< the projects that did the activity
    std::size_t passes = 0;
    std::size_t failures = 0; ///< the repeats that the failed checks of other activities do not explain
};

/// What a history shows. Records and the model's own simulated projects are measured alike.
struct Observation {
    std::vector<std::size_t> unfinished; ///< places among History::projects
    std::size_t finished = 0;
    std::vector<SurvivalTime> durations; ///< of each project
    KaplanMeier completion;
    /// The share that ended by the deadline of their own kind. Empty where the records do not reach that far.
    std::optional<double> onTime;

    std::vector<std::vector<double>> waits; ///< by activity: before each pass
    // These two have an entry for each kind, and a last one for the projects whose kind is not known.
    std::vector<std::size_t> finishedByKind;
    std::vector<std::vector<ActivityCounts>> counts; ///< by kind, then activity
};

/// `notes` gets the rows that skip a predecessor, unless it is null.
Observation observe(const History& history, const ProgressRules& rules, Notes* notes,
                    const Control& control = {});

} // namespace dynpert
