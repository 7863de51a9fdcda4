#pragma once

#include "core/io/time_units.h"

#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace dynpert::importing {

// Numbers and durations as people type them in tables. The text has been through plainText().

/// A longer text is no number, amount or duration. The limit keeps the patterns quick on any cell.
constexpr qsizetype longestQuantity = 100;
/// A double holds every whole number below this exactly, so it can be written out digit by digit.
constexpr double largestPlainNumber = 1e15;
/// Two sums of durations that differ by less than this share differ only by rounding.
constexpr double sumTolerance = 1e-9;

enum class DecimalMark { Point, Comma };

/// The decimal mark that `text` must have been written with, if it is a number that only one mark allows.
std::optional<DecimalMark> markShownBy(const QString& text);

/// Empty when `text` is no number. Throws a Refusal for one such as "1,500" while `mark` is not known.
std::optional<double> typedNumber(const QString& text, std::optional<DecimalMark> mark);

/// Like typedNumber(), but it also reads a fraction such as "1/5".
std::optional<double> numberOrFraction(const QString& text, std::optional<DecimalMark> mark);

inline constexpr std::array timeUnitWords{"minute", "hour", "day", "week", "month", "year"};

/// The working hours in `unit`, with 8 hours to the day, 5 days to the week, 20 to the month, and 12 months
/// to the year.
double workingHours(TimeUnit unit);

/// One term of a duration: "1w 2d" has two.
struct TimePart {
    double amount = 0;
    TimeUnit unit = TimeUnit::Day;
    bool elapsed = false; ///< counted round the clock, as in MS Project's "3 edays"

    /// The amount in the unit `other`, as working time. An elapsed week counts as one working week.
    double in(TimeUnit other) const;
};

/// The parts of "5d", "2 weeks", "1w 2d", "2:30" or "PT8H"; none for anything else. Throws a Refusal for
/// "2m", which may be minutes or months.
std::vector<TimePart> timeParts(const QString& text, std::optional<DecimalMark> mark);
/// The parts of an ISO 8601 duration, such as "PT8H30M" or "P-2D"; none for anything else.
std::vector<TimePart> isoTimeParts(const QString& text);

/// The three times in "(1, 2, 9)", "1-2-9" or "1/2/9 days", each with the unit; none for anything else. With
/// dashes or slashes they may as well be a date.
QStringList threeTimesIn(const QString& text);

/// Takes the sign or code of a currency off an amount, and returns it.
QString takeCurrency(QString& text);
/// Whether `text` has a lone x, as a formula in the allocation does.
bool mentionsX(const QString& text);

} // namespace dynpert::importing
