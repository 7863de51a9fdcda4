#pragma once

#include "support/ui/window_driver.h"

namespace dynpert::test {

/// A base for tests of the whole window: each test function gets a new window, in a home of its own.
class WindowSuite : public QObject {
    Q_OBJECT

protected:
    std::unique_ptr<PrivateHome> m_home;
    std::unique_ptr<WindowDriver> m_window;

private slots:
    void initTestCase();
    void init();
    void cleanup();
};

} // namespace dynpert::test
