#pragma once

#include "core/import/records/record_columns.h"
#include "core/support/notes.h"

namespace dynpert::importing {

/// Decides what the dates of a table mean, once all of them have been seen.
///
/// Day and month are told apart by the whole column, and else by the other columns. Where dates have zones,
/// they are all put on one clock.
class DateColumns {
public:
    explicit DateColumns(int columns) : m_columns(columns) {}

    void see(const WrittenDate& date, int column, int row, const QString& text);
    /// Call it after the last see(). `keepsSummerTime` reads zones that are an hour apart as one shop's clock
    /// in summer and in winter, as working hours need. Throws a Refusal where the order cannot be told, or
    /// differs within a column. One of the former has the field Field::Today.
    void decide(std::optional<DateOrder> chosen, bool keepsSummerTime, Notes& notes);

    /// Empty where there is no such day in the column's order.
    std::optional<DateTime> momentOf(const WrittenDate& date, int column) const;
    std::optional<std::chrono::minutes> zone() const { return m_zone; }

private:
    struct Example {
        int row = 0; ///< 0 where there is none
        QString text;
    };
    struct Evidence {
        Example dayFirst;
        Example monthFirst;
        Example either; ///< with slashes, and another date in each order
        DateOrder order = DateOrder::DayFirst;
    };

    void checkShortYears() const;

    std::vector<Evidence> m_columns;
    std::set<int> m_zones;
    std::optional<std::pair<DateTime, int>> m_latestZoned;
    std::optional<std::chrono::minutes> m_zone;
    bool m_shiftsZones = true;
    bool m_hasTimes = false;
    /// Of the dates whose three parts are all short numbers.
    std::set<int> m_firstParts;
    std::set<int> m_lastParts;
};

} // namespace dynpert::importing
