#include "core/import/table/dates.h"

#include "core/import/table/cell_words.h"
#include "core/import/text.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

Date dayOf(DateTime moment)
{
    return floor<std::chrono::days>(moment);
}

bool isWeekend(Date date)
{
    const std::chrono::weekday day(date);
    return day == std::chrono::Saturday || day == std::chrono::Sunday;
}

/// How many of the tasks start or end on a weekend.
std::ptrdiff_t touchingWeekends(const std::vector<DateSpan>& spans)
{
    return std::ranges::count_if(
        spans, [](const DateSpan& span) { return isWeekend(dayOf(span.from)) || isWeekend(dayOf(span.to)); });
}

/// Some programs give as a task's end the day on which the next task starts. A table is taken to do so if no
/// task starts and ends on one day, at least half of the ends fall on a start, and fewer come just before
/// one.
bool endsAreNextStarts(const std::vector<DateSpan>& spans)
{
    std::set<Date> starts;
    for (const DateSpan& span : spans)
        starts.insert(dayOf(span.from));
    std::ptrdiff_t sameDay = 0;
    std::ptrdiff_t nextDay = 0;
    for (const DateSpan& span : spans) {
        const Date end = dayOf(span.to);
        if (end == dayOf(span.from))
            return false;
        Date next = end + std::chrono::days(1);
        while (isWeekend(next) && !starts.contains(next))
            next += std::chrono::days(1);
        if (starts.contains(end))
            ++sameDay;
        if (starts.contains(next))
            ++nextDay;
    }
    return sameDay > nextDay && 2 * sameDay >= std::ssize(spans);
}

} // namespace

TableDates::TableDates(const TableRows& rows, Notes& notes) : m_rows(rows)
{
    for (int row = 0; row < rows.size(); ++row) {
        m_starts.push_back(dateIn(rows.cell(row, ColumnRole::Start)));
        m_ends.push_back(dateIn(rows.cell(row, ColumnRole::Finish)));
    }
    m_order = rows.settings().dateOrder ? rows.settings().dateOrder : findOrder();
    if (!m_order && rows.isTimedByDates())
        throw Refusal(
            Message::tr("The dates may have the day or the month first, and none tells which. Choose "
                        "the order of the dates."),
            Severity::Invalid, Field::Today);
    if (!m_order)
        return;
    findCalendar(spansIn(*m_order));
    if (rows.isTimedByDates())
        noteCounting(notes);
}

std::optional<DateSpan> TableDates::writtenSpan(int row, DateOrder order) const
{
    const std::optional<WrittenDate>& start = m_starts[row];
    const std::optional<WrittenDate>& end = m_ends[row];
    const std::optional<DateTime> from = start ? start->in(order) : std::nullopt;
    const std::optional<DateTime> to = end ? end->in(order) : std::nullopt;
    return from && to && *from <= *to ? std::optional(DateSpan{*from, *to}) : std::nullopt;
}

std::vector<DateSpan> TableDates::spansIn(DateOrder order) const
{
    std::vector<DateSpan> spans;
    for (int row = 0; row < m_rows.size(); ++row) {
        const std::optional<DateSpan> span = writtenSpan(row, order);
        if (span && !m_rows.isMarkedMilestone(row))
            spans.push_back(*span);
    }
    return spans;
}

