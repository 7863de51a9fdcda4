#include "core/import/imported_schedule.h"
#include "core/import/table/mapping_guess.h"

#include <cmath>

namespace dynpert::importing {
namespace {

/// The first free column of dates is the start, and the next is the end. One of them alone is of no use.
void guessDates(MappingGuess& guess)
{
    const Mapping& mapping = guess.mapping();
    std::vector<int> dated = guess.guessableColumns();
    std::erase_if(dated, [&](int column) { return !guess.sample(column).isMostly(ContentType::Date); });
    std::vector<ColumnRole> lacking{ColumnRole::Start, ColumnRole::Finish};
    std::erase_if(lacking, [&](ColumnRole role) { return mapping.has(role); });
    if (dated.size() < lacking.size())
        return;
    for (std::size_t i = 0; i < lacking.size(); ++i)
        guess.assignByContent(dated[i], lacking[i]);
}

/// Whether most of a column's numbers are the days from the start to the end, counted in one of the usual
/// ways.
bool countsTheDays(const MappingGuess& guess, int column)
{
    const ColumnSample& starts = guess.sample(guess.mapping().find(ColumnRole::Start));
    const ColumnSample& ends = guess.sample(guess.mapping().find(ColumnRole::Finish));
    const ColumnSample& numbers = guess.sample(column);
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
            // The last day may or may not be counted, so the number is up to one more than the difference.
            const auto isNear = [days](double between) { return std::abs(between + 0.5 - days) <= 0.5; };
            return isNear(elapsed) || isNear(weekdaysIn({*from, *to}));
        };
        if (days > 0 && (isCountIn(DateOrder::DayFirst) || isCountIn(DateOrder::MonthFirst)))
            ++matches;
    }
    return isMajority(matches, numbers.size());
}

/// Looks for three neighbouring columns of estimates, of which some may have their role already. Returns
/// whether it found them.
bool guessEstimates(MappingGuess& guess, const std::vector<int>& candidates)
{
    const auto mayBe = [&](int column, ColumnRole role) {
        if (guess.mapping().has(role))
            return guess.mapping().find(role) == column;
        // On either side of a time, "Min" and "Max" are its bounds, and not the allocation's.
        const ColumnRole own = guess.isGiven(column) ? ColumnRole::Unused : guess.mapping().columns[column];
        const bool isBound = (role == ColumnRole::Optimistic && own == ColumnRole::Min) ||
                             (role == ColumnRole::Pessimistic && own == ColumnRole::Max);
        return isBound || std::ranges::count(candidates, column) > 0;
    };
    for (int first = 0; first + 2 < std::min(guess.sheet().columns, guessedColumns); ++first) {
        const std::array columns{first, first + 1, first + 2};
        if (!std::ranges::equal(columns, estimateColumns, mayBe) || !holdEstimates(guess, first))
            continue;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (!guess.mapping().has(estimateColumns[i]))
                guess.assignByContent(columns[i], estimateColumns[i]);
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
void preferDurations(const MappingGuess& guess, std::vector<int>& columns)
{
    const auto valuesOf = [&](int column) { return guess.sample(column).values(); };
    // Durations are mostly above 0, and are not all the same.
    prefer(columns, [&](int column) { return medianOf(valuesOf(column)) > 0; });
    prefer(columns, [&](int column) {
        const std::vector<double> values = valuesOf(column);
        return std::ranges::adjacent_find(values, std::not_equal_to()) != values.end();
    });
    // They do not count up by one, as the numbers of rows do.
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

bool holdEstimates(const MappingGuess& guess, int first)
{
    constexpr double widestRatio = 20; // a pessimistic time is rarely further above the likely one
    bool rises = false;
    for (int row = 0; row < guess.sample(first).size(); ++row) {
        const double low = guess.sample(first).content(row).value;
        const double likely = guess.sample(first + 1).content(row).value;
        const double high = guess.sample(first + 2).content(row).value;
        if (low > likely || likely > high || high > widestRatio * likely)
            return false;
        rises = rises || low < high;
    }
    return rises;
}

void guessTimes(MappingGuess& guess)
{
    const Mapping& mapping = guess.mapping();
    if (mapping.hasTimes() && !mapping.has(ColumnRole::Likely))
        return;
    if (!mapping.hasTimes())
        guessDates(guess);
    // A single row is too little evidence.
    std::vector<int> candidates =
        guess.sampledRows().size() > 1 ? guess.guessableColumns() : std::vector<int>();
    const auto isDoubted = [&](int column) {
        return std::ranges::any_of(mapping.doubts, [&](const Doubt& doubt) {
            return std::ranges::count(doubt.columns, column) > 0;
        });
    };
    std::erase_if(candidates, [&](int column) {
        const ColumnSample& sample = guess.sample(column);
        return 2 * sample.filled() < sample.size() || isDoubted(column) ||
               !(sample.holdsTimes() || sample.isMostly(ContentType::Measure));
    });
    if (guessEstimates(guess, candidates) || mapping.hasTimes())
        return;
    const auto namesUnit = [&](int column) {
        return guess.sample(column).isMostly(ContentType::Time) || timeUnitIn(guess.title(column));
    };
    if (mapping.hasDates())
        std::erase_if(candidates,
                      [&](int column) { return !namesUnit(column) && !countsTheDays(guess, column); });
    prefer(candidates, namesUnit);
    prefer(candidates, [&](int column) { return column + 1 == mapping.find(ColumnRole::Unit); });
    preferDurations(guess, candidates);
    if (candidates.size() == 1)
        guess.assignByContent(candidates.front(), ColumnRole::Duration);
    else if (!candidates.empty())
        guess.addDoubt({ColumnRole::Duration, candidates});
}

} // namespace dynpert::importing
