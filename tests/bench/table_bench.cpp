#include "support/ui/canvas_fixture.h"
#include "support/ui/table_desk.h"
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
    bool isFirstOfPair = true;
    for ([[maybe_unused]] const auto step : state) {
        keys(isFirstOfPair);
        isFirstOfPair = !isFirstOfPair;
        desk.results.cancel();
        QApplication::processEvents();
    }
}

void turnPage(bool /*isFirstOfPair*/)
{
    pressKey(Qt::Key_PageDown);
}

/// Types a digit and deletes it in turn, so that the text does not grow.
void typeDigit(bool isFirstOfPair)
{
    if (isFirstOfPair)
        typeText("7");
    else
        pressKey(Qt::Key_Backspace);
}

/// The time from a click on the head of `column` until the rows are in order. Each run alternates with one by
/// the ids, which is not timed, so that it always sorts upwards.
void timeSorting(benchmark::State& state, Column column)
{
    TableDesk desk(meshOf(static_cast<int>(state.range(0)), 20));
    desk.stopCheckingTheModel();
    if (!desk.open())
        return state.SkipWithError("The window did not open");
    desk.results.cancel();
    for ([[maybe_unused]] const auto step : state) {
        desk.sortBy(column);
        state.PauseTiming();
        desk.sortBy(Column::Id);
        state.ResumeTiming();
    }
}

/// The time from Ctrl+V in an empty table until it shows all the rows, which are in `teamCount` teams.
void timePaste(benchmark::State& state, int teamCount)
{
    // With no deadline the engine refuses at once, and leaves the table to itself.
    TableDesk desk(Project{.deadline = 0});
    desk.stopCheckingTheModel();
    if (!desk.open())
        return state.SkipWithError("The window did not open");
    const QString text = spreadsheetOf(static_cast<int>(state.range(0)), teamCount);
    for ([[maybe_unused]] const auto step : state) {
        desk.paste(text);
        if (std::ssize(desk.document.project().activities) != state.range(0))
            return state.SkipWithError("The paste was refused");
        state.PauseTiming();
        desk.document.undoStack().undo();
        state.ResumeTiming();
    }
}

/// The work is done on another thread, so only the clock's time counts.
void asJobAtTheLimit(benchmark::internal::Benchmark* run)
{
    run->Arg(10'000)->Iterations(5)->Unit(benchmark::kMillisecond)->UseRealTime();
}

void atTheLimit(benchmark::internal::Benchmark* run)
{
    run->Arg(10'000)->Iterations(40)->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(respond, page, Column::Name, false, turnPage)->Apply(atTheLimit);
BENCHMARK_CAPTURE(respond, number, Column::Max, false, typeDigit)->Apply(atTheLimit);
BENCHMARK_CAPTURE(respond, predecessors, Column::After, false, typeDigit)->Apply(atTheLimit);
BENCHMARK_CAPTURE(respond, allRows, Column::Max, true, typeDigit)->Apply(atTheLimit);
BENCHMARK_CAPTURE(timeSorting, names, Column::Name)->Apply(asJobAtTheLimit);
BENCHMARK_CAPTURE(timeSorting, costs, Column::Cost)->Apply(asJobAtTheLimit);
BENCHMARK_CAPTURE(timeSorting, loads, Column::Load)->Apply(asJobAtTheLimit);
BENCHMARK_CAPTURE(timePaste, ownServers, 0)->Apply(asJobAtTheLimit);
BENCHMARK_CAPTURE(timePaste, tenTeams, 10)->Apply(asJobAtTheLimit);
