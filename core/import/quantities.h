#pragma once

#include "core/io/time_units.h"

#include <array>
#include <optional>
#include <vector>

namespace dynpert::importing {

// Numbers and durations as people type them in tables. The text has been through plainText().

enum class DecimalMark { Point, Comma };

/// The decimal mark that `text` must have been written with, if it is a number that only one mark allows.
std::optional<DecimalMark> markShownBy(const QString& text);

/// Empty when `text` is no number. Throws a Refusal for one such as "1,500" while `mark` is not known.
std::optional<double> typedNumber(const QString& text, std::optional<DecimalMark> mark);

inline constexpr std::array timeUnitWords{"minute", "hour", "day", "week", "month", "year"};

/// With 8 hours to the day, 5 days to the week, 20 to the month, and 12 months to the year.
double workingHours(TimeUnit unit);

struct TimePart {
    double amount = 0;
    TimeUnit unit = TimeUnit::Day;
    bool elapsed = false; ///< counted round the clock, as in MS Project's "3 edays"

    /// An elapsed week is a working week.
    double in(TimeUnit other) const;
};

/// The parts of "5d", "2 weeks" or "1w 2d"; none for anything else. Throws a Refusal for "2m".
std::vector<TimePart> timeParts(const QString& text, std::optional<DecimalMark> mark);

} // namespace dynpert::importing
