#pragma once

#include "core/import/sheet.h"
#include "core/import/table/titles.h"

#include <set>

namespace dynpert::importing {

/// What shows which rows are summary tasks.
enum class OutlineSign { None, Ids, Indents, Groups, Bold, Dates };
enum class HiddenRows { Keep, Skip };

/// The user's answers to what is otherwise told from the table's cells.
struct TableSettings {
    std::optional<TimeUnit> unit; ///< of durations that name none
    std::optional<DecimalMark> decimalMark;
    std::optional<DateOrder> dateOrder;
    std::optional<OutlineSign> outline;
    std::optional<HiddenRows> hiddenRows;

    bool operator==(const TableSettings&) const = default;
};

/// Columns whose content fits one role equally well.
struct Doubt {
    Column role = Column::Duration;
    std::vector<int> columns;

    bool operator==(const Doubt&) const = default;
};

/// Columns and their roles, as the user gave them.
using GivenColumns = std::vector<std::pair<int, Column>>;

/// How to read a sheet: guessed, and open to correction.
struct Mapping {
    int header = -1;             ///< an index into Sheet::rows; -1 when the activities begin at once
    std::vector<Column> columns; ///< of each column of the sheet
    std::set<int> byContent;     ///< the columns whose role no sure title or user has given
    std::vector<Doubt> doubts;   ///< the user must settle each
    std::set<int> unsureLinks;   ///< unused columns that could be read as links, on too little evidence
    TableSettings settings;

    /// The first column that holds `role`, or -1.
    int find(Column role) const;
    bool has(Column role) const { return find(role) >= 0; }
    bool hasTimes() const { return has(Column::Duration) || has(Column::Likely); }
    bool hasDates() const { return has(Column::Start) && has(Column::Finish); }
    bool hasEvents() const { return has(Column::Events) || (has(Column::FromEvent) && has(Column::ToEvent)); }
    bool hasLinks() const { return has(Column::Predecessors) || has(Column::Successors); }

    /// The column that held `role` before becomes unused, unless a table may have several. It settles a doubt
    /// about either.
    void assign(int column, Column role);

    bool operator==(const Mapping&) const = default;
};

} // namespace dynpert::importing
