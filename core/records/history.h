#pragma once

#include "core/model/progress.h"
#include "core/model/records.h"
#include "core/model/timeline.h"
#include "core/support/control.h"
#include "core/support/notes.h"

#include <span>

namespace dynpert {

/// What happened to a series of projects, in the terms of one network. Times are in the project's unit, and
/// count from today. It comes from records, or from a simulation.
struct History {
    /// One pass of a project through an activity.
    struct Visit {
        double start = 0;
        double end = 0; ///< unlimited while it is in hand
        std::uint32_t activity = 0;
        int row = 0; ///< of the table; 0 in a simulated history
        /// False where the record lacks the start, or has it after the end. `start` then equals `end`.
        bool isTimed = true;

        bool hasEnded() const { return end != unlimited; }
    };

    struct Case {
        std::string name;
        std::optional<std::size_t> kind; ///< as in Progress
        double arrival = 0;              ///< its first start, where no arrival is recorded
        std::size_t firstVisit = 0;
        std::size_t visitCount = 0;
    };

    std::vector<Case> projects; ///< in the order of their arrival
    std::vector<Visit> visits;  ///< those of a project together, in the order in which they began
    /// By activity: whether the records have it at all. They seldom have waits and milestones.
    std::vector<bool> isRecorded;
    bool hasArrivals = false;

    std::span<const Visit> visitsOf(const Case& project) const
    {
        return std::span(visits).subspan(project.firstVisit, project.visitCount);
    }
};

/// The records as they stood on Records::today. `notes` gets what is left out or doubtful. Throws a Refusal
/// where no project or no activity is left, or where there are too many projects for the network.
History historyOf(const Records& records, const ProgressRules& rules, const Timeline& timeline, Notes& notes,
                  const Control& control = {});

} // namespace dynpert
