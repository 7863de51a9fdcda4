#include "support/ui/settle.h"

#include <QTest>

namespace dynpert::test {

bool settle(const ui::Results& results)
{
    QCoreApplication::processEvents();
    return QTest::qWaitFor([&] { return !results.isBusy(); }, 120'000);
}

} // namespace dynpert::test
