#include "support/ui/window_driver.h"
#include "ui/window/run_window.h"

#include <QApplication>

#include <benchmark/benchmark.h>

int main(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    const dynpert::test::PrivateHome home;
    dynpert::ui::prepareApplication();
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
