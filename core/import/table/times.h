#pragma once

#include "core/import/table/dates.h"
#include "core/import/table/numbers.h"

#include <map>

namespace dynpert::importing {

/// Reads the durations, the estimates and the lags of a table, and converts them all to one unit. That unit
/// is the first of these that applies:
///
/// 1. the user's choice;
/// 2. if the durations are counted from the dates, days or hours;
/// 3. the unit in a title, as in "Duration (days)";
/// 4. the unit that the cells name, or days if they name several;
/// 5. days, if the durations are the days between the table's dates.
///
/// A word that is no known unit but follows every duration, such as "päivää", is kept as the name of the
/// unit.
class TableTimes {
public:
    TableTimes(const TableRows& rows, const TableNumbers& numbers, const TableDates& dates, Notes& notes);

    const TableDates& dates() const { return m_dates; }
    /// The unit of all times that are read; empty if the table names none that is known.
    std::optional<TimeUnit> unit() const { return m_unit; }
    /// The name of the unit, for Project::units.
    std::string unitText() const;

    /// Sets the task's mean time and, from three estimates, its cv. Throws a Refusal that names the column.
    void read(int row, ScheduleTask& task);
    /// A time in any column, as a formula; empty for an empty cell. Throws likewise.
    std::optional<std::string> time(int row, int column);
    /// What read() would give, without its notes and refusals; empty where it is no time above 0.
    std::optional<double> peek(int row) const;

    /// `text` is like "+2 d", "-50%" or "3". Throws a Refusal.
    Lag lag(const QString& text);

private:
    void findUnit();
    void findUnknownUnit();
    /// Whether most durations are the days from their row's start to its end.
    bool durationsCountTheDays() const;
    std::optional<TimeUnit> unitOfBareTime(int row, int column) const;
    std::string timeIn(int row, int column, QString text);
    /// The three estimates that one cell holds; none where it holds something else.
    QStringList estimatesInCell(int row) const;
    void readFromDates(int row, ScheduleTask& task);
    void readFromCells(int row, ScheduleTask& task);
    void applyMilestoneMark(ScheduleTask& task);

    const TableRows& m_rows;
    const TableNumbers& m_numbers;
    const TableDates& m_dates;
    Notes* m_notes; ///< a pointer, so that peek() can divert the notes of a copy
    std::optional<TimeUnit> m_unit;
    std::optional<TimeUnit> m_bareUnit;    ///< of a duration that names none, in a column that names none
    std::optional<TimeUnit> m_assumedUnit; ///< if the table has no unit: the first that a lag names
    std::map<int, TimeUnit> m_columnUnits;
    QString m_unknownUnit;         ///< a word that follows every duration
    int m_estimateColumn = -1;     ///< the column whose cells may hold three estimates each
    bool m_mostlyHasThree = false; ///< most of its filled cells do
};

} // namespace dynpert::importing
