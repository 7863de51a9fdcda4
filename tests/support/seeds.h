#pragma once

// The sanitizers slow a simulation about tenfold. To keep CI within its time, the longest tests run in full
// only in builds without them. A fault in memory that only a later seed reaches may therefore go unseen.

#include <QTest>

/// For a slow test that needs all its seeds, or its full size, and whose code a quicker test also runs.
#define SKIP_IF_SANITIZED()                                                                                  \
    do {                                                                                                     \
        if (dynpert::test::isSanitized)                                                                      \
            QSKIP("Left to the release build.");                                                             \
    } while (false)

namespace dynpert::test {

constexpr bool isSanitized = DYNPERT_SANITIZED != 0;

/// How many seeds a slow test tries, where each must pass by itself.
constexpr unsigned seedCount(unsigned inRelease)
{
    return isSanitized ? 1 : inRelease;
}

} // namespace dynpert::test
