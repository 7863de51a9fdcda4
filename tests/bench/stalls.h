#pragma once

#include <QElapsedTimer>

#include <algorithm>

namespace dynpert::test {

/// Times the pieces of work that the window's thread does without a break.
class Stalls {
public:
    template <typename Work>
    void time(Work work)
    {
        QElapsedTimer timer;
        timer.start();
        work();
        m_longest = std::max(m_longest, timer.nsecsElapsed());
    }

    /// In milliseconds.
    double longest() const { return static_cast<double>(m_longest) / 1e6; }

private:
    qint64 m_longest = 0;
};

} // namespace dynpert::test
