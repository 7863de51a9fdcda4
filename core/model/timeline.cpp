#include "core/model/timeline.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr Date firstMonday{std::chrono::year(1900) / 1 / 1};
constexpr Date lastDate{std::chrono::year(9999) / 12 / 31};
constexpr std::chrono::hours wholeDay(24);

WorkingCalendar roundTheClock()
{
    WorkingCalendar always{.hours = {{{}, wholeDay}}};
    always.days.fill(true);
    return always;
}

} // namespace

std::optional<Message> calendarFault(const WorkingCalendar& calendar)
{
    if (std::ranges::count(calendar.days, true) == 0)
        return Message::tr("The calendar has no working day. Choose at least one.");
    if (calendar.hours.empty())
        return Message::tr("The calendar has no working hours. Enter some, such as 08:00-16:00.");
    std::chrono::minutes previousEnd{};
    for (const auto& [from, to] : calendar.hours) {
        if (from < previousEnd || to <= from || to > wholeDay)
            return Message::tr("The working hours must follow each other within one day. Write a night shift "
                               "in two parts: 00:00-06:00, 22:00-24:00.");
        previousEnd = to;
    }
    return std::nullopt;
}

Timeline::Timeline(TimeUnit unit, const std::optional<WorkingCalendar>& calendar)
    : m_calendar(calendar.value_or(roundTheClock())), m_daysPerWeek(std::ranges::count(m_calendar.days, true))
{
    std::ranges::copy_if(m_calendar.holidays, std::back_inserter(m_daysOff),
                         [this](Date holiday) { return isWorkingWeekday(holiday); });
    for (const auto& [from, to] : m_calendar.hours)
        m_perDay += to - from;

    constexpr double minute = 60'000; // in milliseconds
    constexpr double weeksPerYear = 365.25 / 7;
    const auto day = static_cast<double>(m_perDay.count());
    const double week = day * static_cast<double>(m_daysPerWeek);
    // In the order of TimeUnit.
    const std::array lengths{minute, 60 * minute, day, week, week * weeksPerYear / 12, week * weeksPerYear};
    m_millisecondsPerUnit = lengths[static_cast<std::size_t>(unit)];
}

bool Timeline::isWorkingWeekday(Date date) const
{
    return m_calendar.days[std::chrono::weekday(date).iso_encoding() - 1];
}

std::chrono::milliseconds Timeline::workedBy(DateTime moment) const
{
    const Date date = floor<std::chrono::days>(moment);
    const auto weeks = floor<std::chrono::weeks>(date - firstMonday);
    const auto weekday = (date - firstMonday - weeks).count();
    const auto nextDayOff = std::ranges::lower_bound(m_daysOff, date);
    const auto daysOffBefore = nextDayOff - m_daysOff.begin();
    const auto daysThisWeek = std::count(m_calendar.days.begin(), m_calendar.days.begin() + weekday, true);
    const std::int64_t wholeDays = weeks.count() * m_daysPerWeek + daysThisWeek - daysOffBefore;
    std::chrono::milliseconds worked = wholeDays * m_perDay;
    const bool isDayOff = nextDayOff != m_daysOff.end() && *nextDayOff == date;
    if (!m_calendar.days[weekday] || isDayOff)
        return worked;
    for (const auto& [from, to] : m_calendar.hours)
        worked += std::clamp<std::chrono::milliseconds>(moment - date, from, to) - from;
    return worked;
}

double Timeline::between(DateTime from, DateTime to) const
{
    return static_cast<double>((workedBy(to) - workedBy(from)).count()) / m_millisecondsPerUnit;
}

std::optional<DateTime> Timeline::after(DateTime from, double time) const
{
    DateTime tooEarly = firstMonday;
    DateTime lateEnough = lastDate;
    const bool isInRange =
        time > between(from, tooEarly) && time <= between(from, lateEnough); // false for NaN
    if (!isInRange)
        return std::nullopt;
    const std::chrono::milliseconds span(std::llround(time * m_millisecondsPerUnit));
    if (span.count() == 0)
        return from;
    // Bisection, down to the millisecond: workedBy() never falls.
    const std::chrono::milliseconds wanted = workedBy(from) + span;
    while ((lateEnough - tooEarly).count() > 1) {
        const DateTime middle = tooEarly + (lateEnough - tooEarly) / 2;
        if (workedBy(middle) >= wanted)
            lateEnough = middle;
        else
            tooEarly = middle;
    }
    return lateEnough;
}

} // namespace dynpert
