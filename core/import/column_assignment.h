#pragma once

#include <algorithm>
#include <vector>

namespace dynpert::importing {

/// Where a table's header is, and what each of its columns holds. `Role` is an enum: tables of activities and
/// tables of records each have their own.
template <typename Role>
struct ColumnAssignment {
    int header = -1;           ///< an index into SourceSheet::rows, or -1 if the table has no header
    std::vector<Role> columns; ///< the role of each column of the sheet

    /// The first column that holds `role`, or -1.
    int find(Role role) const
    {
        const auto found = std::ranges::find(columns, role);
        return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
    }

    bool has(Role role) const { return find(role) >= 0; }

    bool operator==(const ColumnAssignment&) const = default;
};

} // namespace dynpert::importing
