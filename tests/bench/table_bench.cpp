#include "support/ui/canvas_fixture.h"
#include "support/ui/desk.h"
#include "ui/editor/table/entry_model.h"
#include "ui/editor/table/entry_table.h"

#include <QApplication>
#include <QTableView>

#include <benchmark/benchmark.h>

using namespace dynpert;
using namespace dynpert::test;
using Column = ui::EntryModel::Column;

namespace {

/// The time from `keys` until the table is painted again, with the jobs that they start stopped. The
/// argument is the number of rows.
void respond(benchmark::State& state, Column column, bool inAllRows, const std::function<void(bool)>& keys)
{
    Desk desk(meshOf(static_cast<int>(state.range(0)), 20));
    auto* view = desk.add<ui::EntryTable>()->findChild<QTableView*>();
    if (!desk.open())
        return state.SkipWithError("The window did not open");
    view->setFocus();
    view->setCurrentIndex(view->model()->index(static_cast<int>(state.range(0)) / 2, column));
    if (inAllRows)
        view->selectAll();
    bool forth = true;
    for ([[maybe_unused]] const auto step : state) {
        keys(std::exchange(forth, !forth));
        desk.results.cancel();
        QApplication::processEvents();
    }
}

void turnPage(bool /*forth*/)
{
    pressKey(Qt::Key_PageDown);
}

void typeDigit(bool forth)
{
    if (forth)
        typeText("7");
    else
        pressKey(Qt::Key_Backspace);
}

void sized(benchmark::internal::Benchmark* run)
{
    run->Arg(10'000)->Iterations(40)->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(respond, page, Column::Name, false, turnPage)->Apply(sized);
BENCHMARK_CAPTURE(respond, number, Column::Max, false, typeDigit)->Apply(sized);
BENCHMARK_CAPTURE(respond, predecessors, Column::After, false, typeDigit)->Apply(sized);
BENCHMARK_CAPTURE(respond, allRows, Column::Max, true, typeDigit)->Apply(sized);
