#pragma once

#include <QTest>

/// Takes the place of QTEST_MAIN. The suites of a layer share one program, whose first argument picks one by
/// `name`, the stem of its file. `Application` is the Qt application class that the suite needs.
#define TEST_SUITE(name, Suite, Application)                                                                 \
    int name(int argc, char** argv)                                                                          \
    {                                                                                                        \
        return dynpert::test::runSuite<Suite, Application>(argc, argv);                                      \
    }

namespace dynpert::test {

template <typename Suite, typename Application>
int runSuite(int argc, char** argv)
{
    const Application application(argc, argv);
    QCoreApplication::setAttribute(Qt::AA_Use96Dpi);
    Suite suite;
    return QTest::qExec(&suite, argc, argv);
}

} // namespace dynpert::test
