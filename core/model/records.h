#pragma once

#include "core/model/today.h"

#include <cstdint>
#include <memory>

namespace dynpert {

/// An event log, as process mining calls it: what a table of records says, under the table's own names for
/// the activities and kinds. It is not yet matched to any network.
struct Log {
    /// One pass of a project through an activity. It has a start, an end, or both.
    struct Entry {
        std::uint32_t project = 0;  ///< a place in `projects`
        std::uint32_t activity = 0; ///< a place in `activities`
        int row = 0;                ///< as a spreadsheet shows it
        std::optional<DateTime> start;
        std::optional<DateTime> end;
    };

    /// One project of the records.
    struct Case {
        std::string name;
        std::optional<std::uint32_t> kind; ///< a place in `kinds`
        std::optional<DateTime> arrival;
    };

    std::vector<Case> projects;
    std::vector<std::string> activities;
    std::vector<std::string> kinds;
    std::vector<Entry> entries; ///< in no order
    DateTime latest;            ///< of all its dates
    /// The offset from UTC of the clock that its dates are on, where the table names one.
    std::optional<std::chrono::minutes> zone;
};

/// "#12 (Boat 7)": a row of the records and its project, for a note.
inline std::string rowPlace(int row, const std::string& project)
{
    return '#' + std::to_string(row) + " (" + project + ')';
}

/// A log, and how its names are matched to a project's ids.
struct Records {
    std::string name; ///< of its file
    std::shared_ptr<const Log> log;
    std::vector<std::string> activityIds; ///< for each of Log::activities; empty to leave it out
    std::vector<std::string> kindIds;     ///< for each of Log::kinds; empty where it is not matched
    DateTime today;                       ///< later dates are read as if they had not yet come
};

} // namespace dynpert
