#pragma once

#include "core/import/table_rows.h"

namespace dynpert::importing {

/// Reads the numbers and formulas of a table's tasks. The decimal mark, the unit of time and the mode follow
/// from the table as a whole.
class TableTerms {
public:
    TableTerms(const TableRows& rows, Notes& notes);

    Mode mode() const { return m_mode; }
    Units units() const;

    bool hasDuration(int row) const;
    /// Sets all entries of `activity` but its id, name and links, or throws a Refusal that names the column.
    void read(int row, Activity& activity);

private:
    QString entry(int row, Column role) const;
    std::optional<DecimalMark> markAt(int row, Column role) const;
    void findDecimalMark();
    void findUnit();
    void findMode();

    std::optional<double> number(int row, Column role) const;
    std::string formula(int row, Column role, const QString& text) const;
    std::optional<std::string> time(int row, Column role);
    std::optional<std::string> cost(int row, Column role);
    void readTime(int row, Activity& activity);
    void readStaffing(int row, Activity& activity) const;

    const TableRows& m_rows;
    Notes& m_notes;
    std::optional<DecimalMark> m_mark;
    std::optional<TimeUnit> m_unit;     ///< of the result
    std::optional<TimeUnit> m_bareUnit; ///< of a duration that names none, in a column that names none
    std::array<std::optional<TimeUnit>, columnWords.size()> m_columnUnits;
    QString m_currency;
    Mode m_mode = Mode::Servers;
};

} // namespace dynpert::importing
