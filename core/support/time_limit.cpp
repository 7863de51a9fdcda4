#include "core/support/time_limit.h"

#include <algorithm>

namespace dynpert {

TimeLimit::TimeLimit(double seconds, const Control& control) : m_seconds(seconds), m_control(control) {}

double TimeLimit::elapsed() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

Control TimeLimit::until(double share) const
{
    // About 30 years. An unlimited time would overflow the clock's count of nanoseconds.
    constexpr double longestSeconds = 1e9;
    const std::chrono::duration<double> seconds(std::min(share * m_seconds, longestSeconds));
    Control control = m_control.silent();
    control.cutOff = m_start + std::chrono::duration_cast<std::chrono::steady_clock::duration>(seconds);
    return control;
}

bool TimeLimit::isOver()
{
    constexpr double secondsBetweenReports = 0.1;
    m_control.checkpoint();
    const double now = elapsed();
    if (now > m_reported + secondsBetweenReports) {
        m_reported = now;
        m_control.report(now < m_seconds ? now / m_seconds : 1);
    }
    return now > m_seconds;
}

} // namespace dynpert
