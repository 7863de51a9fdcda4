#pragma once

#include <array>
#include <chrono>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace dynpert {

/// A date and a time as the shop's own clock shows them, with no time zone.
using DateTime = std::chrono::local_time<std::chrono::milliseconds>;
using Date = std::chrono::local_days;

/// A stretch of a day, in minutes after midnight.
struct WorkingHours {
    std::chrono::minutes from{};
    std::chrono::minutes to{};
    bool operator==(const WorkingHours&) const = default;
};

/// When the shop works. It only converts between working time and dates, and changes no figure.
struct WorkingCalendar {
    std::array<bool, 7> days{true, true, true, true, true, false, false}; ///< from Monday on
    std::vector<WorkingHours> hours{{std::chrono::hours(8), std::chrono::hours(16)}};
    std::set<Date> holidays;
    std::string unknownKeys; ///< the file's keys that this version does not know, kept for saving
    bool operator==(const WorkingCalendar&) const = default;
};

/// A project that has arrived and is not finished. Activities are named by id.
struct ProjectUnderWay {
    std::string name;
    std::string kind;                      ///< an id; empty where it is not known
    double age = 0;                        ///< the time since its arrival
    std::set<std::string> done;            ///< finished or skipped
    std::map<std::string, double> working; ///< the time spent so far on each activity in hand
    std::set<std::string> repeating;       ///< the checks that it has failed, and not yet passed
    std::string unknownKeys;
    bool operator==(const ProjectUnderWay&) const = default;
};

/// The shop as it stands. No long-run figure depends on it.
struct Today {
    std::optional<DateTime> date;
    std::optional<WorkingCalendar> calendar;
    std::vector<ProjectUnderWay> underWay;
    bool operator==(const Today&) const = default;
};

} // namespace dynpert
