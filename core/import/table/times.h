#pragma once

#include "core/import/table/dates.h"
#include "core/import/table/numbers.h"

#include <map>

namespace dynpert::importing {

/// Reads the durations, the estimates and the lags of a table. Their unit follows from the table as a whole.
class TableTimes {
public:
    TableTimes(const TableRows& rows, const TableNumbers& numbers, const TableDates& dates, Notes& notes);

    const TableDates& dates() const { return m_dates; }
    /// Of the result; empty where the table names none that is known.
    std::optional<TimeUnit> unit() const { return m_unit; }
    /// As the project shows it.
    std::string unitText() const;

    /// Sets the task's mean time and, from three estimates, its cv. Throws a Refusal that names the column.
    void read(int row, Task& task);
    /// A time in any column, as a formula; empty for an empty cell. Throws likewise.
    std::optional<std::string> time(int row, int column);
    /// What read() would give, without its notes and refusals; empty where it is no time above 0.
    std::optional<double> peek(int row) const;

    /// `text` is like "+2 d", "-50%" or "3". Throws a Refusal.
    Lag lag(const QString& text, Notes& notes);

private:
    void findUnit();
    void findUnknownUnit();
    /// Whether most of them are the days from their row's start to its end.
    bool durationsCountTheDays() const;
    std::optional<TimeUnit> unitOfBareTime(int row, int column) const;
    std::string timeIn(int row, int column, QString text);
    /// The three estimates that one cell holds; none where it holds something else.
    QStringList estimatesInCell(int row) const;
    void readFromDates(int row, Task& task);
    void readFromCells(int row, Task& task);
    void applyMilestoneMark(Task& task);

    const TableRows& m_rows;
    const TableNumbers& m_numbers;
    const TableDates& m_dates;
    Notes* m_notes;
    std::optional<TimeUnit> m_unit;
    std::optional<TimeUnit> m_bareUnit;    ///< of a duration that names none, in a column that names none
    std::optional<TimeUnit> m_assumedUnit; ///< of a table without a unit, for its lags
    std::map<int, TimeUnit> m_columnUnits;
    QString m_unknownUnit;     ///< a word that follows every duration
    int m_estimateColumn = -1; ///< whose cells may hold three estimates each
    bool m_mostlyHasThree = false;
};

} // namespace dynpert::importing