/// Steps 2 to 4 of those in the header. Empty if none of them tells.
std::optional<DateOrder> TableDates::findOrder() const
{
    const auto dependsOnOrder = [](const std::optional<WrittenDate>& date) {
        return date && date->form == WrittenDate::Form::Slashed && date->first != date->second;
    };
    const std::vector<DateSpan> dayFirst = spansIn(DateOrder::DayFirst);
    const std::vector<DateSpan> monthFirst = spansIn(DateOrder::MonthFirst);
    if (dayFirst.size() != monthFirst.size())
        return dayFirst.size() > monthFirst.size() ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (std::ranges::none_of(m_starts, dependsOnOrder) && std::ranges::none_of(m_ends, dependsOnOrder))
        return DateOrder::DayFirst;
    const bool dayFirstAvoidsWeekends = touchingWeekends(dayFirst) == 0;
    const bool monthFirstAvoidsWeekends = touchingWeekends(monthFirst) == 0;
    if (dayFirstAvoidsWeekends == monthFirstAvoidsWeekends)
        return std::nullopt;
    return dayFirstAvoidsWeekends ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

void TableDates::findCalendar(const std::vector<DateSpan>& spans)
{
    using namespace std::chrono;
    // One stray date on a weekend does not make a week of seven days.
    constexpr int tasksForEachStray = 5;
    const auto liesInWeekend = [](const DateSpan& span) {
        return weekdaysIn({dayOf(span.from), dayOf(span.to) + days(1)}) == 0;
    };
    if (touchingWeekends(spans) * tasksForEachStray > std::ssize(spans) ||
        std::ranges::any_of(spans, liesInWeekend))
        m_calendar.days.fill(true);

    WorkingHours seen{days(1), minutes(0)};
    for (const DateSpan& span : spans) {
        for (const DateTime moment : {span.from, span.to}) {
            seen.from = std::min(seen.from, floor<minutes>(moment - dayOf(moment)));
            seen.to = std::max(seen.to, ceil<minutes>(moment - dayOf(moment)));
        }
    }
    m_hasTimesOfDay = seen.from < seen.to;
    if (!m_hasTimesOfDay) {
        m_calendar.hours = {{minutes(0), days(1)}};
        m_countsEndDay = !endsAreNextStarts(spans);
        return;
    }
    m_calendar.hours = {seen};
    if (std::ranges::all_of(spans, [](const DateSpan& span) { return dayOf(span.from) == dayOf(span.to); }))
        m_unit = TimeUnit::Hour;
}

void TableDates::noteCounting(Notes& notes) const
{
    notes.add(skipsWeekends()
                  ? Message::tr("The table has no durations, so they are counted from its dates, on "
                                "the days from Monday to Friday.")
                  : Message::tr("The table has no durations, so they are counted from its dates. "
                                "Tasks start or end on weekends, so every day counts."));
    if (m_hasTimesOfDay)
        notes.add(Message::tr("The working day is taken as %1, from the earliest time of day to the latest.")
                      .arg(hoursText(m_calendar.hours.front()).toStdString()));
    else if (m_countsEndDay)
        notes.add(Message::tr("The day on which a task ends counts as one of its days."));
    else
        notes.add(Message::tr("Tasks end on the day on which others start, so that day does not count."));
    const auto isSlashed = [](const std::optional<WrittenDate>& date) {
        return date && date->form == WrittenDate::Form::Slashed;
    };
    if (std::ranges::any_of(m_starts, isSlashed))
        notes.add(m_order == DateOrder::DayFirst ? Message::tr("The dates are read with the day first.")
                                                 : Message::tr("The dates are read with the month first."));
}

std::optional<DateSpan> TableDates::span(int row) const
{
    std::optional<DateSpan> span = m_order ? writtenSpan(row, *m_order) : std::nullopt;
    if (span && !m_hasTimesOfDay && m_countsEndDay)
        span->to += std::chrono::days(1);
    return span;
}

double TableDates::duration(int row) const
{
    int dates = 0;
    for (const ColumnRole role : {ColumnRole::Start, ColumnRole::Finish}) {
        const QString& text = m_rows.cell(row, role).text;
        if (isPlaceholder(plainText(text)))
            continue;
        ++dates;
        m_rows.inColumn(m_rows.columnOf(role), [&] {
            const std::optional<WrittenDate>& date = (role == ColumnRole::Start ? m_starts : m_ends)[row];
            if (!date || !date->in(m_order.value_or(DateOrder::DayFirst)))
                throw Refusal(Message::tr("“%1” is not a date such as 2026-12-31.").arg(shortened(text)));
        });
    }
    if (dates < 2)
        return 0;
    const std::optional<DateSpan> own = span(row);
    if (!own)
        throw Refusal(Message::tr("it ends before it starts."));
    return Timeline(m_unit, m_calendar).between(own->from, own->to);
}

} // namespace dynpert::importing
