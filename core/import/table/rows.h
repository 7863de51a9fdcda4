#pragma once

#include "core/import/imported_schedule.h"
#include "core/import/table/mapping.h"

#include <deque>

namespace dynpert::importing {

/// The rows of a sheet that are tasks, and their cells by role. Three things are counted here: an *index* is
/// a place in SourceSheet::rows, a *line* is a task or a heading of this table, and a *row* is a task.
class TableRows {
public:
    /// A line that is no task may still head a part of the outline.
    struct Line {
        const SheetRow* cells = nullptr;
        int row = -1; ///< its place among the tasks, or -1 if it is none
    };

    /// Sets aside what is no task, such as remarks and totals, and says so in `notes`.
    TableRows(const SourceSheet& sheet, const Mapping& mapping, Notes& notes);
    TableRows(const TableRows&) = delete;
    TableRows& operator=(const TableRows&) = delete;

    int size() const { return static_cast<int>(m_rows.size()); }
    const std::vector<Line>& lines() const { return m_lines; }
    int lineOf(int row) const { return m_lineOf[row]; }
    /// The index of the sheet's first row that is not the table's.
    int end() const { return m_end; }
    const SourceSheet& sheet() const { return m_sheet; }
    const Mapping& mapping() const { return m_mapping; }
    const TableSettings& settings() const { return m_mapping.settings; }

    /// The first column in `role`; -1 where there is none, and for Unused.
    int columnOf(ColumnRole role) const { return m_columns[static_cast<std::size_t>(role)]; }
    std::vector<int> columnsOf(ColumnRole role) const;
    bool has(ColumnRole role) const { return columnOf(role) >= 0; }
    /// Whether DynPERT wrote the table, so that every cell means just what it says.
    bool isWrittenByDynPert() const { return has(ColumnRole::Mode); }
    /// Whether the durations must be worked out from the start and end dates.
    bool isTimedByDates() const { return m_isTimedByDates; }
    /// Whether a row between the header and a task is not a task.
    bool hasGaps() const;

    const SheetRow& operator[](int row) const { return *m_rows[row]; }
    const SheetCell& cell(int row, ColumnRole role) const { return (*m_rows[row])[columnOf(role)]; }
    /// The cell as typed. Throws a Refusal for an error value, and for a date where none can be meant.
    QString text(int row, int column) const;
    QString text(int row, ColumnRole role) const { return text(row, columnOf(role)); }
    /// For a note: "D6 (2 weeks)".
    std::string address(int row, int column) const;
    /// The column's title. If a row of units stands under the header, the unit follows in brackets.
    QString title(ColumnRole role) const;

    bool hasTime(int row) const { return hasTime(*m_rows[row]); }
    bool isMarkedMilestone(int row) const { return isMarkedMilestone(*m_rows[row]); }
    bool isMarkedSummary(int row) const;
    bool isMarkedInactive(int row) const;
    /// Whether the row has no time, no links and no mark that makes it a task. It may head the rows below.
    bool isLabelOnly(int row) const { return isLabelOnly(*m_rows[row]); }

    /// Calls `read` on each row. Then throws all Refusals of the calls as one, each with its row.
    void forEach(const std::function<void(int)>& read) const;
    /// Puts the column's name before a Refusal of `read`.
    template <typename Read>
    auto inColumn(int column, const Read& read) const
    {
        try {
            return read();
        } catch (const Refusal& refusal) {
            throw Refusal(refusal.problems().front().message.at(place(column)));
        }
    }

private:
    Message place(int column) const;
    /// Whether the cell holds more than a placeholder.
    bool hasEntry(const SheetRow& row, ColumnRole role) const;
    bool hasTime(const SheetRow& row) const;
    bool hasLinks(const SheetRow& row) const;
    bool isMarkedMilestone(const SheetRow& row) const;
    bool isLabelOnly(const SheetRow& row) const;
    bool isUnitsRow(const SheetRow& row) const;
    bool isRemark(const SheetRow& row) const;
    bool continuesTask(const SheetRow& row) const;
    void joinToLastTask(const SheetRow& row);
    void setAsideTotals();
    void checkFieldCounts() const;
    void noteColumns(Notes& notes) const;

    const SourceSheet& m_sheet;
    const Mapping& m_mapping;
    std::array<int, columnWords.size()> m_columns{};
    std::vector<int> m_linkColumns;
    int m_end = 0;
    bool m_isTimedByDates = false;
    std::vector<Line> m_lines;
    std::vector<const SheetRow*> m_rows;
    std::vector<int> m_lineOf;     ///< by row
    std::deque<SheetRow> m_joined; ///< the tasks that take several rows
    SheetRow m_units;
};

/// The note for a row that is left out as no task.
Message headingsAreLeftOut();

} // namespace dynpert::importing
