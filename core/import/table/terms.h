#pragma once

#include "core/import/table/times.h"

namespace dynpert::importing {

/// Reads what a table says of its tasks beside their times and links: staffing, costs, chances and places.
/// The mode follows from the table as a whole.
class TableTerms {
public:
    TableTerms(const TableRows& rows, const TableNumbers& numbers, TableTimes& times, Notes& notes);

    Mode mode() const { return m_mode; }
    bool hasCosts() const;
    std::string costUnit() const;

    /// Call it after TableTimes::read(). Throws a Refusal that names the column.
    void read(int row, ScheduleTask& task);

private:
    std::optional<std::string> cost(int row, ColumnRole role);
    void readStaffing(int row, Activity& activity) const;
    void readCosts(int row, Activity& activity);
    void readFlow(int row, Activity& activity);

    const TableRows& m_rows;
    const TableNumbers& m_numbers;
    TableTimes& m_times;
    Notes& m_notes;
    std::vector<std::pair<int, KindTitle>> m_kindColumns;
    QString m_currency;
    Mode m_mode = Mode::Servers;
};

} // namespace dynpert::importing
