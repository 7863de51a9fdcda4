#pragma once

#include "core/model/today.h"

#include <QDateTime>
#include <QString>

#include <cstdint>

namespace dynpert {

enum class DateOrder { DayFirst, MonthFirst };

/// A date as people write it, before it is known which of two numbers is the day.
struct WrittenDate {
    enum class Form : std::uint8_t {
        Known,   ///< `first` is the month: the year leads, the month has a name, or it is a serial number
        Dotted,  ///< as in 3.4.2026; all who write dots put the day first
        Slashed, ///< as in 3/4/2026 or 3-4-2026, which may be either
    };

    std::int32_t millisecond = 0; ///< of the day
    std::int16_t year = 0;
    std::optional<std::int16_t> zone; ///< minutes ahead of UTC
    std::uint8_t first = 0;           ///< the day and the month, in the order that `form` tells
    std::uint8_t second = 0;
    Form form = Form::Known;
    bool hasTime = false;
    bool hasShortYear = false;

    /// The only order in which it can be read, where there is just one.
    std::optional<DateOrder> orderShown() const;
    /// The moment that it means in that order, with its zone ignored. Empty where there is no such day.
    std::optional<DateTime> in(DateOrder order) const;
};

/// Reads "2026-12-31T14:05:00+01:00", "31.12.2026 14:05", "12/31/26 2:05 PM", "Thu, 31 Dec 2026" and their
/// like, in any script's digits. Empty for anything else.
std::optional<WrittenDate> readDate(QStringView text);
/// A spreadsheet's count of days, in which 1 March 1900 is 61. Empty outside the years 1950 to 2199, where a
/// number is more likely something else.
std::optional<WrittenDate> dateOfSerial(double serial);
/// Reads "14:05", "2:05:30 PM" or "24:00".
std::optional<std::chrono::milliseconds> readTimeOfDay(QStringView text);

/// Reads a date whose day and month cannot be mistaken for each other, and ignores its zone. Empty for
/// anything else.
std::optional<DateTime> readPlainDate(QStringView text);
/// Reads "08:00-12:00, 13:00-17:00" or "8-16".
std::optional<std::vector<WorkingHours>> readWorkingHours(const QString& text);

/// A moment of the shop's clock as Qt holds it. That clock has no summer time, and so it is given as UTC.
QDateTime asQtDateTime(DateTime moment);

/// "2026-12-31".
QString isoText(Date date);
/// "2026-12-31T14:05", and the seconds where it has any.
QString isoText(DateTime moment);
/// The same for a forecast: rounded up to the minute.
QString isoMinutes(DateTime moment);
/// "08:00-12:00".
QString hoursText(const WorkingHours& hours);

} // namespace dynpert
