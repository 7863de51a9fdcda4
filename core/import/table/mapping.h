#pragma once

#include "core/import/column_assignment.h"
#include "core/import/sheet.h"
#include "core/import/table/titles.h"

#include <set>

namespace dynpert::importing {

/// What shows which rows are summary tasks.
enum class OutlineSign { None, Ids, Indents, Groups, Bold, Dates };
enum class HiddenRows { Keep, Skip };

/// The user's choices. Each one that is empty is guessed from the table's cells.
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
    ColumnRole role = ColumnRole::Duration;
    std::vector<int> columns;

    bool operator==(const Doubt&) const = default;
};

/// Columns and their roles, as the user gave them.
using GivenColumns = std::vector<std::pair<int, ColumnRole>>;

/// How to read a table of activities: guessed, and open to correction.
struct Mapping : ColumnAssignment<ColumnRole> {
    std::set<int> byContent;   ///< the columns whose role was guessed from their cells
    std::vector<Doubt> doubts; ///< the user must settle each
    std::set<int> unsureLinks; ///< unused columns that could be read as links, on too little evidence
    TableSettings settings;

    bool hasTimes() const { return has(ColumnRole::Duration) || has(ColumnRole::Likely); }
    bool hasDates() const { return has(ColumnRole::Start) && has(ColumnRole::Finish); }
    bool hasEvents() const
    {
        return has(ColumnRole::Events) || (has(ColumnRole::FromEvent) && has(ColumnRole::ToEvent));
    }
    bool hasLinks() const { return has(ColumnRole::Predecessors) || has(ColumnRole::Successors); }

    /// Gives `column` the `role`. The column that had it before becomes unused, unless a table may have
    /// several. That settles a doubt about the role, and a doubt about links that involves the column.
    void assign(int column, ColumnRole role);

    bool operator==(const Mapping&) const = default;
};

} // namespace dynpert::importing
