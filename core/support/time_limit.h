#pragma once

#include "core/support/control.h"

#include <chrono>

namespace dynpert {

/// The time that a search may take, and the progress that it shows.
class TimeLimit {
public:
    TimeLimit(double seconds, const Control& control);

    const Control& control() const { return m_control; }
    double elapsed() const;
    /// Throws Cancelled on a stop.
    bool isOver();
    /// For work that must not outlast `share` of the time. It shows no progress, and may throw TimeIsUp.
    Control until(double share) const;
    /// Keeps `seconds` for what follows the search.
    void reserve(double seconds) { m_seconds -= seconds; }

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    double m_seconds;
    double m_reported = 0;
    const Control& m_control;
};

} // namespace dynpert
