#pragma once

#include "core/import/mapping.h"
#include "core/import/plan.h"

namespace dynpert::importing {

inline constexpr std::array timeColumns{Column::Duration, Column::Optimistic, Column::Likely,
                                        Column::Pessimistic};

/// The rows of a sheet that are tasks, and their cells by meaning.
class TableRows {
public:
    /// Sets aside what is no task, such as headings and totals, and says so in `notes`.
    TableRows(const Sheet& sheet, const Mapping& mapping, Notes& notes);

    int size() const { return static_cast<int>(m_rows.size()); }
    const Sheet& sheet() const { return m_sheet; }
    const Mapping& mapping() const { return m_mapping; }
    bool has(Column role) const { return columnOf(role) >= 0; }
    /// Whether DynPERT wrote the table, so that every cell means just what it says.
    bool isVerbatim() const { return has(Column::Mode); }
    /// Whether a row between the header and a task is not a task.
    bool hasGaps() const;

    int number(int row) const { return m_rows[row]->number; }
    const SheetCell& cell(int row, Column role) const { return (*m_rows[row])[columnOf(role)]; }
    /// The cell as typed. Throws a Refusal for an error value, and for a date where none can be meant.
    QString text(int row, Column role) const;
    /// For a note: "D6 (2 weeks)".
    std::string address(int row, Column role) const;
    /// With what a row of units under the header adds.
    QString title(Column role) const;

    /// Calls `read` on each row. Then throws all Refusals of the calls as one, each with its row.
    void forEach(const std::function<void(int)>& read) const;
    /// Puts the column's name before a Refusal of `read`.
    template <typename Read>
    auto inColumn(Column role, const Read& read) const
    {
        try {
            return read();
        } catch (const Refusal& refusal) {
            throw Refusal(refusal.problems().front().message.at(place(role)));
        }
    }

private:
    int columnOf(Column role) const { return m_columns[static_cast<std::size_t>(role)]; }
    Message place(Column role) const;
    bool isUnitsRow(const SheetRow& row) const;
    bool repeatsHeader(const SheetRow& row) const;
    bool isRemark(const SheetRow& row) const;
    void checkFieldCounts() const;
    void noteUnusedColumns(Notes& notes) const;

    const Sheet& m_sheet;
    const Mapping& m_mapping;
    std::array<int, columnWords.size()> m_columns{};
    std::vector<const SheetRow*> m_rows;
    SheetRow m_units;
};

/// Whether `text` stands for "nothing here", as "-" and "none" do.
bool isPlaceholder(const QString& text);

} // namespace dynpert::importing
