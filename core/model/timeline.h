#pragma once

#include "core/model/today.h"
#include "core/support/message.h"

namespace dynpert {

enum class TimeUnit { Minute, Hour, Day, Week, Month, Year };

/// Why no time can be counted by `calendar`; empty when it can.
std::optional<Message> calendarFault(const WorkingCalendar& calendar);

/// Converts between dates and a project's time, which passes only while the shop works.
///
/// A day is the hours of one working day, and a week is the working days of one week. A year is 365.25 / 7
/// weeks, and a month is a twelfth of that. Without a calendar the shop works round the clock.
class Timeline {
public:
    /// `calendar` must have no fault; see calendarFault().
    Timeline(TimeUnit unit, const std::optional<WorkingCalendar>& calendar);

    /// The working time from `from` to `to`, in the project's unit. Negative where `to` is the earlier.
    double between(DateTime from, DateTime to) const;
    /// The first moment by which `time` has passed since `from`. `time` may be negative. Empty outside the
    /// years 1900 to 9999.
    std::optional<DateTime> after(DateTime from, double time) const;

    /// How long the shop works in `time`.
    std::chrono::duration<double, std::milli> lengthOf(double time) const
    {
        return std::chrono::duration<double, std::milli>(time * m_millisecondsPerUnit);
    }

private:
    /// The working time from the first Monday of 1900 until `moment`.
    std::chrono::milliseconds workedBy(DateTime moment) const;
    bool isWorkingWeekday(Date date) const;

    WorkingCalendar m_calendar;
    std::vector<Date> m_daysOff; ///< the holidays that fall on working days, ascending
    std::chrono::milliseconds m_perDay{};
    std::int64_t m_daysPerWeek = 0;
    double m_millisecondsPerUnit = 0;
};

} // namespace dynpert
