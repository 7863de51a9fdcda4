#pragma once

#include <algorithm>
#include <chrono>
#include <ctime>

namespace dynpert::test {

/// The calling thread's own processor time, which other work on the machine does not lengthen.
inline double threadMilliseconds()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * static_cast<double>(now.tv_sec) + 1e-6 * static_cast<double>(now.tv_nsec);
}

inline double wallMilliseconds()
{
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

/// Times the pieces of work that the window's thread does without a break.
class Stalls {
public:
    explicit Stalls(double (*clock)() = wallMilliseconds) : m_clock(clock) {}

    template <typename Work>
    void time(Work work)
    {
        const double start = m_clock();
        work();
        m_longest = std::max(m_longest, m_clock() - start);
    }

    /// In milliseconds.
    double longest() const { return m_longest; }

private:
    double (*m_clock)();
    double m_longest = 0;
};

} // namespace dynpert::test
