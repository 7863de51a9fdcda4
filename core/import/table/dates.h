#pragma once

#include "core/import/table/rows.h"

namespace dynpert::importing {

/// The start and end dates of a table's tasks, and the working time between them.
class TableDates {
public:
    /// Where the durations depend on the dates, it says in `notes` how it counts, and throws a Refusal if day
    /// and month cannot be told apart. That has the field Field::Today.
    TableDates(const TableRows& rows, Notes& notes);

    /// An end without a time of day is the end of its day, where that day counts. Empty unless the row has
    /// both dates.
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
