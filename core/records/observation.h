#pragma once

#include "core/records/history.h"
#include "core/records/kaplan_meier.h"

namespace dynpert {

/// What a history shows of one activity in the projects of one kind.
struct ActivityCounts {
    std::vector<double> times; ///< of the passes that have ended
    // The rest is of the finished projects.
    std::size_t needed = 0; ///< those that did it
    std::size_t passes = 0;
    std::size_t failures = 0; ///< the passes beyond those that the loops round it explain
};

/// What a history shows. Records and the model's own simulated projects are measured alike.
struct Observation {
    std::vector<std::size_t> unfinished; ///< places among History::projects
    std::size_t finished = 0;
    std::vector<Duration> durations; ///< of each project
    KaplanMeier completion;
    std::optional<double> onTime; ///< each by its own kind's deadline; empty where none was seen for so long

    std::vector<std::vector<double>> waits; ///< by activity: before each pass
    /// Each by kind, and last for those of no known kind.
    std::vector<std::size_t> finishedByKind;
    std::vector<std::vector<ActivityCounts>> counts; ///< then by activity
};

/// `notes` gets the rows that skip a predecessor, unless it is null.
Observation observe(const History& history, const ProgressRules& rules, Notes* notes,
                    const Control& control = {});

} // namespace dynpert
