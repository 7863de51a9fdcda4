#pragma once

#include "core/import/table/rows.h"

namespace dynpert::importing {

/// The start and end dates of a table's tasks, and the working time between them.
///
/// Whether the day or the month comes first is decided for the whole table, by the first of these that tells:
///
/// 1. the order that the user chose;
/// 2. the order in which more tasks have two dates that exist, with the start not after the end;
/// 3. day first, if no date with slashes depends on the order;
/// 4. the only order in which no task starts or ends on a weekend.
///
/// The calendar is guessed from the same dates. Monday to Friday are worked, unless more than one task in
/// five starts or ends on a weekend or any task lies wholly in one. With times of day, work runs from the
/// earliest of them to the latest. Without them, a task's last day counts, unless tasks end on the day on
/// which others start.
class TableDates {
public:
    /// If the durations depend on the dates, it says in `notes` how it counts. It then also throws a Refusal
    /// if day and month cannot be told apart, with the field Field::Today, by which callers know to offer the
    /// choice.
    TableDates(const TableRows& rows, Notes& notes);

    /// Empty unless the row has both dates. If a task's last day counts, the span runs to the end of that
    /// day.
    std::optional<DateSpan> span(int row) const;
    /// Whether Saturdays and Sundays are days off.
    bool skipsWeekends() const { return !m_calendar.days.back(); }

    TimeUnit unit() const { return m_unit; }
    /// In unit(). With one date only, a task is a milestone. Throws a Refusal for dates that cannot be read.
    double duration(int row) const;

private:
    std::optional<DateOrder> findOrder() const;
    std::vector<DateSpan> spansIn(DateOrder order) const;
    std::optional<DateSpan> writtenSpan(int row, DateOrder order) const;
    void findCalendar(const std::vector<DateSpan>& spans);
    void noteCounting(Notes& notes) const;

    const TableRows& m_rows;
    std::vector<std::optional<WrittenDate>> m_starts; ///< by row
    std::vector<std::optional<WrittenDate>> m_ends;
    std::optional<DateOrder> m_order;
    WorkingCalendar m_calendar;
    TimeUnit m_unit = TimeUnit::Day;
    bool m_hasTimesOfDay = false;
    bool m_countsEndDay = true;
};

} // namespace dynpert::importing
