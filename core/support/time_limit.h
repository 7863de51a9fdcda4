#pragma once

#include "core/support/control.h"

#include <chrono>

namespace dynpert {

/// The time that a search may take. The share of it that has passed is reported as the search's progress.
class TimeLimit {
public:
    TimeLimit(double seconds, const Control& control);

    const Control& control() const { return m_control; }
    /// The seconds since construction.
    double elapsed() const;
    /// Whether the time has run out. It also reports progress, and throws Cancelled on a stop.
    bool isOver();
    /// A Control for work that must end once `share` of the time has passed. It reports no progress, and its
    /// checkpoints throw TimeIsUp after that moment.
    Control until(double share) const;
    /// Shortens the limit by `seconds`, which are kept for the work that follows the search.
    void reserve(double seconds) { m_seconds -= seconds; }

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    double m_seconds;
    double m_reported = 0; ///< the elapsed seconds at the last report of progress
    const Control& m_control;
};

} // namespace dynpert
