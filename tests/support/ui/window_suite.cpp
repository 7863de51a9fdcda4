#include "support/ui/window_suite.h"

#include "ui/window/run_window.h"

namespace dynpert::test {

void WindowSuite::initTestCase()
{
    ui::prepareApplication();
}

void WindowSuite::init()
{
    m_home = std::make_unique<PrivateHome>();
    m_window = std::make_unique<WindowDriver>();
}

void WindowSuite::cleanup()
{
    m_window.reset();
}

} // namespace dynpert::test
