#include "core/import/plan.h"
#include "core/import/table/guessing.h"

#include <cmath>

namespace dynpert::importing {
namespace {

void guessDates(Guessing& guessing)
{
    const Mapping& mapping = guessing.mapping();
    std::vector<int> dated = guessing.openColumns();
    std::erase_if(dated,
                  [&](int column) { return !guessing.sample(column).isMostly(CellContent::Sort::Date); });
    for (const Column role : {Column::Start, Column::Finish}) {
        const std::size_t needed = role == Column::Start && !mapping.has(Column::Finish) ? 2 : 1;
        if (!mapping.has(role) && dated.size() >= needed &&
            (role == Column::Start || mapping.has(Column::Start))) {
            guessing.assignByContent(dated.front(), role);
            dated.erase(dated.begin());
        }
    }
}

/// Whether most of a column's numbers are the days from the start to the end, counted in one of the usual
/// ways.
bool countsTheDays(const Guessing& guessing, int column)
{
    const ColumnSample& starts = guessing.sample(guessing.mapping().find(Column::Start));
    const ColumnSample& ends = guessing.sample(guessing.mapping().find(Column::Finish));
    const ColumnSample& numbers = guessing.sample(column);
    int matches = 0;
    for (int row = 0; row < numbers.size(); ++row) {
        const std::optional<WrittenDate> start = dateIn(starts.cell(row));
        const std::optional<WrittenDate> end = dateIn(ends.cell(row));
        const double days = numbers.content(row).value;
        const auto isCountIn = [&](DateOrder order) {
            const std::optional<DateTime> from = start ? start->in(order) : std::nullopt;
            const std::optional<DateTime> to = end ? end->in(order) : std::nullopt;
            if (!from || !to)
                return false;
            const double elapsed =
                std::chrono::duration<double, std::chrono::days::period>(*to - *from).count();
            const auto isNear = [days](double between) { return std::abs(between + 0.5 - days) <= 0.5; };
            return isNear(elapsed) || isNear(weekdaysIn({*from, *to}));
        };
        matches += days > 0 && (isCountIn(DateOrder::DayFirst) || isCountIn(DateOrder::MonthFirst)) ? 1 : 0;
    }
    return 2 * matches > numbers.size();
}

bool guessEstimates(Guessing& guessing, const std::vector<int>& candidates)
{
    const auto mayBe = [&](int column, Column role) {
        const int holder = guessing.mapping().find(role);
        // On either side of a time, "Min" and "Max" are its bounds, and not the allocation's.
        const Column own = guessing.isGiven(column) ? Column::Unused : guessing.mapping().columns[column];
        const bool isBound = (role == Column::Optimistic && own == Column::Min) ||
                             (role == Column::Pessimistic && own == Column::Max);
        return holder >= 0 ? holder == column : isBound || std::ranges::count(candidates, column) > 0;
    };
    for (int first = 0; first + 2 < std::min(guessing.sheet().columns, guessedColumns); ++first) {
        const std::array columns{first, first + 1, first + 2};
        if (!std::ranges::equal(columns, estimateColumns, mayBe) || !holdEstimates(guessing, first))
            continue;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (!guessing.mapping().has(estimateColumns[i]))
                guessing.assignByContent(columns[i], estimateColumns[i]);
        }
        return true;
    }
    return false;
}

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.empty() ? 0 : values[values.size() / 2];
}

/// Keeps the columns that pass `test`, if any does.
void prefer(std::vector<int>& columns, const std::function<bool(int)>& test)
{
    if (std::ranges::any_of(columns, test))
        std::erase_if(columns, std::not_fn(test));
}

/// Narrows several columns of amounts down to those that a person would take for durations.
void preferDurations(const Guessing& guessing, std::vector<int>& columns)
{
    const auto valuesOf = [&](int column) { return guessing.sample(column).values(); };
    prefer(columns, [&](int column) { return medianOf(valuesOf(column)) > 0; });
    prefer(columns, [&](int column) {
        const std::vector<double> values = valuesOf(column);
        return std::ranges::adjacent_find(values, std::not_equal_to()) != values.end();
    });
    constexpr int fewestCounted = 3;
    prefer(columns, [&](int column) {
        const std::vector<double> values = valuesOf(column);
        const auto skips = [](double before, double next) { return next != before + 1; };
        return std::ssize(values) < fewestCounted ||
               std::ranges::adjacent_find(values, skips) != values.end();
    });
    // Sums of money are far larger.
    constexpr double longestUsualTime = 100;
    constexpr double moneyRatio = 20;
    double least = unlimited;
    for (const int column : columns)
        least = std::min(least, medianOf(valuesOf(column)));
    prefer(columns, [&](int column) {
        const double typical = medianOf(valuesOf(column));
        return typical < longestUsualTime || typical < moneyRatio * least;
    });
}

} // namespace

bool holdEstimates(const Guessing& guessing, int first)
{
    constexpr double widestRatio = 20;
    bool rises = false;
    for (int row = 0; row < guessing.sample(first).size(); ++row) {
        const double low = guessing.sample(first).content(row).value;
        const double likely = guessing.sample(first + 1).content(row).value;
        const double high = guessing.sample(first + 2).content(row).value;
        if (low > likely || likely > high || high > widestRatio * likely)
            return false;
        rises = rises || low < high;
    }
    return rises;
}

void guessTimes(Guessing& guessing)
{
    using Sort = CellContent::Sort;
    const Mapping& mapping = guessing.mapping();
    if (mapping.hasTimes() && !mapping.has(Column::Likely))
        return;
    if (!mapping.hasTimes())
        guessDates(guessing);
    // One row shows too little.
    std::vector<int> candidates =
        guessing.sampledRows().size() > 1 ? guessing.openColumns() : std::vector<int>();
    const auto isDoubted = [&](int column) {
        return std::ranges::any_of(mapping.doubts, [&](const Doubt& doubt) {
            return std::ranges::count(doubt.columns, column) > 0;
        });
    };
    std::erase_if(candidates, [&](int column) {
        const ColumnSample& sample = guessing.sample(column);
        return 2 * sample.filled() < sample.size() || isDoubted(column) ||
               !(sample.holdsTimes() || sample.isMostly(Sort::Measure));
    });
    if (guessEstimates(guessing, candidates) || mapping.hasTimes())
        return;
    const auto namesUnit = [&](int column) {
        return guessing.sample(column).isMostly(Sort::Time) || timeUnitIn(guessing.title(column));
    };
    if (mapping.hasDates())
        std::erase_if(candidates,
                      [&](int column) { return !namesUnit(column) && !countsTheDays(guessing, column); });
    prefer(candidates, namesUnit);
    prefer(candidates, [&](int column) { return column + 1 == mapping.find(Column::Unit); });
    preferDurations(guessing, candidates);
    if (candidates.size() == 1)
        guessing.assignByContent(candidates.front(), Column::Duration);
    else if (!candidates.empty())
        guessing.addDoubt({Column::Duration, candidates});
}

} // namespace dynpert::importing
