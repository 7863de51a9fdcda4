#include "core/support/time_limit.h"

namespace dynpert {

TimeLimit::TimeLimit(double seconds, const Control& control) : m_seconds(seconds), m_control(control) {}

double TimeLimit::elapsed() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

bool TimeLimit::isOver()
{
    m_control.checkpoint();
    const double now = elapsed();
    if (now > m_reported + 0.1) {
        m_reported = now;
        m_control.report(now < m_seconds ? now / m_seconds : 1);
    }
    return now > m_seconds;
}

} // namespace dynpert
