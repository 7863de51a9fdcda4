#pragma once

#include "core/import/records/record_columns.h"
#include "core/support/notes.h"

namespace dynpert::importing {

/// Decides what the dates of a table mean, once all of them have been seen.
///
/// Whether the day or the month comes first is decided for each column, by the first of these that applies:
///
/// 1. the order that the user chose;
/// 2. a date in the column that allows only one order, such as 13/4/2026;
/// 3. such dates in the other columns, if they all agree;
/// 4. if the column has a date with slashes that the order would change, the user is asked;
/// 5. the day comes first, as it does in dates with points.
///
/// Dates with time zones are all put on one clock. If the zones are at most an hour apart, they are taken for
/// one place in summer and in winter, and the clock is the zone of the latest date. Otherwise it is UTC.
class DateColumns {
public:
    explicit DateColumns(int columns) : m_columns(columns) {}

    /// Collects the evidence of one date. `row` and `text` are kept for messages.
    void add(const WrittenDate& date, int column, int row, const QString& text);
    /// Call it after the last add(). With `keepsSummerTime`, the dates of one place keep their local times of
    /// day, as working hours need. Throws a Refusal if the order differs within a column, or cannot be told.
    /// In the second case the Refusal has the field Field::Today, by which callers know to offer the choice.
    void decide(std::optional<DateOrder> chosen, bool keepsSummerTime, Notes& notes);

    /// Empty where there is no such day in the column's order.
    std::optional<DateTime> momentOf(const WrittenDate& date, int column) const;
    std::optional<std::chrono::minutes> zone() const { return m_zone; }

private:
    /// The first date of some form in a column.
    struct DateCell {
        int row = 0; ///< 0 while there is none
        QString text;

        bool isFound() const { return row > 0; }
    };
    struct OrderEvidence {
        DateCell dayFirst;
        DateCell monthFirst;
        DateCell either;                       ///< it has slashes, and the two orders give different dates
        DateOrder order = DateOrder::DayFirst; ///< as decided
    };

    void checkShortYears() const;
    /// The order that the table's dates show, if some do and all of those agree.
    std::optional<DateOrder> orderOfTable() const;
    /// The order that the column's own dates show, if any do. Throws a Refusal if they disagree.
    std::optional<DateOrder> orderOfColumn(int column) const;
    void decideZone(bool keepsSummerTime, Notes& notes);

    std::vector<OrderEvidence> m_columns;
    std::set<int> m_zones;                                 ///< in minutes from UTC
    std::optional<std::pair<DateTime, int>> m_latestZoned; ///< the latest date that has a zone, and that zone
    std::optional<std::chrono::minutes> m_zone;
    bool m_shiftsZones = true;
    bool m_hasTimes = false;
    /// The different first and last parts of the dates whose year has two digits.
    std::set<int> m_firstParts;
    std::set<int> m_lastParts;
};

} // namespace dynpert::importing
